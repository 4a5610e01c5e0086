package kz.esep.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import kz.esep.core.Finding;
import org.jspecify.annotations.Nullable;

/** The JSON that commands print. */
final class Json {
    private Json() {}

    interface Fields<T> {
        void write(JsonGenerator json, T value) throws IOException;
    }

    static JsonGenerator start(Console console) throws IOException {
        JsonGenerator json = generator(console).useDefaultPrettyPrinter();
        json.writeStartObject();
        return json;
    }

    /** Starts an object that takes one line. */
    static JsonGenerator startLine(Console console) throws IOException {
        JsonGenerator json = generator(console);
        json.writeStartObject();
        return json;
    }

    static void finish(JsonGenerator json) throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }

    static <T> void object(JsonGenerator json, String name, @Nullable T value, Fields<T> fields) throws IOException {
        if (value == null) {
            json.writeNullField(name);
        } else {
            json.writeObjectFieldStart(name);
            fields.write(json, value);
            json.writeEndObject();
        }
    }

    static <T> void objects(JsonGenerator json, String name, List<T> values, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            json.writeStartObject();
            fields.write(json, value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void number(JsonGenerator json, String name, @Nullable Long number) throws IOException {
        json.writeFieldName(name);
        if (number == null) {
            json.writeNull();
        } else {
            json.writeNumber(number);
        }
    }

    static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    /** Returns a constant as a word like {@code margin-call}. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static void findings(JsonGenerator json, List<Finding> findings) throws IOException {
        json.writeArrayFieldStart("findings");
        for (Finding finding : findings) {
            json.writeStartObject();
            json.writeStringField("rule", finding.rule());
            json.writeStringField("severity", finding.severity().label());
            json.writeNumberField("line", finding.line());
            json.writeNumberField("column", finding.column());
            json.writeStringField("path", finding.path());
            json.writeStringField("field", finding.field());
            json.writeStringField("value", finding.value());
            json.writeStringField("message", finding.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static JsonGenerator generator(Console console) throws IOException {
        return new JsonFactory().createGenerator(console.out()).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    }
}

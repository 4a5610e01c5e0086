package kz.esep.export.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.Spool;
import org.jspecify.annotations.Nullable;

/** A place in JSON that is being read: in the file itself, or in a value that was set aside. */
final class JsonCursor {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(200)
                    .maxStringLength(1_000_000)
                    .maxNumberLength(100)
                    .build())
            .build();

    interface Reader {
        void read(JsonCursor at) throws IOException;
    }

    /** A key and its value, kept until their turn. */
    record SetAside(String key, Spool value, JsonLocation place) {
        void read(Reader reader) throws IOException {
            try (JsonParser again = FACTORY.createParser(value.replay())) {
                again.nextToken();
                reader.read(new JsonCursor(again, place));
            }
        }
    }

    final JsonParser json;

    /** Where the value stood that is being read again, or null while the file itself is read. */
    private final @Nullable JsonLocation replayed;

    private JsonCursor(JsonParser json, @Nullable JsonLocation replayed) {
        this.json = json;
        this.replayed = replayed;
    }

    static void read(InputStream content, Reader reader) throws IOException {
        try (JsonParser json = FACTORY.createParser(content)) {
            var at = new JsonCursor(json, null);
            try {
                reader.read(at);
            } catch (JsonEOFException e) {
                throw at.refusal("json.cut-short");
            } catch (StreamConstraintsException e) {
                throw at.refusal("limit.json");
            } catch (JsonProcessingException | CharConversionException e) {
                throw at.refusal("json.broken");
            }
        }
    }

    /** Copies the current value into a list that the caller closes, with numbers as strings so that no digit changes. */
    void setAside(String key, List<SetAside> waiting) throws IOException {
        var aside = new SetAside(key, new Spool(), place());
        waiting.add(aside);
        try (JsonGenerator copy = FACTORY.createGenerator(aside.value())) {
            do {
                if (json.currentToken().isNumeric()) {
                    copy.writeString(json.getText());
                } else {
                    copy.copyCurrentEvent(json);
                }
            } while (!copy.getOutputContext().inRoot() && json.nextToken() != null);
        }
    }

    static void close(List<SetAside> waiting) throws IOException {
        for (SetAside aside : waiting) {
            aside.value().close();
        }
    }

    int line() {
        return place().getLineNr();
    }

    int column() {
        return place().getColumnNr();
    }

    Refusal refusal(String key) {
        return new Refusal(ExportMessages.get(key), line(), column());
    }

    private JsonLocation place() {
        return replayed != null ? replayed : json.currentTokenLocation();
    }
}

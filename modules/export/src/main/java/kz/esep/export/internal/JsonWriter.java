package kz.esep.export.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;

/** Writes the tree as JSON. Every field and list is present, null or empty if need be, so all rows have one shape. */
public final class JsonWriter implements DocumentHandler {
    /** How far the inner blocks of an open block have been written. */
    private static final class Progress {
        final List<Block> children;
        int current = -1;
        boolean written;

        Progress(Block block) {
            this.children = block.children();
        }
    }

    private final JsonGenerator json;
    private final Deque<Progress> open = new ArrayDeque<>();

    public JsonWriter(Descriptor format, OutputStream out) throws IOException {
        var lines = new DefaultIndenter("  ", "\n");
        var separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        json = new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
        json.setPrettyPrinter(new DefaultPrettyPrinter(separators).withObjectIndenter(lines));
        json.writeStartObject();
        if (format.envelope() != null) {
            json.writeObjectFieldStart(format.envelope());
        }
        json.writeFieldName(format.body().name());
    }

    @Override
    public void open(Node node) throws IOException {
        Progress parent = open.peek();
        if (parent != null) {
            while (parent.current < 0
                    || !parent.children
                            .get(parent.current)
                            .name()
                            .equals(node.block().name())) {
                advance(parent);
            }
            parent.written = true;
        }
        json.writeStartObject();
        List<Field> fields = node.block().fields();
        for (int i = 0; i < fields.size(); i++) {
            json.writeStringField(fields.get(i).name(), node.text(i));
        }
        open.push(new Progress(node.block()));
    }

    @Override
    public void close(Node node) throws IOException {
        Progress own = open.pop();
        while (own.current < own.children.size()) {
            advance(own);
        }
        json.writeEndObject();
    }

    @Override
    public void end() throws IOException {
        while (!json.getOutputContext().inRoot()) {
            json.writeEndObject();
        }
        json.writeRaw('\n');
        json.close();
    }

    /** Ends the current kind of inner block and starts the next. */
    private void advance(Progress progress) throws IOException {
        if (progress.current >= 0 && progress.children.get(progress.current).repeats()) {
            json.writeEndArray();
        } else if (progress.current >= 0 && !progress.written) {
            json.writeNull();
        }
        progress.written = false;
        if (++progress.current < progress.children.size()) {
            Block next = progress.children.get(progress.current);
            json.writeFieldName(next.name());
            if (next.repeats()) {
                json.writeStartArray();
            }
        }
    }
}

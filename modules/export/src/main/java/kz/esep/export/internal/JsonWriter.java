package kz.esep.export.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Block;
import kz.esep.core.model.Content;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;

/** Writes the tree as JSON. Every field and list is present, null or empty if need be, so all rows have one shape. */
public final class JsonWriter implements DocumentHandler {
    /** What joins the names of elements that alternate, in the key of their list. */
    static final String OR = "|";

    /** How far the elements of an open block have been written. */
    private static final class Progress {
        final Node node;
        final List<List<String>> runs;
        final BitSet written = new BitSet();
        int openList = -1;

        Progress(Node node) {
            this.node = node;
            this.runs = node.block().content().runs();
        }

        boolean isInMixedList() {
            return openList >= 0 && runs.get(openList).size() > 1;
        }
    }

    private final Descriptor format;
    private final JsonGenerator json;
    private final Deque<Progress> open = new ArrayDeque<>();

    public JsonWriter(Descriptor format, OutputStream out) throws IOException {

        this.format = format;
        json = new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
        json.setPrettyPrinter(new JsonLayout());
        json.writeStartObject();
        json.writeObjectFieldStart(format.root());
        if (!format.namespace().isEmpty()) {
            json.writeStringField(XMLConstants.XMLNS_ATTRIBUTE, format.namespace());
        }
    }

    @Override
    public void open(Node node) throws IOException {
        Progress parent = open.peek();
        Block block = node.block();
        if (parent != null) {
            enter(parent, block);
        } else if (format.hasBareEnvelope()) {
            json.writeFieldName(block.name());
        }
        open.push(new Progress(node));
        if (parent != null && block.isValue()) {
            json.writeString(node.text(0));
            return;
        }
        if (parent != null || format.hasBareEnvelope()) {
            json.writeStartObject();
        }
        for (int i = 0; i < block.fields().size(); i++) {
            Field field = block.fields().get(i);
            if (!field.isElement()) {
                json.writeStringField(field.ownText() ? Field.TEXT : field.name(), node.text(i));
            }
        }
    }

    @Override
    public void lateField(Node node, int field) throws IOException {
        Content content = node.block().content();
        if (content.isUnordered()) {
            writeWhole(
                    open.element(),
                    content.runOf(node.block().fields().get(field).name()));
        }
    }

    @Override
    public void close(Node node) throws IOException {
        Progress own = open.pop();
        if (open.isEmpty() || !node.block().isValue()) {
            writeBefore(own, own.runs.size());
            json.writeEndObject();
        }
        if (!open.isEmpty() && open.element().isInMixedList()) {
            json.writeEndObject();
        }
    }

    @Override
    public void end() throws IOException {
        while (!json.getOutputContext().inRoot()) {
            json.writeEndObject();
        }
        json.writeRaw('\n');
        json.close();
    }

    /** Writes what stands between the last element and the value of an inner block. */
    private void enter(Progress parent, Block child) throws IOException {
        Content content = parent.node.block().content();
        int run = content.runOf(child.name());
        if (parent.openList != run) {
            writeBefore(parent, content.isUnordered() ? 0 : run);
            json.writeFieldName(String.join(OR, parent.runs.get(run)));
            parent.written.set(run);
            if (child.repeats()) {
                json.writeStartArray();
                parent.openList = run;
            }
        }
        if (parent.isInMixedList()) {
            json.writeStartObject();
            json.writeFieldName(child.name());
        }
    }

    private void writeBefore(Progress progress, int end) throws IOException {
        if (progress.openList >= 0) {
            json.writeEndArray();
            progress.openList = -1;
        }
        for (int run = progress.written.nextClearBit(0); run < end; run = progress.written.nextClearBit(run)) {
            writeWhole(progress, run);
        }
    }

    /** Writes a field, or a block that is absent. */
    private void writeWhole(Progress progress, int run) throws IOException {
        Block block = progress.node.block();
        List<String> names = progress.runs.get(run);
        int child = block.childIndex(names.get(0));
        json.writeFieldName(String.join(OR, names));
        if (child < 0) {
            json.writeString(progress.node.text(block.fieldIndex(names.get(0))));
        } else if (block.children().get(child).repeats()) {
            json.writeStartArray();
            json.writeEndArray();
        } else {
            json.writeNull();
        }
        progress.written.set(run);
    }

    /** The white space of our JSON. Jackson has settings for it only from 2.16, and an application may bring an older one. */
    private static final class JsonLayout extends DefaultPrettyPrinter {
        JsonLayout() {
            indentObjectsWith(new DefaultIndenter("  ", "\n"));
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            json.writeRaw(values == 0 ? "]" : " ]");
        }
    }
}

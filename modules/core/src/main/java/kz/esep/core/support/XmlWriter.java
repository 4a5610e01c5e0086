package kz.esep.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;

/**
 * Writes a document in its one canonical form: the format's declaration and encoding, fields in the schema's order, two
 * spaces of indent. StAX writers control neither the declaration's spelling nor line breaks inside attributes.
 */
public final class XmlWriter implements DocumentHandler {
    private final Descriptor format;
    private final Writer out;
    private final CharsetEncoder encoding;
    private final boolean unicode;
    private final Deque<String> namespaces = new ArrayDeque<>();
    private boolean startTagOpen;

    /** Creates a writer that leaves the stream open. */
    public XmlWriter(Descriptor format, OutputStream stream) {
        Charset charset = CodePages.forLabel(format.encoding()).orElseThrow();
        this.format = format;
        this.out = new BufferedWriter(new OutputStreamWriter(stream, charset.newEncoder()));
        this.encoding = charset.newEncoder();
        this.unicode = charset.contains(UTF_8);
    }

    @Override
    public void begin(Descriptor ignored) throws IOException {
        out.write(format.declaration() + "\n");
        if (format.hasBareEnvelope()) {
            startTag(format.root(), format.namespace());
        }
    }

    @Override
    public void open(Node node) throws IOException {
        Block block = node.block();
        if (block.name().equals(Block.ANY)) {
            newLine();
            markup(requireNonNull(node.text(0)));
            return;
        }
        startTag(block.name(), block.namespace());
        List<Field> fields = block.fields();
        for (int i = 0; i < fields.size(); i++) {
            String text = node.text(i);
            if (text != null && fields.get(i).attribute()) {
                attribute(fields.get(i), i, text);
            }
        }
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).isElement()) {
                lateField(node, i);
            }
        }
    }

    @Override
    public void lateField(Node node, int index) throws IOException {
        Field field = node.block().fields().get(index);
        String text = node.text(index);
        if (text != null) {
            startTag(field.name(), field.namespace());
            endWithText(field, text);
        }
    }

    @Override
    public void close(Node node) throws IOException {
        List<Field> fields = node.block().fields();
        int last = fields.size() - 1;
        if (node.block().name().equals(Block.ANY)) {
            out.write('\n');
        } else if (last >= 0 && fields.get(last).ownText()) {
            endWithText(fields.get(last), requireNonNullElse(node.text(last), ""));
        } else {
            endTag(node.block().name());
        }
    }

    @Override
    public void end() throws IOException {
        if (format.hasBareEnvelope()) {
            endTag(format.root());
        }
        out.flush();
    }

    private void startTag(String name, String namespace) throws IOException {
        newLine().append('<').append(name);
        if (!namespace.equals(requireNonNullElse(namespaces.peek(), ""))) {
            quoted("xmlns", namespace);
        }
        namespaces.push(namespace);
        startTagOpen = true;
    }

    private void attribute(Field field, int index, String canonical) throws IOException {
        String prefix = switch (field.namespace()) {
            case "" -> "";
            case XMLConstants.XML_NS_URI -> "xml:";
            default -> {
                String own =
                        field.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI) ? "xsi" : "n" + index;
                quoted("xmlns:" + own, field.namespace());
                yield own + ":";
            }
        };
        quoted(prefix + field.xmlName(), Temporals.written(field.type(), canonical));
    }

    private void quoted(String name, String value) throws IOException {
        out.append(' ').append(name).append("=\"");
        escape(value, true);
        out.write('"');
    }

    private void endWithText(Field field, String canonical) throws IOException {
        out.write('>');
        escape(Temporals.written(field.type(), canonical), false);
        out.append("</").append(field.name()).append(">\n");
        namespaces.pop();
        startTagOpen = false;
    }

    private void endTag(String name) throws IOException {
        namespaces.pop();
        if (startTagOpen) {
            out.write("/>\n");
            startTagOpen = false;
        } else {
            newLine().append("</").append(name).append(">\n");
        }
    }

    private Writer newLine() throws IOException {
        if (startTagOpen) {
            out.write(">\n");
            startTagOpen = false;
        }
        return out.append("  ".repeat(namespaces.size()));
    }

    private void markup(String xml) throws IOException {
        for (int c : xml.codePoints().toArray()) {
            out.write(c >= ' ' && needsReference(c) ? "&#" + c + ";" : Character.toString(c));
        }
    }

    private void escape(String text, boolean inAttribute) throws IOException {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            switch (c) {
                case '&' -> out.write("&amp;");
                case '<' -> out.write("&lt;");
                case '>' -> out.write("&gt;");
                case '"' -> out.write(inAttribute ? "&quot;" : "\"");
                default -> out.write(needsReference(c) ? "&#" + c + ";" : Character.toString(c));
            }
        }
    }

    private boolean needsReference(int c) {
        if (c < 0x80 || unicode) {
            return c < ' ';
        }
        return CodePages.isForeignCyrillic(c) || !encoding.canEncode(Character.toString(c));
    }
}

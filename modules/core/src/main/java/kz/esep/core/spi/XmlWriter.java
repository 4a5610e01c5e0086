package kz.esep.core.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.internal.value.Temporals;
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
    private int depth;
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
        if (format.envelope() != null) {
            startTag(format.envelope());
        }
    }

    @Override
    public void open(Node node) throws IOException {
        startTag(node.block().name());
        List<Field> fields = node.block().fields();
        for (int i = 0; i < fields.size(); i++) {
            String text = node.text(i);
            if (text != null && fields.get(i).attribute()) {
                out.append(' ').append(fields.get(i).name()).append("=\"");
                value(fields.get(i), text);
                out.write('"');
            }
        }
        for (int i = 0; i < fields.size(); i++) {
            String text = node.text(i);
            if (text != null && !fields.get(i).attribute()) {
                newLine().append('<').append(fields.get(i).name()).append('>');
                value(fields.get(i), text);
                out.append("</").append(fields.get(i).name()).append(">\n");
            }
        }
    }

    @Override
    public void close(Node node) throws IOException {
        endTag(node.block().name());
    }

    @Override
    public void end() throws IOException {
        if (format.envelope() != null) {
            endTag(format.envelope());
        }
        out.flush();
    }

    private void startTag(String name) throws IOException {
        newLine().append('<').append(name);
        startTagOpen = true;
        depth++;
    }

    private void endTag(String name) throws IOException {
        depth--;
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
        return out.append("  ".repeat(depth));
    }

    private void value(Field field, String canonical) throws IOException {
        String text = Temporals.written(field.type(), canonical);
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            switch (c) {
                case '&' -> out.write("&amp;");
                case '<' -> out.write("&lt;");
                case '>' -> out.write("&gt;");
                case '"' -> out.write(field.attribute() ? "&quot;" : "\"");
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

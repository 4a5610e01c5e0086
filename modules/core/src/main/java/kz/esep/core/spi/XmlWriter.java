package kz.esep.core.spi;

import java.io.IOException;
import java.io.OutputStream;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Descriptor;

/**
 * Writes a document in its one canonical form.
 *
 * @deprecated A helper of Esep's own modules, which is kept only for the programs that already call it.
 */
@Deprecated
public final class XmlWriter implements DocumentHandler {

    private final DocumentHandler writer;

    public XmlWriter(Descriptor format, OutputStream stream) {
        writer = new kz.esep.core.support.XmlWriter(format, stream);
    }

    @Override
    public void begin(Descriptor format) throws IOException {
        writer.begin(format);
    }

    @Override
    public void open(Node node) throws IOException {
        writer.open(node);
    }

    @Override
    public void lateField(Node node, int index) throws IOException {
        writer.lateField(node, index);
    }

    @Override
    public void close(Node node) throws IOException {
        writer.close(node);
    }

    @Override
    public void end() throws IOException {
        writer.end();
    }
}

package kz.esep.export;

import java.io.IOException;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Descriptor;

/** Makes a handler once the format is known, so that the handlers themselves are never half built. */
final class DeferredHandler implements DocumentHandler {
    interface Factory {
        DocumentHandler create(Descriptor format) throws IOException;
    }

    private final Factory factory;
    private DocumentHandler handler = new DocumentHandler() {};

    DeferredHandler(Factory factory) {
        this.factory = factory;
    }

    @Override
    public void begin(Descriptor format) throws IOException {
        handler = factory.create(format);
        handler.begin(format);
    }

    @Override
    public void open(Node node) throws IOException {
        handler.open(node);
    }

    @Override
    public void close(Node node) throws IOException {
        handler.close(node);
    }

    @Override
    public void end() throws IOException {
        handler.end();
    }

    @Override
    public void lateField(Node node, int field) throws IOException {
        handler.lateField(node, field);
    }
}

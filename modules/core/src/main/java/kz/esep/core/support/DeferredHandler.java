package kz.esep.core.support;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Descriptor;
import org.jspecify.annotations.Nullable;

/** Makes a handler once the format is known, so that the handlers themselves are never half built. */
public final class DeferredHandler<H extends DocumentHandler> implements DocumentHandler {
    public interface Factory<H> {
        H create(Descriptor format) throws IOException;
    }

    private final Factory<H> factory;
    private @Nullable H handler;

    public DeferredHandler(Factory<H> factory) {
        this.factory = factory;
    }

    public H handler() {
        return requireNonNull(handler);
    }

    @Override
    public void begin(Descriptor format) throws IOException {
        handler = factory.create(format);
        handler.begin(format);
    }

    @Override
    public void open(Node node) throws IOException {
        handler().open(node);
    }

    @Override
    public void close(Node node) throws IOException {
        handler().close(node);
    }

    @Override
    public void end() throws IOException {
        handler().end();
    }

    @Override
    public void lateField(Node node, int field) throws IOException {
        handler().lateField(node, field);
    }
}

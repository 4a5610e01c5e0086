package kz.esep.core.internal.bind;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Descriptor;
import org.jspecify.annotations.Nullable;

/** Builds the objects of a document whose format is known only once reading has begun. */
public final class LateBinder implements DocumentHandler {
    private final Function<Descriptor, BindingContext> contexts;
    private @Nullable BindingContext context;
    private @Nullable ObjectBinder binder;

    public LateBinder(Function<Descriptor, BindingContext> contexts) {
        this.contexts = contexts;
    }

    @Override
    public void begin(Descriptor format) {
        context = contexts.apply(format);
        binder = new ObjectBinder(context);
    }

    @Override
    public void open(Node node) {
        requireNonNull(binder).open(node);
    }

    @Override
    public void lateField(Node node, int field) {
        requireNonNull(binder).lateField(node, field);
    }

    @Override
    public void close(Node node) {
        requireNonNull(binder).close(node);
    }

    /** Returns the object of a valid document's body. */
    public Object body() {
        return requireNonNull(context).body(requireNonNull(binder).result());
    }
}

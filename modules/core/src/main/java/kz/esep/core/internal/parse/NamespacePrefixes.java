package kz.esep.core.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The namespace prefixes that are in scope. */
public final class NamespacePrefixes {
    private record Binding(String prefix, String namespace, int depth) {}

    private final List<Binding> bound = new ArrayList<>();
    private int depth;

    /** Binds a prefix for the element that is entered next. */
    public void declare(String prefix, String namespace) {
        bound.add(new Binding(prefix, namespace, depth + 1));
    }

    public void enter() {
        depth++;
    }

    public void leave() {
        while (!bound.isEmpty() && bound.get(bound.size() - 1).depth() == depth) {
            bound.remove(bound.size() - 1);
        }
        depth--;
    }

    /** Passes on each binding that is in scope, outermost first. */
    public void forEach(BiConsumer<String, String> action) {
        bound.forEach(binding -> action.accept(binding.prefix(), binding.namespace()));
    }

    /** Binds a prefix for the open element. */
    void add(String prefix, String namespace) {
        bound.add(new Binding(prefix, namespace, depth));
    }

    @Nullable
    String namespace(String prefix) {
        for (int i = bound.size() - 1; i >= 0; i--) {
            if (bound.get(i).prefix().equals(prefix)) {
                return bound.get(i).namespace();
            }
        }
        return null;
    }
}

package kz.esep.core.internal.bind;

import static java.util.Objects.requireNonNull;

import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.Row;
import org.jspecify.annotations.Nullable;

/** Gives a caller rows. A block becomes an object only when it is asked for, and once for all the rows that share it. */
public final class RowStream implements DocumentHandler {
    private static final ClassValue<String> TYPE_NAMES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            XmlRootElement root = type.getAnnotation(XmlRootElement.class);
            if (root == null) {
                throw new IllegalArgumentException(type.getName() + " is not the generated class of a block");
            }
            return root.name();
        }
    };

    private final ObjectBinder binder;
    private final Predicate<Node> isRow;
    private final Consumer<Row> action;
    private @Nullable Link current;

    public RowStream(BindingContext context, Predicate<Node> isRow, Consumer<Row> action) {
        this.binder = new ObjectBinder(context);
        this.isRow = isRow;
        this.action = action;
    }

    public static Predicate<Node> boundTo(Set<Class<?>> blocks) {
        Set<String> typeNames = blocks.stream().map(TYPE_NAMES::get).collect(Collectors.toSet());
        return node -> typeNames.contains(node.block().typeName());
    }

    @Override
    public void open(Node node) {
        current = new Link(node, current);
    }

    @Override
    public void close(Node node) {
        Link closed = requireNonNull(current);
        current = closed.outer;
        if (isRow.test(node)) {
            action.accept(closed);
        }
    }

    private final class Link implements Row {
        private final Node node;
        private final @Nullable Link outer;
        private @Nullable Object bound;

        Link(Node node, @Nullable Link outer) {
            this.node = node;
            this.outer = outer;
        }

        @Override
        public <B> Optional<B> find(Class<B> block) {
            if (node.block().typeName().equals(TYPE_NAMES.get(block))) {
                return Optional.of(bind()).filter(block::isInstance).map(block::cast);
            }
            return outer == null ? Optional.empty() : outer.find(block);
        }

        @Override
        public Optional<String> text(String field) {
            return node.find(field);
        }

        @Override
        public int line() {
            return node.line();
        }

        // A caller may hand its rows to other threads.
        private Object bind() {
            synchronized (binder) {
                if (bound == null) {
                    binder.open(node);
                    binder.close(node);
                    bound = binder.result();
                }
                return bound;
            }
        }
    }
}

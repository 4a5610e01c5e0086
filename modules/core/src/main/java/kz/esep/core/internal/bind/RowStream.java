package kz.esep.core.internal.bind;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.xml.bind.annotation.XmlType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kz.esep.core.Row;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Block;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.RecordHandler;
import kz.esep.core.table.TableConsumer;
import kz.esep.core.table.Tables;
import org.jspecify.annotations.Nullable;

/** Gives a caller rows. A block becomes an object only when it is asked for, and once for all the rows that share it. */
public final class RowStream implements TableConsumer, RecordHandler {
    private static final ClassValue<String> TYPE_NAMES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            XmlType binding = type.getAnnotation(XmlType.class);
            if (binding == null || type.isEnum()) {
                throw new IllegalArgumentException(type.getName() + " is not the generated class of a block");
            }
            return binding.name();
        }
    };

    private final BindingContext context;
    private final ObjectBinder binder;
    private final @Nullable Set<String> typeNames;
    private final Consumer<Row> action;
    private Set<BlockPlace> mainTable = Set.of();
    private @Nullable Link current;

    /** Creates a stream of the blocks of some classes, or of the main table's rows if that is null. */
    public RowStream(BindingContext context, @Nullable Set<Class<?>> blocks, Consumer<Row> action) {
        this.context = context;
        this.binder = new ObjectBinder(context);
        for (Class<?> block : requireNonNullElse(blocks, Set.<Class<?>>of())) {
            if (!context.binds(block, TYPE_NAMES.get(block))) {
                throw new IllegalArgumentException(block.getName() + " is not a block of "
                        + context.format().id());
            }
        }
        this.typeNames =
                blocks == null ? null : blocks.stream().map(TYPE_NAMES::get).collect(Collectors.toSet());
        this.action = action;
    }

    @Override
    public List<RecordHandler> passes(Tables tables) {
        mainTable = typeNames == null ? tables.main().records() : Set.of();
        return List.of(this);
    }

    @Override
    public void open(PlacedNode record) {
        var node = (ReadNode) record;
        if (current != null) {
            current.givesRow &= !mainTable.contains(node.place());
        }
        current = new Link(node, current == null ? null : link(requireNonNull(node.parent()), current));
        current.givesRow = mainTable.contains(node.place());
    }

    @Override
    public void close(PlacedNode record) {
        Link closed = requireNonNull(current);
        if (closed.givesRow) {
            action.accept(closed);
        } else if (typeNames != null) {
            passChosen(closed, typeNames);
        }
        current = closed.outer;
        while (current != null && !current.node.place().isRecord()) {
            current = current.outer;
        }
    }

    private void passChosen(Link link, Set<String> chosen) {
        for (int i = 0; i < link.node.block().children().size(); i++) {
            ReadNode single = link.node.inner(i);
            if (single != null) {
                passChosen(link.inner(single), chosen);
            }
        }
        if (chosen.contains(link.node.block().typeName())) {
            action.accept(link);
        }
    }

    /** Returns the link of a record, or of a block that belongs to it. */
    private static Link link(ReadNode node, Link record) {
        return node.place().isRecord()
                ? record
                : link(requireNonNull(node.parent()), record).inner(node);
    }

    private final class Link implements Row {
        private final ReadNode node;
        private final @Nullable Link outer;
        private @Nullable Map<ReadNode, Link> singles;
        private @Nullable Object bound;
        private boolean givesRow;

        Link(ReadNode node, @Nullable Link outer) {
            this.node = node;
            this.outer = outer;
        }

        @Override
        public <B> Optional<B> find(Class<B> block) {
            String typeName = TYPE_NAMES.get(block);
            for (Link link = this; link != null; link = link.outer) {
                if (link.node.block().typeName().equals(typeName)) {
                    return link.as(block);
                }
            }
            for (Link link = this; link != null; link = link.outer) {
                List<Block> children = link.node.block().children();
                int[] matches = IntStream.range(0, children.size())
                        .filter(i -> !children.get(i).repeats()
                                && children.get(i).typeName().equals(typeName))
                        .toArray();
                if (matches.length > 1) {
                    throw new IllegalArgumentException(link.node.block().name() + " has several blocks of "
                            + block.getSimpleName() + ": ask its object for the one you want");
                } else if (matches.length == 1) {
                    ReadNode single = link.node.inner(matches[0]);
                    return single == null
                            ? Optional.empty()
                            : link.inner(single).as(block);
                }
            }
            return Optional.empty();
        }

        @Override
        public Optional<String> text(String field) {
            return node.find(field);
        }

        @Override
        public int line() {
            return node.line();
        }

        private <B> Optional<B> as(Class<B> block) {
            return Optional.of(bind()).filter(block::isInstance).map(block::cast);
        }

        // A caller may hand its rows to other threads.
        private Link inner(ReadNode single) {
            synchronized (binder) {
                singles = singles != null ? singles : new HashMap<>();
                return singles.computeIfAbsent(single, known -> new Link(known, this));
            }
        }

        private Object bind() {
            synchronized (binder) {
                if (bound == null) {
                    bound = node.place().isWrappedBody()
                            ? context.body(requireNonNull(outer).bind())
                            : binder.bind(node);
                }
                return bound;
            }
        }
    }
}

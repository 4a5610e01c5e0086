package kz.esep.owner.sample;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import org.jspecify.annotations.Nullable;

/** What no valid document has shown yet: blocks under each of their names, and fields in each of their spellings. */
final class SampleCoverage {
    /** A rule may refuse a value only beside certain others, so each is tried in a few documents. */
    private static final int TRIES = 5;

    /** One thing to show. A field's null text is its absence. */
    static final class Want {
        final String tag;
        final @Nullable String text;
        private final Deque<Want> queue;
        private int tries;

        private Want(Deque<Want> queue, String tag, @Nullable String text) {
            this.queue = queue;
            this.tag = tag;
            this.text = text;
        }

        void tryAgain() {
            if (++tries < TRIES) {
                queue.add(this);
            }
        }
    }

    /** What is wanted of one block: its names, and the texts of each field. */
    private record Wants(Deque<Want> names, Map<String, Deque<Want>> texts) {}

    private final IdentityHashMap<Block, Wants> wants = new IdentityHashMap<>();

    /** A published schema has far more blocks than types, so there the blocks of one type share the work. */
    SampleCoverage(Descriptor format, Block root, PlainValues values, LocalDate day) {
        Map<List<?>, Map<String, Deque<Want>>> byType = new HashMap<>();
        for (Block block : root.distinctBlocks()) {
            Deque<Want> names = new ArrayDeque<>();
            Stream.concat(Stream.of(block.name()), block.aliases().stream())
                    .forEach(name -> names.add(new Want(names, name, null)));
            Map<String, Deque<Want>> texts = byType.computeIfAbsent(
                    List.of(block.typeName(), format.published() ? "" : block.name(), block.fields()),
                    first -> block.fields().stream()
                            .collect(toMap(Field::name, field -> of(block, field, values, day))));
            wants.put(block, new Wants(names, texts));
        }
    }

    /** Takes the next name to show a block under. */
    Optional<Want> take(Block block) {
        return Optional.ofNullable(requireNonNull(wants.get(block)).names().poll());
    }

    /** Takes the next text to show a field with. */
    Optional<Want> take(Block block, Field field, LocalDate day) {
        return wants(block, field, day) ? Optional.of(texts(block, field).remove()) : Optional.empty();
    }

    boolean wants(Block block, Field field, LocalDate day) {
        return field.validity().covers(day) && !texts(block, field).isEmpty();
    }

    /** Tells whether a block, or anything in it, has something to show on a day. */
    boolean wants(Block block, LocalDate day) {
        return wants(block, day, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private boolean wants(Block block, LocalDate day, Set<Block> seen) {
        return block.validity().covers(day)
                && seen.add(block)
                && (!requireNonNull(wants.get(block)).names().isEmpty()
                        || block.fields().stream().anyMatch(field -> wants(block, field, day))
                        || block.children().stream().anyMatch(child -> wants(child, day, seen)));
    }

    private Deque<Want> texts(Block block, Field field) {
        return requireNonNull(requireNonNull(wants.get(block)).texts().get(field.name()));
    }

    private static Deque<Want> of(Block block, Field field, PlainValues values, LocalDate day) {
        Deque<Want> queue = new ArrayDeque<>();
        List<String> known = PlainValues.known(block, field);
        String plain = known.isEmpty() ? values.of(block, field, day) : known.get(0);
        Spellings.of(field, plain, day).forEach(text -> queue.add(new Want(queue, field.xmlName(), text)));
        field.aliases().forEach(alias -> queue.add(new Want(queue, alias, plain)));
        if (!field.required()) {
            queue.add(new Want(queue, field.xmlName(), null));
        }
        return queue;
    }
}

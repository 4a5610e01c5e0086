package kz.esep.export.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;

/** The fields of a block and of all below it as the columns of one table, outermost first. */
public final class Columns {
    /** The heading of the column that holds the document's code. */
    public static final String REPORT = "REPORT";

    /** A column, whose name is led by its block's if an earlier column has the field's name. */
    public record Column(String name, Field field) {}

    private record Key(String block, String field) {}

    private final List<Column> columns = new ArrayList<>();
    private final IdentityHashMap<Block, int[]> indexes = new IdentityHashMap<>();

    public Columns(Block top) {
        // A block that stands at two depths has its columns once, at the deeper place.
        Map<String, Integer> depths = new HashMap<>();
        measure(top, 0, depths);
        Map<Key, Integer> known = new HashMap<>();
        for (Block block : top.andDescendants()
                .sorted(Comparator.comparing(block -> depths.getOrDefault(identity(block), 0)))
                .toList()) {
            indexes.put(
                    block,
                    block.fields().stream()
                            .mapToInt(field -> known.computeIfAbsent(
                                    new Key(identity(block), field.name()), key -> add(block, field)))
                            .toArray());
        }
    }

    public List<Column> all() {
        return columns;
    }

    /** Returns the column of each of a block's fields. */
    public int[] of(Block block) {
        return requireNonNull(indexes.get(block));
    }

    private int add(Block block, Field field) {
        boolean taken = field.name().equals(REPORT)
                || columns.stream().anyMatch(column -> column.name().equals(field.name()));
        columns.add(new Column(taken ? block.name() + "." + field.name() : field.name(), field));
        return columns.size() - 1;
    }

    private static void measure(Block block, int depth, Map<String, Integer> depths) {
        depths.merge(identity(block), depth, Math::max);
        block.children().forEach(child -> measure(child, depth + 1, depths));
    }

    private static String identity(Block block) {
        return block.name() + " " + block.typeName();
    }
}

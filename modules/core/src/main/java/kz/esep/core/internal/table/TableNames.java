package kz.esep.core.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import kz.esep.core.support.SchemaShape;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;

/** Names tables and columns. A name follows from the schema alone, so it is the same for every file. */
public final class TableNames {
    private record FieldAt(BlockPlace place, int index) {}

    private final BlockPlace root;
    private final Map<String, Boolean> ambiguous = new HashMap<>();
    private final Map<FieldAt, String> columns = new HashMap<>();
    private final Set<String> taken = new HashSet<>(Set.of(Column.REPORT));

    public TableNames(BlockPlace root) {
        this.root = root;
    }

    /** Returns a record's own name, or its path from the record around it if other records have that name too. */
    public String table(BlockPlace record) {
        BlockPlace parent = record.parent();
        if (parent == null) {
            return record.descriptor().body().name();
        }
        String name = record.block().name();
        if (isQualified(record)) {
            String path = within(parent, name);
            return path.equals(name) ? parent.block().name() + "/" + name : path;
        }
        return ambiguous.computeIfAbsent(name, own -> SchemaShape.repeatsElsewhere(root.block(), own))
                ? within(parent, name)
                : name;
    }

    Column link(BlockPlace record) {
        return new Column(table(record) + "#", record, Column.LINK);
    }

    /** Names a column of a wide schema by its path. */
    Column byPath(BlockPlace place, int index) {
        Field field = place.block().fields().get(index);
        BlockPlace parent = place.parent();
        String path = !field.ownText() || parent == null
                ? within(place, field.name())
                : place.isRecord() ? table(place) : within(parent, field.name());
        return named(place, index, Stream.of(path));
    }

    /** Names a column after its field, led by as many blocks as it takes to differ from the columns named before. */
    Column byField(BlockPlace place, int index) {
        return named(place, index, wishes(place, index).stream());
    }

    /** Returns the names that a column may have, shortest first. Each has all the qualified blocks around its field. */
    public static List<String> wishes(BlockPlace place, int index) {
        Field field = place.block().fields().get(index);
        List<String> names = new ArrayList<>(List.of(field.name()));
        // The @ is already the longer name of an attribute.
        int first = field.is(Trait.QUALIFIED) && !field.name().startsWith("@") ? 1 : 0;
        for (BlockPlace outer = field.ownText() ? place.parent() : place; outer != null; outer = outer.parent()) {
            names.add(outer.block().name() + "." + names.get(names.size() - 1));
            first = SchemaShape.isQualified(outer.block()) ? names.size() - 1 : first;
        }
        return names.subList(Math.min(first, names.size() - 1), names.size());
    }

    /** Tells whether a block or one around it is qualified. */
    public static boolean isQualified(BlockPlace place) {
        BlockPlace parent = place.parent();
        return parent != null && (SchemaShape.isQualified(place.block()) || isQualified(parent));
    }

    private Column named(BlockPlace place, int index, Stream<String> wishes) {
        String name = columns.computeIfAbsent(
                new FieldAt(place, index),
                key -> wishes.filter(taken::add)
                        .findFirst()
                        .orElse(place.path() + "/"
                                + place.block().fields().get(index).name()));
        return new Column(name, place, index);
    }

    /** Returns the path of something in a block, from that block's record. */
    private String within(BlockPlace place, String name) {
        if (place.parent() == null || place.isWrappedBody()) {
            return name;
        }
        return place.isRecord()
                ? table(place) + "/" + name
                : within(requireNonNull(place.parent()), place.block().name() + "/" + name);
    }
}

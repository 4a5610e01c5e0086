package kz.esep.core.support;

import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.internal.table.DocumentTables;
import kz.esep.core.internal.table.Usage;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Definition;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Tables;

/** The tables of a format as its schema alone gives them. Those of a wide one then hold only the outermost record. */
public final class SchemaTables {
    /** Enough of a format to lay out its tables. */
    private record Outline(Descriptor descriptor, String id, String root, String schema, List<Check> checks)
            implements Definition {}

    private SchemaTables() {}

    public static Tables of(Descriptor format) {
        var root = new FormatPlan(new Outline(format, format.id(), format.root(), "", List.of())).root();
        return new DocumentTables(root.isHidden() ? root.child(0) : root, new Usage());
    }

    /** Returns the places of all records, outer ones first. */
    public static List<BlockPlace> records(Tables tables) {
        return andBelow(tables.root(), tables).toList();
    }

    private static Stream<BlockPlace> andBelow(BlockPlace record, Tables tables) {
        return Stream.concat(Stream.of(record), tables.lists(record).stream().flatMap(list -> andBelow(list, tables)));
    }
}

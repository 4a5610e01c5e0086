package kz.esep.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Set;
import kz.esep.core.model.Descriptor;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.Tables;

/** The names that a format asks for in the archive, which the reference shows too. */
public final class SqlNames {
    /** PostgreSQL cuts a longer name without an error. */
    private static final int MOST_BYTES = 63;

    private static final int KEPT_AT_THE_START = 10;

    private static final Set<String> OF_POSTGRESQL = Set.of("xmin", "xmax", "cmin", "cmax", "ctid", "tableoid");

    private SqlNames() {}

    public static String view(Descriptor format) {
        return fitted(plain(format.id()));
    }

    public static String table(BlockPlace record, Tables tables) {
        return fitted(plain(record.descriptor().id() + "_"
                + (record.parent() == null ? "document" : tables.below(record).name())));
    }

    /** Names a column of a record's table by the path from that record. */
    public static String column(Column column) {
        String blocks =
                column.place().path().substring(column.place().record().path().length());
        return fitted(plain(
                column.field().ownText() && !blocks.isEmpty()
                        ? blocks
                        : blocks + "/" + column.field().name()));
    }

    /** Returns a name in lower case that is short enough. A long one keeps its start and end, around a checksum. */
    public static String fitted(String name) {
        String small = name.toLowerCase(Locale.ROOT);
        if (bytes(small) <= MOST_BYTES) {
            return small;
        }
        String start = small.substring(0, small.offsetByCodePoints(0, KEPT_AT_THE_START));
        String lead = start + String.format(Locale.ROOT, "_%08x_", small.hashCode());
        String end = small;
        while (bytes(lead + end) > MOST_BYTES) {
            end = end.substring(end.offsetByCodePoints(0, 1));
        }
        return lead + end;
    }

    /** Returns the name, or else the first with a number after it that is not taken, and takes it. */
    public static String free(String name, Set<String> taken) {
        String free = fitted(name);
        for (int number = 2; OF_POSTGRESQL.contains(free) || !taken.add(free); number++) {
            free = fitted(name + "_" + number);
        }
        return free;
    }

    private static String plain(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceFirst("^_(?=.)", "");
    }

    private static int bytes(String name) {
        return name.getBytes(UTF_8).length;
    }
}

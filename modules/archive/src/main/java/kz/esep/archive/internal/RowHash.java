package kz.esep.archive.internal;

import java.util.stream.IntStream;
import kz.esep.core.table.Column;
import kz.esep.core.table.Table;
import kz.esep.core.table.TableRow;

/** Gives each row of a table 64 bits that stand for its values. The numbers of records are no values. */
public final class RowHash {
    private static final long MIX = 0x9E3779B97F4A7C15L;

    private final Table table;
    private final long[] cells;

    public RowHash(Table table) {
        this.table = table;
        this.cells = new long[table.columns().size()];
    }

    /** Takes every row in turn. An absent cell counts for nothing, so tables of a wide schema can be compared. */
    public long of(TableRow row) {
        long sum = table.name().hashCode();
        for (int i = 0; i < cells.length; i++) {
            if (!row.isUnchanged(i)) {
                Column column = table.columns().get(i);
                String text = row.text(i);
                cells[i] =
                        text == null || column.isLink() ? 0 : hash(column.name().hashCode() * MIX, text);
            }
            sum += cells[i];
        }
        return sum;
    }

    /** Returns the line of a row's innermost value. */
    public int line(TableRow row) {
        return IntStream.range(0, cells.length).map(row::line).max().orElse(0);
    }

    private static long hash(long seed, String text) {
        long hash = seed;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * MIX;
            hash ^= hash >>> 32;
        }
        return hash * MIX;
    }
}

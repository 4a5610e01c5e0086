package kz.esep.archive.internal.load;

import java.util.Arrays;
import java.util.stream.LongStream;
import kz.esep.archive.internal.RowHash;
import kz.esep.core.table.RowHandler;
import kz.esep.core.table.Table;
import kz.esep.core.table.TableRow;

/** Counts the rows that equal an earlier one in every field. */
final class RepeatedRows implements RowHandler {
    /** With this many slots, of 8 bytes each, it starts afresh after every 1,500,000 rows. */
    private static final int MOST_SLOTS = 1 << 21;

    private final RowHash hash;
    private long[] slots = new long[1 << 10];
    private int taken;
    private long count;
    private int firstLine;

    RepeatedRows(Table table) {
        this.hash = new RowHash(table);
    }

    @Override
    public void row(TableRow row) {
        if (!add(hash.of(row) | 1) && count++ == 0) {
            firstLine = hash.line(row);
        }
        if (taken > slots.length / 4 * 3) {
            long[] full = slots;
            taken = 0;
            if (full.length == MOST_SLOTS) {
                Arrays.fill(slots, 0);
            } else {
                slots = new long[full.length * 2];
                LongStream.of(full).filter(value -> value != 0).forEach(this::add);
            }
        }
    }

    long count() {
        return count;
    }

    int firstLine() {
        return firstLine;
    }

    private boolean add(long value) {
        int slot = (int) (value >>> 32) & (slots.length - 1);
        while (slots[slot] != 0 && slots[slot] != value) {
            slot = (slot + 1) & (slots.length - 1);
        }
        boolean isNew = slots[slot] == 0;
        slots[slot] = value;
        taken += isNew ? 1 : 0;
        return isNew;
    }
}

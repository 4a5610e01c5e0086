package kz.esep.core.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import kz.esep.core.model.Kind;
import org.jspecify.annotations.Nullable;

/** Flattens records into the rows of one table. It is itself the row that it hands on. */
final class RowFlattener implements RecordHandler, TableRow {
    /** What is known about one of the table's places. */
    private static final class Slot {
        final int[] columns;
        long records;

        Slot(int[] columns) {
            this.columns = columns;
        }
    }

    private final Table table;
    private final RowHandler handler;
    private final @Nullable String[] texts;
    private final int[] lines;
    private final boolean[] unchanged;
    private final Map<BlockPlace, Slot> slots = new HashMap<>();
    private final Function<BlockPlace, Slot> newSlot;
    private final Consumer<PlacedNode> fill = this::fill;
    private final Consumer<PlacedNode> clear = this::clear;

    /** Whether no record of the table has opened inside the one that opened last. */
    private boolean innermost;

    RowFlattener(Table table, RowHandler handler) {
        this.table = table;
        this.handler = handler;
        this.texts = new String[table.columns().size()];
        this.lines = new int[texts.length];
        this.unchanged = new boolean[texts.length];
        this.newSlot = place -> new Slot(table.columnsOf(place));
    }

    @Override
    public void open(PlacedNode record) {
        if (table.records().contains(record.place())) {
            record.withSingles(fill);
            innermost = true;
        }
    }

    @Override
    public void close(PlacedNode record) throws IOException {
        if (table.records().contains(record.place())) {
            if (table.main() ? innermost : record.place().equals(table.place())) {
                handler.row(this);
                Arrays.fill(unchanged, true);
            }
            record.withSingles(clear);
            innermost = false;
        }
    }

    @Override
    public void end() throws IOException {
        handler.end();
    }

    @Override
    public @Nullable String text(int column) {
        return texts[column];
    }

    @Override
    public @Nullable Object value(int column) {
        Column of = table.columns().get(column);
        String text = texts[column];
        return text == null
                ? null
                : (of.isLink() ? Kind.INTEGER : of.field().type().kind()).parse(text);
    }

    @Override
    public int line(int column) {
        return lines[column];
    }

    @Override
    public boolean isUnchanged(int column) {
        return unchanged[column];
    }

    private void fill(PlacedNode node) {
        Slot slot = slots.computeIfAbsent(node.place(), newSlot);
        int link = slot.columns.length - 1;
        for (int i = 0; i < link; i++) {
            String text = slot.columns[i] < 0 ? null : node.value(i);
            if (text != null) {
                set(slot.columns[i], text, node.line());
            }
        }
        if (slot.columns[link] >= 0) {
            set(slot.columns[link], String.valueOf(++slot.records), node.line());
        }
    }

    private void clear(PlacedNode node) {
        for (int column : slots.computeIfAbsent(node.place(), newSlot).columns) {
            if (column >= 0) {
                set(column, null, 0);
            }
        }
    }

    private void set(int column, @Nullable String text, int line) {
        texts[column] = text;
        lines[column] = line;
        unchanged[column] = false;
    }
}

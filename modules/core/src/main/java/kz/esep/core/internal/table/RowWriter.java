package kz.esep.core.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Field;
import org.jspecify.annotations.Nullable;

/**
 * Flattens records into the rows of one table. A value is prepared once, however many rows repeat it.
 *
 * @param <C> a prepared cell
 */
public abstract class RowWriter<C> implements DocumentHandler {

    /** What is known about one of the table's places. */
    private static final class Slot {
        final int[] columns;
        long records;

        Slot(int[] columns) {
            this.columns = columns;
        }
    }

    protected final Table table;
    private final List<@Nullable C> cells;
    private final Map<Place, Slot> slots = new HashMap<>();
    private final Consumer<ReadNode> fill = this::fill;
    private final Consumer<ReadNode> clear = this::clear;

    /** Whether no record of the table has opened inside the one that opened last. */
    private boolean innermost;

    protected RowWriter(Table table) {
        this.table = table;
        this.cells = new ArrayList<>(Collections.nCopies(table.columns().size(), null));
    }

    /** Prepares a value that is not empty. */
    protected abstract C cell(Field field, String text, int line);

    /** Prepares a record's number. */
    protected abstract C link(long number);

    /** Writes a row, in which an absent value is null. */
    protected abstract void row(List<@Nullable C> row) throws IOException;

    @Override
    public final void open(Node record) {
        var node = (ReadNode) record;
        if (table.records().contains(node.place())) {
            node.withSingles(fill);
            innermost = true;
        }
    }

    @Override
    public final void close(Node record) throws IOException {
        var node = (ReadNode) record;
        if (table.records().contains(node.place())) {
            if (table.main() ? innermost : node.place().equals(table.place())) {
                row(cells);
            }
            node.withSingles(clear);
            innermost = false;
        }
    }

    private void fill(ReadNode node) {
        Slot slot = slot(node.place());
        int link = slot.columns.length - 1;
        for (int i = 0; i < link; i++) {
            String text = slot.columns[i] < 0 ? null : node.value(i);
            if (text != null) {
                cells.set(slot.columns[i], cell(node.place().field(i), text, node.line()));
            }
        }
        if (slot.columns[link] >= 0) {
            cells.set(slot.columns[link], link(++slot.records));
        }
    }

    private void clear(ReadNode node) {
        for (int column : slot(node.place()).columns) {
            if (column >= 0) {
                cells.set(column, null);
            }
        }
    }

    private Slot slot(Place place) {
        Slot slot = slots.get(place);
        if (slot == null) {
            slot = new Slot(table.columnsOf(place));
            slots.put(place, slot);
        }
        return slot;
    }
}

package kz.esep.export.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import org.jspecify.annotations.Nullable;

/**
 * Flattens a document into one row for each innermost block. A value is prepared once, however many rows repeat it.
 *
 * @param <C> a prepared cell
 */
abstract class RowWriter<C> implements DocumentHandler {
    final Columns columns;
    private final List<@Nullable C> cells;

    RowWriter(Descriptor format) {
        this.columns = new Columns(format.body());
        this.cells = new ArrayList<>(Collections.nCopies(columns.all().size(), null));
    }

    /** Prepares a value that is not empty. */
    abstract C cell(Field field, String text, int line);

    /** Writes a row, in which an absent value is null. */
    abstract void row(List<@Nullable C> row) throws IOException;

    @Override
    public final void open(Node node) {
        int[] indexes = columns.of(node.block());
        for (int i = 0; i < indexes.length; i++) {
            String text = node.text(i);
            if (text != null && !text.isEmpty()) {
                cells.set(indexes[i], cell(node.block().fields().get(i), text, node.line()));
            }
        }
    }

    @Override
    public final void close(Node node) throws IOException {
        if (node.isInnermost()) {
            row(cells);
        }
        for (int index : columns.of(node.block())) {
            cells.set(index, null);
        }
    }
}

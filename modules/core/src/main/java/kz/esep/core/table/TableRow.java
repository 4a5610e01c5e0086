package kz.esep.core.table;

import org.jspecify.annotations.Nullable;

/** One row. A column is given by its index in {@link Table#columns()}. */
public interface TableRow {
    /** Returns a cell's {@linkplain kz.esep.core.Node canonical text}, or null if it is absent or empty. */
    @Nullable
    String text(int column);

    /** Returns a cell as the type that its {@link kz.esep.core.model.Kind} names, or null. */
    @Nullable
    Object value(int column);

    /** Returns the line of the file on which the block with this cell starts, or 0 if the cell is null. */
    int line(int column);

    /** Tells whether a cell is still that of the row before, so that what was made of it can be used again. */
    boolean isUnchanged(int column);
}

package kz.esep.core.table;

import java.io.IOException;

/** Receives the rows of one table. */
public interface RowHandler {
    /** Takes a row, which is valid only during this call. */
    void row(TableRow row) throws IOException;

    /** The document has ended without an error. */
    default void end() throws IOException {}
}

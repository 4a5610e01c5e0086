package kz.esep.core.table;

import java.io.IOException;
import java.util.List;

/** Reads a document's tables. The calls stop at the first error, so use what came only if the document proves valid. */
public interface TableConsumer {
    /**
     * Tells whether {@link #passes} must know what the file holds. The document then waits in a temporary file until it
     * has been read, as it does for several passes.
     */
    default boolean needsWholeDocument(Tables tables) {
        return false;
    }

    /** Returns a handler for each pass over the records, such as that of {@link Table#rows}. */
    List<RecordHandler> passes(Tables tables) throws IOException;

    /** Every pass has ended. */
    default void finish(Tables tables) throws IOException {}
}

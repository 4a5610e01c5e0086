package kz.esep.core.internal.table;

import java.io.IOException;
import java.util.List;
import kz.esep.core.DocumentHandler;

/** Something that reads a document's records: the outermost block and each repeating one, with their single blocks. */
public interface TableUser {

    /** Tells whether it must know what the file uses before it starts, or needs more than one pass. */
    default boolean needsWholeDocument(Tables tables) {
        return false;
    }

    /** Returns a handler for each pass. Each sees every record open, complete, and close, and then the end. */
    List<DocumentHandler> passes(Tables tables) throws IOException;

    /** Every pass has ended. */
    default void finish(Tables tables) throws IOException {}
}

package kz.esep.export.internal.print;

import java.io.IOException;
import kz.esep.core.table.RecordHandler;

/** Prints a document's records, between a page's title and its signatures. */
interface Layout extends RecordHandler {
    /** Writes what goes above the body, once the whole document has been seen. */
    default void writeTop(Html html) throws IOException {}

    /** Returns the styles that depend on the content. */
    default String css() {
        return "@page { size: A4 portrait; }\n";
    }
}

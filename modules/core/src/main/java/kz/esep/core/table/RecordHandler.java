package kz.esep.core.table;

import java.io.IOException;

/** Receives a document's records in the order of the file. Each has all its values when it opens. */
public interface RecordHandler {
    /** A record starts. The records inside it follow. */
    void open(PlacedNode record) throws IOException;

    /** A record ends. */
    default void close(PlacedNode record) throws IOException {}

    /** The document has ended without an error. */
    default void end() throws IOException {}
}

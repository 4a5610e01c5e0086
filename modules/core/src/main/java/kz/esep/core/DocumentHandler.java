package kz.esep.core;

import java.io.IOException;
import kz.esep.core.model.Descriptor;

/**
 * Receives a document block by block, on the caller's thread. The calls stop at the first error, so what was received
 * may be used only once the document has proved valid.
 */
public interface DocumentHandler {
    /** The format has been recognised. */
    default void begin(Descriptor format) throws IOException {}

    /** A block has started, and its fields are known, apart from those that may follow an inner block. */
    default void open(Node node) throws IOException {}

    /** A field that may follow an inner block has been read; the index is among the open block's fields. */
    default void lateField(Node node, int field) throws IOException {}

    /** A block has ended. */
    default void close(Node node) throws IOException {}

    /** The document has ended without an error. */
    default void end() throws IOException {}
}

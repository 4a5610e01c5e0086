package kz.esep.core.model;

/** Who writes a document, which decides how strictly it is read. */
public enum Direction {
    /** A report that we receive and cannot have corrected: what has only one reading is read, with a warning. */
    INBOUND,
    /** An order that we send: whatever its specification forbids is an error. */
    OUTBOUND
}

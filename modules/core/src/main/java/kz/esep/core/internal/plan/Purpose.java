package kz.esep.core.internal.plan;

import kz.esep.core.model.Direction;

/** Why a document goes through the pipeline. */
public enum Purpose {

    /** To tell its format, after which the reader may stop. */
    RECOGNISING,
    /** To use its data. */
    READING,
    /** To judge it as a file to send, so the rules about sending apply. */
    SENDING,
    /** To write it: as for sending, and even a report must satisfy its XSD. */
    WRITING;

    public boolean checksSending() {
        return this == SENDING || this == WRITING;
    }

    /** Tells whether a departure that loses no data is only a warning. */
    public boolean tolerates(Direction direction) {
        return direction == Direction.INBOUND && this != WRITING;
    }
}

package kz.esep.core.internal.plan;

/** Why a document goes through the pipeline. */
public enum Purpose {

    /** To use its data. */
    READING,
    /** To judge it as a file to send, so the rules about sending apply. */
    SENDING,
    /** To write it: as for sending, and even a report must satisfy its XSD. */
    WRITING;

    public boolean checksSending() {
        return this == SENDING || this == WRITING;
    }
}

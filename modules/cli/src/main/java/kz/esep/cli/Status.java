package kz.esep.cli;

/** The exit statuses. The first three go from best to worst. */
final class Status {
    static final int FINE = 0;
    static final int ERRORS = 1;
    static final int FAILURE = 2;

    /** Orders wait for approval. It is not 0, which says that they are out. */
    static final int WAITING = 3;

    private Status() {}

    static int of(boolean fine) {
        return fine ? FINE : ERRORS;
    }
}

package kz.esep.cli;

/** The exit statuses, from best to worst. */
final class Status {
    static final int FINE = 0;
    static final int ERRORS = 1;
    static final int FAILURE = 2;

    private Status() {}

    static int of(boolean fine) {
        return fine ? FINE : ERRORS;
    }
}

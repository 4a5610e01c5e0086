package kz.esep.cli;

import java.io.IOException;

/** A command whose options have been parsed. */
interface Action {
    /** Does the work, and returns a {@link Status}. */
    int run() throws IOException;
}

package kz.esep.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import kz.esep.core.Finding;
import kz.esep.core.Validation;
import kz.esep.core.model.Severity;

/**
 * What became of one file among many.
 *
 * @param failed whether it could not be read or written, which is then its one finding
 */
record FileOutcome(Source source, Validation validation, boolean failed) {

    /** Runs work on a file in such a way that a failure does not stop the others. */
    static FileOutcome of(Source source, Session session, Source.Work<Validation> work) {
        try {
            return new FileOutcome(source, source.read(session.console(), work), false);
        } catch (IOException | OutOfMemoryError e) {
            var finding = new Finding(
                    "IO",
                    Severity.ERROR,
                    0,
                    0,
                    "",
                    null,
                    null,
                    Failures.describe(e).in(session.language()));
            return new FileOutcome(source, new Validation(Optional.empty(), List.of(finding)), true);
        }
    }

    int status(boolean strict) {
        return failed
                ? Status.FAILURE
                : Status.of(strict ? validation.findings().isEmpty() : validation.isValid());
    }
}

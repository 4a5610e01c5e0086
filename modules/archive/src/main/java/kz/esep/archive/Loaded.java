package kz.esep.archive;

import java.nio.file.Path;
import java.util.List;
import kz.esep.core.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file.
 *
 * @param file where it was found, or {@code #} and its id if it was kept already
 * @param outcome what was done
 * @param report the report that it now is, or that it is a copy of; null if a new file failed
 * @param others the reports that it corrects, that correct it, or that it is unclear against
 * @param findings what is wrong with the file, or worth a look
 */
public record Loaded(
        Path file,
        Loaded.Outcome outcome,
        @Nullable ArchivedReport report,
        List<ArchivedReport> others,
        List<Finding> findings) {
    /** What was done with a file. */
    public enum Outcome {
        /** It is a new report. */
        NEW,
        /** Its content was there already, and nothing has changed. */
        COPY,
        /** It stands in the place of earlier reports. */
        CORRECTION,
        /** It is kept, but a report that arrived later stands in its place. */
        SUPERSEDED,
        /** It is kept, but it cannot be told whether it or another stands. */
        UNCLEAR,
        /** It has errors, and is recorded as refused. */
        REFUSED,
        /** It lay in a folder, and was left out because it has been removed from the archive. */
        REMOVED,
        /** It was kept already, and its rows have been made again under the present schema. */
        READ_AGAIN,
        /** It could not be read or stored. Nothing of it has changed in the archive. */
        FAILED
    }

    /** Copies the lists. */
    public Loaded {
        others = List.copyOf(others);
        findings = List.copyOf(findings);
    }
}

package kz.esep.archive;

import java.util.List;
import kz.esep.reconcile.Difference;
import kz.esep.reconcile.Due;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is said about a day.
 *
 * @param kind what it is about
 * @param reports the reports that it concerns. Where one can be accepted, that is the first
 * @param message what it is and what to do, in words for a clerk
 * @param changes the dues that differ between the reports
 * @param differences what a reconciliation found
 * @param details further lines, such as errors or the rows that differ
 */
public record Remark(
        Remark.Kind kind,
        List<ArchivedReport> reports,
        String message,
        List<Remark.Change> changes,
        List<Difference> differences,
        List<String> details) {
    /** What a remark is about. */
    public enum Kind {
        /** Two reports overlap, and it cannot be told which stands. */
        UNCLEAR,
        /** A report has replaced another, and nobody has accepted that. */
        CORRECTION,
        /** A file has errors. */
        REFUSED,
        /** A figure cannot be trusted. */
        DOUBT,
        /** Two reports that should agree do not. */
        MISMATCH,
        /** A report that the firm expects is not there. */
        MISSING,
        /** A final report differs from the preliminary one. */
        CHANGE,
        /** Something may be wrong, or could not be checked. */
        WARNING,
        /** A report gives no day of its own. */
        ASSUMED_DAY,
        /** Two reports that should agree do. */
        AGREEMENT;

        /** Tells whether a remark of this kind is an alarm. */
        public boolean needsAttention() {
            return compareTo(CHANGE) < 0;
        }
    }

    /** One due in the earlier report and in the later one. It is null in the one that lacks it. */
    public record Change(@Nullable Due before, @Nullable Due after) {}

    /** Copies the lists. */
    public Remark {
        reports = List.copyOf(reports);
        changes = List.copyOf(changes);
        differences = List.copyOf(differences);
        details = List.copyOf(details);
    }
}

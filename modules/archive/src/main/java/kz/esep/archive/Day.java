package kz.esep.archive;

import java.time.LocalDate;
import java.util.List;
import kz.esep.reconcile.Due;

/**
 * What the reports of one day say together.
 *
 * @param date the day
 * @param dues what is to be paid, delivered or received, by section and then by session
 * @param attention what a person must look at before the dues can be trusted
 * @param notes what is worth knowing, and is no alarm
 * @param reports the files of that day, whether they count or not
 */
public record Day(
        LocalDate date,
        List<Day.Entry> dues,
        List<Remark> attention,
        List<Remark> notes,
        List<ArchivedReport> reports) {
    /**
     * An amount with the report that states it.
     *
     * @param session its session, or empty
     * @param preliminary whether a final report is still to replace it
     * @param corrected whether its report is a correction
     * @param doubtful whether its report has a figure that cannot be trusted
     */
    public record Entry(
            Due due, ArchivedReport report, String session, boolean preliminary, boolean corrected, boolean doubtful) {}

    /** Copies the lists. */
    public Day {
        dues = List.copyOf(dues);
        attention = List.copyOf(attention);
        notes = List.copyOf(notes);
        reports = List.copyOf(reports);
    }
}

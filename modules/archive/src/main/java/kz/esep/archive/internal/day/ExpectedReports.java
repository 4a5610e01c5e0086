package kz.esep.archive.internal.day;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.ArchivedReport.State;
import kz.esep.archive.internal.Context;

/** The reports that a firm expects, each as a format's code with an optional firm or account after a colon. */
public final class ExpectedReports {
    private ExpectedReports() {}

    public static String format(String expected) {
        return expected.split(":", 2)[0].strip();
    }

    /** Nothing is expected of a day that is yet to come, or of a weekend on which nothing came. */
    static List<String> lacking(List<String> expected, LocalDate day, List<ArchivedReport> reports, Context context) {
        boolean weekend = day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
        if (day.isAfter(context.today()) || (weekend && reports.isEmpty())) {
            return List.of();
        }
        return expected.stream()
                .filter(wanted -> reports.stream().noneMatch(report -> answers(report, wanted, context)))
                .toList();
    }

    private static boolean answers(ArchivedReport report, String expected, Context context) {
        String whose = expected.contains(":")
                ? expected.substring(expected.indexOf(':') + 1).strip()
                : "";
        return (report.state() == State.CURRENT || report.state() == State.UNCLEAR)
                && context.formats().find(format(expected)).orElseThrow().id().equals(report.format())
                && (whose.isEmpty()
                        || report.covers().stream()
                                .anyMatch(cover -> whose.equalsIgnoreCase(cover.firm())
                                        || whose.equalsIgnoreCase(cover.account())));
    }
}

package kz.esep.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Cover;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;

/** How the text of a command names a report in the archive. */
final class ReportWords {
    private ReportWords() {}

    static String label(ArchivedReport report) {
        return "#" + report.id() + " (" + Message.excerpt(report.name()) + ")";
    }

    /** Returns its id, format and day. */
    static Phrase identity(ArchivedReport report) {
        return Session.message(
                report.dayAssumed() ? "report.assumed" : "report.dated",
                ("#" + report.id() + " " + report.format()).strip(),
                report.day());
    }

    static Phrase state(ArchivedReport report) {
        Phrase state = report.state() == ArchivedReport.State.REPLACED
                ? Session.message("report.REPLACED", requireNonNull(report.replacedBy()))
                : Session.message("report." + report.state());
        return report.accepted() ? Session.message("report.accepted", state) : state;
    }

    static String covers(List<Cover> covers) {
        return covers.stream()
                .map(Cover::toString)
                .filter(cover -> !cover.isEmpty())
                .collect(joining("; "));
    }
}

package kz.esep.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Day;
import kz.esep.archive.Remark;
import kz.esep.core.support.Texts;
import kz.esep.reconcile.Due;
import org.jspecify.annotations.Nullable;

/**
 * Prints a day for a clerk: what needs attention, each section of dues, and then the notes.
 *
 * @param sameArchive the options that end each command that it proposes
 */
record DayText(Session session, String sameArchive) {
    private static final String INDENT = "  ";

    void print(Day day) throws IOException {
        if (!day.attention().isEmpty()) {
            heading(session.say("day.attention", day.attention().size()));
            for (Remark remark : day.attention()) {
                print(remark);
                printCommands(remark);
            }
        }
        for (Due.Section section : Due.Section.values()) {
            List<Day.Entry> entries = day.dues().stream()
                    .filter(entry -> entry.due().section() == section)
                    .toList();
            if (!entries.isEmpty()) {
                heading(session.say("day." + section));
                dues(entries).print(session.console(), INDENT);
            }
        }
        if (day.dues().isEmpty() && !day.reports().isEmpty()) {
            heading(session.say(day.attention().isEmpty() ? "day.nothing-due" : "day.nothing-known"));
        }
        if (!day.notes().isEmpty()) {
            heading(session.say("day.notes"));
            for (Remark remark : day.notes()) {
                print(remark);
            }
        }
    }

    private void heading(String text) throws IOException {
        session.console().println("\n" + text);
    }

    private TextTable dues(List<Day.Entry> entries) {
        var table = new TextTable(
                session.headings(
                        "action",
                        "amount",
                        "unit",
                        "firm",
                        "account",
                        "sub-account",
                        "about",
                        "deadline",
                        "session",
                        "report",
                        "marks"),
                1);
        for (Day.Entry entry : entries) {
            Due due = entry.due();
            table.add(
                    session.say("day." + due.action()),
                    grouped(due.amount()),
                    due.unit(),
                    due.firm(),
                    due.account(),
                    due.subAccount(),
                    due.about(),
                    deadline(due),
                    entry.session(),
                    "#" + entry.report().id(),
                    marks(entry));
        }
        return table;
    }

    private String marks(Day.Entry entry) {
        return Texts.joinPresent(
                ", ",
                entry.doubtful() ? session.say("mark.doubtful") : "",
                entry.preliminary() ? session.say("mark.preliminary") : "",
                entry.corrected() ? session.say("mark.corrected") : "",
                entry.report().dayAssumed() ? session.say("mark.assumed") : "");
    }

    private void print(Remark remark) throws IOException {
        Console console = session.console();
        console.println("- " + remark.message());
        if (!remark.changes().isEmpty()) {
            changes(remark).print(console, INDENT);
        }
        if (!remark.differences().isEmpty()) {
            Differences.table(
                            session, remark.differences(), session.say("heading.first"), session.say("heading.second"))
                    .print(console, INDENT);
        }
        for (String detail : remark.details()) {
            console.println(INDENT + detail);
        }
    }

    /** The first of a remark's reports is the later one. */
    private TextTable changes(Remark remark) {
        List<String> ids =
                remark.reports().stream().map(report -> "#" + report.id()).toList();
        List<String> headings =
                new ArrayList<>(session.headings("firm", "account", "sub-account", "about", "deadline", "unit"));
        headings.add(session.say("day.in-report", String.join(", ", ids.subList(1, ids.size()))));
        headings.add(session.say("day.in-report", ids.get(0)));
        var table = new TextTable(headings);
        for (Remark.Change change : remark.changes()) {
            Due due = change.after() != null ? change.after() : requireNonNull(change.before());
            table.add(
                    due.firm(),
                    due.account(),
                    due.subAccount(),
                    due.about(),
                    deadline(due),
                    due.unit(),
                    words(change.before()),
                    words(change.after()));
        }
        return table;
    }

    private void printCommands(Remark remark) throws IOException {
        switch (remark.kind()) {
            case CORRECTION, REFUSED, UNCLEAR -> {
                List<ArchivedReport> rivals = remark.reports().stream()
                        .filter(report -> report.state() == ArchivedReport.State.UNCLEAR)
                        .toList();
                ArchivedReport first = remark.reports().get(0);
                for (ArchivedReport report : rivals.isEmpty() ? List.of(first) : rivals) {
                    command(session.say("day.to-accept", ReportWords.label(report)), "archive accept " + report.id());
                }
                if (rivals.isEmpty()) {
                    command(session.say("day.to-remove", ReportWords.label(first)), "archive remove " + first.id());
                }
            }
            default -> command(session.say("day.to-load"), "load FILE");
        }
    }

    private void command(String purpose, String words) throws IOException {
        session.console().println(INDENT + purpose + " esep " + words + sameArchive);
    }

    private String words(@Nullable Due due) {
        return due == null
                ? session.say("day.nothing")
                : session.say("day." + due.action()) + " " + grouped(due.amount());
    }

    private static String deadline(Due due) {
        return due.deadline().replace('T', ' ');
    }

    private static String grouped(BigDecimal amount) {
        return amount.toPlainString().replaceAll("(?<!\\.\\d{0,99})(\\d)(?=(\\d{3})+(\\.|$))", "$1 ");
    }
}

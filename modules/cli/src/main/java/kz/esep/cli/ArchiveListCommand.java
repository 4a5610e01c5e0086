package kz.esep.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import kz.esep.archive.Archive;
import kz.esep.archive.ArchivedReport;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List the reports, by day.")
final class ArchiveListCommand extends ArchiveAction {
    private static final LocalDate FIRST = LocalDate.of(1, 1, 1);
    private static final LocalDate LAST = LocalDate.of(9999, 12, 31);

    @Option(names = "--day", paramLabel = "YYYY-MM-DD", converter = Session.Day.class, description = "Only this day.")
    @Nullable
    LocalDate day;

    @Option(names = "--from", paramLabel = "YYYY-MM-DD", converter = Session.Day.class, description = "The first day.")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "YYYY-MM-DD", converter = Session.Day.class, description = "The last day.")
    @Nullable
    LocalDate to;

    @Option(names = "--output", paramLabel = "text|json", description = "Form of the list. Default: text.")
    Output output = Output.TEXT;

    @Override
    int run(Session session, Archive archive) throws IOException {
        LocalDate first = requireNonNullElse(day, requireNonNullElse(from, FIRST));
        LocalDate last = requireNonNullElse(day, requireNonNullElse(to, LAST));
        if (first.isAfter(last) || (day != null && (from != null || to != null))) {
            throw new WrongCall("archive.days");
        }
        List<ArchivedReport> reports = archive.list(first, last);
        if (output == Output.JSON) {
            JsonGenerator json = Json.start(session.console());
            Json.objects(json, "reports", reports, ArchiveJson::report);
            Json.finish(json);
        } else if (reports.isEmpty()) {
            session.console().println(session.say("archive.no-match", archive));
        } else {
            table(session, reports).print(session.console());
        }
        return Status.FINE;
    }

    private static TextTable table(Session session, List<ArchivedReport> reports) {
        var table = new TextTable(session.headings("id", "day", "format", "file", "state", "covers"), 0);
        for (ArchivedReport report : reports) {
            table.add(
                    report.id(),
                    report.dayAssumed() ? report.day() + " (" + session.say("mark.assumed") + ")" : report.day(),
                    report.format(),
                    Message.excerpt(report.name()),
                    ReportWords.state(report).in(session.language()),
                    Message.excerpt(ReportWords.covers(report.covers())));
        }
        return table;
    }
}

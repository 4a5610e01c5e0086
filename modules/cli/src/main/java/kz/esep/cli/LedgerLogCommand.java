package kz.esep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import kz.esep.orders.Ledger;
import kz.esep.orders.LogEntry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Show who did what and when, in the order of recording: for all orders, or for one.")
final class LedgerLogCommand extends LedgerAction {
    @Mixin
    OrderSelection selection;

    @Option(names = "--output", paramLabel = "text|json", description = "Form of the log. Default: text.")
    Output output = Output.TEXT;

    @Override
    int run(Session session, Ledger ledger) throws IOException {
        List<LogEntry> log = selection.order == null && selection.id == null
                ? ledger.log()
                : ledger.history(selection.in(ledger).entry());
        if (output == Output.JSON) {
            JsonGenerator json = Json.start(session.console());
            Json.objects(json, "entries", log, LedgerLogCommand::write);
            Json.finish(json);
        } else if (log.isEmpty()) {
            session.console().println(session.say("empty-ledger", ledger));
        } else {
            var table = new TextTable(session.headings("time", "who", "event", "batch", "file", "marks"));
            for (LogEntry line : log) {
                table.add(
                        Session.time(line.at()),
                        line.who(),
                        line.event().title().in(session.language()),
                        line.batch(),
                        oneLine(line.subject()),
                        oneLine(line.note()));
            }
            table.print(session.console());
        }
        return Status.FINE;
    }

    /** A note must not pass for further lines of the log. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\v]+", " ");
    }

    private static void write(JsonGenerator json, LogEntry line) throws IOException {
        json.writeNumberField("id", line.id());
        json.writeStringField("at", line.at().toString());
        json.writeStringField("who", line.who());
        json.writeStringField("event", line.event().word());
        Json.number(json, "order", line.order());
        Json.number(json, "batch", line.batch());
        json.writeStringField("file", line.subject());
        json.writeStringField("note", line.note());
    }
}

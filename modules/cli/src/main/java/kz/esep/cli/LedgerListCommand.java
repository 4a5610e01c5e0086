package kz.esep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import kz.esep.core.support.Texts;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.OrderState;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List the orders, oldest first.")
final class LedgerListCommand extends LedgerAction {
    @Option(
            names = "--day",
            paramLabel = "YYYY-MM-DD",
            converter = Session.Day.class,
            description = "Only the orders of this day.")
    @Nullable
    LocalDate day;

    @Option(names = "--format", paramLabel = "FORMAT", description = "Only the orders of this format, such as xml24.")
    @Nullable
    String format;

    @Option(
            names = "--text",
            paramLabel = "TEXT",
            description = "Only the orders with this in a value or in their file name.")
    @Nullable
    String text;

    @Option(names = "--output", paramLabel = "text|json", description = "Form of the list. Default: text.")
    Output output = Output.TEXT;

    @Override
    int run(Session session, Ledger ledger) throws IOException {
        List<LedgerDetail> orders = ledger.find(day, format, text);
        if (orders.isEmpty() && format != null) {
            // A mistyped format must not pass for one without orders.
            session.orderFormat(format);
        }
        String movedTo = ledger.access().movedTo();
        if (movedTo != null) {
            session.console().printError("warning: " + session.say("ledger.moved", ledger, movedTo));
        }
        if (output == Output.JSON) {
            printJson(session, orders);
        } else if (orders.isEmpty()) {
            session.console()
                    .println(session.say(
                            day == null && format == null && text == null ? "empty-ledger" : "ledger.no-match",
                            ledger));
        } else {
            printTable(session, orders);
        }
        return Status.FINE;
    }

    private void printTable(Session session, List<LedgerDetail> orders) throws IOException {
        var table =
                new TextTable(session.headings("id", "day", "format", "firm", "number", "file", "content", "state"), 0);
        for (LedgerDetail order : orders) {
            LedgerEntry entry = order.entry();
            String state = Texts.joinPresent(
                    ", ",
                    order.state() == OrderState.ISSUED
                            ? ""
                            : order.state().title().in(session.language()),
                    order.isUnfinished() ? session.say("maybe-unwritten") : "",
                    order.cancelledBy() == null ? "" : session.say("state.cancelled", order.cancelledBy()),
                    order.cancels() == null ? "" : session.say("state.cancels", order.cancels()),
                    order.imported() ? session.say("state.imported") : "");
            table.add(
                    entry.id(),
                    entry.day(),
                    entry.format(),
                    entry.issuer(),
                    entry.number(),
                    entry.fileName(),
                    entry.summary(),
                    state);
        }
        table.print(session.console());
    }

    private void printJson(Session session, List<LedgerDetail> orders) throws IOException {
        JsonGenerator json = Json.start(session.console());
        json.writeArrayFieldStart("orders");
        for (LedgerDetail order : orders) {
            LedgerEntry entry = order.entry();
            json.writeStartObject();
            json.writeNumberField("id", entry.id());
            json.writeStringField("day", entry.day().toString());
            json.writeStringField("issuedAt", order.issuedAt().toString());
            json.writeStringField("format", entry.format());
            json.writeStringField("firm", entry.issuer());
            json.writeStringField("number", entry.number());
            json.writeStringField("file", entry.file().toString());
            json.writeStringField("content", entry.summary());
            json.writeBooleanField("written", entry.written());
            json.writeBooleanField("imported", order.imported());
            json.writeStringField("cancels", order.cancels());
            json.writeStringField("cancelledBy", order.cancelledBy());
            json.writeStringField("state", order.state().word());
            json.writeStringField("maker", order.maker());
            Json.number(json, "batch", order.batch());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.finish(json);
    }
}

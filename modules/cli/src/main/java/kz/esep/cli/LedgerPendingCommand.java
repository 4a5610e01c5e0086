package kz.esep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import kz.esep.orders.Batch;
import kz.esep.orders.Ledger;
import kz.esep.orders.WaitingBatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List the batches that wait for approval, oldest first.")
final class LedgerPendingCommand extends LedgerAction {
    @Option(names = "--output", paramLabel = "text|json", description = "Form of the list. Default: text.")
    Output output = Output.TEXT;

    @Override
    int run(Session session, Ledger ledger) throws IOException {
        List<WaitingBatch> batches = session.issuer(ledger, null).approvals().pending();
        if (output == Output.JSON) {
            JsonGenerator json = Json.start(session.console());
            Json.objects(json, "batches", batches, LedgerPendingCommand::write);
            Json.finish(json);
        } else if (batches.isEmpty()) {
            session.console().println(session.say("pending.none"));
        } else {
            var table = new TextTable(
                    session.headings("id", "time", "who", "format", "orders", "warnings", "content"), 0, 4, 5);
            for (WaitingBatch waiting : batches) {
                table.add(
                        waiting.id(),
                        Session.time(waiting.preparedAt()),
                        waiting.maker(),
                        waiting.batch().format().id(),
                        waiting.batch().orders().size(),
                        waiting.findings().size(),
                        String.join("; ", new BatchText(session, waiting.batch()).totals()));
            }
            table.print(session.console());
        }
        return Status.FINE;
    }

    private static void write(JsonGenerator json, WaitingBatch waiting) throws IOException {
        Batch batch = waiting.batch();
        json.writeNumberField("id", waiting.id());
        json.writeStringField("maker", waiting.maker());
        json.writeStringField("day", waiting.day().toString());
        json.writeStringField("preparedAt", waiting.preparedAt().toString());
        json.writeStringField("format", batch.format().id());
        Json.objects(json, "orders", batch.orders(), (same, order) -> {
            json.writeStringField("number", order.number());
            json.writeStringField("file", order.file().toString());
            json.writeStringField("cancels", batch.cancelledBy(order).orElse(null));
            json.writeObjectFieldStart("fields");
            for (Map.Entry<String, String> field : order.fields().entrySet()) {
                json.writeStringField(field.getKey(), field.getValue());
            }
            json.writeEndObject();
        });
        Json.objects(json, "totals", batch.newOrders().totals(), (same, sum) -> {
            json.writeStringField("amount", sum.amount().toPlainString());
            Json.texts(json, "per", sum.per());
        });
        Json.findings(json, waiting.findings());
    }
}

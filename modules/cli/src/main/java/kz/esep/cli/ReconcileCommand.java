package kz.esep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.Finding;
import kz.esep.reconcile.Comparison;
import kz.esep.reconcile.Coverage;
import kz.esep.reconcile.Reconciler;
import kz.esep.reconcile.Reconciliation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compare a preliminary with a final TNT, CNT with a TNT, or the two PP61B orders of a transfer.")
final class ReconcileCommand implements Action {
    @Parameters(index = "0", paramLabel = "A", description = "One document.")
    Path first;

    @Parameters(index = "1", paramLabel = "B", description = "The other; the order does not matter.")
    Path second;

    @Option(names = "--output", paramLabel = "text|json", description = "Form of the differences. Default: text.")
    Output output = Output.TEXT;

    private final Session session;

    ReconcileCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        Console console = session.console();
        Reconciler reconciler = Reconciler.create().withLocale(session.locale());
        console.progress().start(List.of());
        Reconciliation outcome = Source.of(first)
                .read(console, one -> Source.of(second).read(console, other -> reconciler.reconcile(one, other)));
        console.progress().stop();
        session.report(Source.of(first), outcome.first());
        session.report(Source.of(second), outcome.second());
        session.report(Source.of(second), outcome.refusal().stream().toList());
        if (output == Output.JSON) {
            printJson(outcome);
        } else if (outcome.comparison().isPresent()) {
            printText(outcome.comparison().get());
        }
        return Status.of(outcome.agrees());
    }

    private void printText(Comparison comparison) throws IOException {
        Console console = session.console();
        console.println(session.say(
                comparison.differences().isEmpty() ? "agree" : "differ",
                comparison.left(),
                comparison.right(),
                comparison.differences().size()));
        if (!comparison.differences().isEmpty()) {
            Differences.table(session, comparison.differences(), comparison.left(), comparison.right())
                    .print(console);
        }
        for (String note : comparison.notes()) {
            console.println(note);
        }
    }

    private void printJson(Reconciliation outcome) throws IOException {
        Optional<Comparison> comparison = outcome.comparison();
        JsonGenerator json = Json.start(session.console());
        json.writeBooleanField("agrees", outcome.agrees());
        json.writeStringField("refusal", outcome.refusal().map(Finding::message).orElse(null));
        json.writeStringField("left", comparison.map(Comparison::left).orElse(null));
        json.writeStringField("right", comparison.map(Comparison::right).orElse(null));
        printCoverage(json, comparison.map(Comparison::coverage).orElse(null));
        Json.objects(
                json,
                "differences",
                comparison.map(Comparison::differences).orElse(List.of()),
                Differences::writeFields);
        Json.texts(json, "notes", comparison.map(Comparison::notes).orElse(List.of()));
        Json.finish(json);
    }

    private static void printCoverage(JsonGenerator json, @Nullable Coverage coverage) throws IOException {
        json.writeFieldName("compared");
        if (coverage == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeNumberField("positions", coverage.positions());
        json.writeNumberField("trades", coverage.trades());
        json.writeNumberField("tradesLeftOut", coverage.tradesLeftOut());
        json.writeObjectFieldStart("amountsLeftOut");
        for (Map.Entry<String, BigDecimal> sum : coverage.amountsLeftOut().entrySet()) {
            json.writeStringField(sum.getKey(), sum.getValue().toPlainString());
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}

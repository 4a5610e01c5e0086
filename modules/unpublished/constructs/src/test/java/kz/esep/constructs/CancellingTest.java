package kz.esep.constructs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerDetail;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An invented order is cancelled from its XSD alone. */
class CancellingTest {
    private static final String HEADER = "No,Bank,Action,Payee,Amount,Priority,Reason,Clerk";

    private Ledger ledger;
    private Issuer nextDay;
    private Batch.Order order;

    @BeforeEach
    void issueAnOrder(@TempDir Path folder) throws IOException {
        ledger = Ledger.at(folder.resolve("ledger.db"));
        Issuer issuer = Issuer.of(ledger, folder.resolve("outbox")).withClock(Sample.CLOCK);
        nextDay = issuer.withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(1)));
        order = issuer.create(Constructs.REMIT, table(HEADER + "\n7,ALTYN,PAY,Steppe,1500.5,LOW,RENT,Aida"))
                .orElseThrow()
                .orders()
                .get(0);
    }

    private static Input table(String text) {
        return Input.of(text.getBytes(UTF_8));
    }

    private static List<String> rules(Result<?> result) {
        return result.findings().stream().map(Finding::rule).toList();
    }

    @Test
    void aFileIsCancelledAsItsSchemaSays() throws IOException {
        Result<Batch> result = nextDay.cancel(Input.of(order.file()));
        assertThat(result.findings()).isEmpty();
        Batch.Order cancellation = result.orElseThrow().orders().get(0);
        assertThat(cancellation.fields())
                .isEqualTo(Map.ofEntries(
                        Map.entry("No", "8"),
                        Map.entry("Bank", "ALTYN"),
                        Map.entry("Made", order.fields().get("Made").replace("-14T", "-15T")),
                        Map.entry("Action", "RECALL"),
                        Map.entry("Payee", "Steppe"),
                        Map.entry("Amount", "1500.5"),
                        Map.entry("Priority", "HIGH"),
                        Map.entry("Reason", "UNSTATED"),
                        Map.entry("Recalled/No", "7"),
                        Map.entry("Recalled/Day", "2024-06-14"),
                        Map.entry("Recalled/Amount", "1500.5")));
        assertThat(rules(nextDay.cancel(Input.of(order.file())))).containsExactly("DUPLICATE");
        assertThat(rules(nextDay.cancel(Input.of(cancellation.file())))).containsExactly("CANCELS-CANCELLATION");
    }

    @Test
    void anOrderOfTheLedgerIsCancelledWithTheValuesThatAreFilledAnew() throws IOException {
        Descriptor format = Constructs.REMIT.descriptor();
        LedgerDetail stored = ledger.find(null, null, null).get(0);
        Input content = Input.of(ledger.content(stored.entry()));
        assertThat(stored.canBeCancelled(format)).isTrue();
        assertThat(nextDay.cancellationValues(format, order.fields()).entrySet())
                .extracting(value -> value.getKey().name() + "=" + value.getValue())
                .containsExactly("Reason=UNSTATED", "Clerk=");
        assertThat(rules(nextDay.cancel(content, null, Map.of("Payee", "Other"))))
                .contains("CANCEL-VALUE");

        Batch batch = nextDay.reviewCancellation(content, "20", Map.of("Reason", "MISTAKE"))
                .issue()
                .orElseThrow();
        assertThat(batch.orders().get(0).file()).content(UTF_8).contains("<Reason>MISTAKE</Reason>");
        assertThat(ledger.find(null, null, null))
                .extracting(LedgerDetail::cancelledBy, LedgerDetail::cancels, found -> found.canBeCancelled(format))
                .containsExactly(tuple("20", null, false), tuple(null, "7", false));
    }

    @ParameterizedTest
    @CsvSource({"Steppe, 1500.50, ''", "Steppe, 99, Recalled/Amount", "Other, 1500.5, Payee"})
    void aCancellationInATableIsHeldAgainstItsOrder(String payee, String copied, String differing) throws IOException {
        Result<Batch> result = nextDay.create(
                Constructs.REMIT,
                table(HEADER + ",Recalled/No,Recalled/Day,Recalled/Amount\n" + ",ALTYN,RECALL," + payee
                        + ",1500.5,HIGH,,,7,2024-06-14," + copied));
        assertThat(result.findings())
                .hasSize(differing.isEmpty() ? 0 : 1)
                .allMatch(finding -> finding.rule().equals("CANCELS-OTHER")
                        && finding.message().contains(differing));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PAY,Steppe,1500.5,HIGH,,,7,2024-06-14,1500.5 | CANCELS-HALF",
                "RECALL,Steppe,1500.5,LOW,,,7,2024-06-14,1500.5 | CANCELS-HALF",
                "RECALL,Steppe,1500.5,HIGH,,,,, | CANCELS-HALF",
                "RECALL,Steppe,1500.5,HIGH,,,7,2024-06-13,1500.5 | CANCELS-OTHER"
            })
    void theSignTheConstantsAndTheNamedOrderMustAgree(String row, String rule) throws IOException {
        assertThat(rules(nextDay.create(
                        Constructs.REMIT, table(HEADER + ",Recalled/No,Recalled/Day,Recalled/Amount\n,ALTYN," + row))))
                .containsExactly(rule);
    }

    @Test
    void aPaymentIsNoRepeatOfACancellation() throws IOException {
        nextDay.cancel(Input.of(order.file())).orElseThrow();

        assertThat(nextDay.create(Constructs.REMIT, table(HEADER + "\n,ALTYN,PAY,Steppe,1500.5,HIGH,,"))
                        .findings())
                .isEmpty();
    }

    @Test
    void aFormatThatDeclaresNoCancellingIsRefused() throws IOException {
        assertThat(nextDay.cancel(Fixture.PAYMENT.example().input()).findings())
                .singleElement()
                .asString()
                .contains("UNKNOWN-FORMAT", "PP61B", "REMIT");
    }
}

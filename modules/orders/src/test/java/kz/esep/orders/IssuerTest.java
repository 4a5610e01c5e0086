package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Severity;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.kase.derivatives.MoneyTransfer;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;

class IssuerTest extends OnBothDatabases {
    private static final Format<MoneyTransfer> XML24 = KaseDerivatives.XML24;
    private static final Sample ORDER = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
    private static final Clock NEXT_DAY = Clock.offset(Sample.CLOCK, Duration.ofDays(1));

    private static List<String> numbers(Result<Batch> result) {
        return result.orElseThrow().orders().stream().map(Batch.Order::number).toList();
    }

    private static List<String> errors(Result<Batch> result) {
        return result.findings().stream()
                .filter(Finding::isError)
                .map(finding -> finding.line() + " " + finding.rule())
                .toList();
    }

    @Test
    void oneObjectGivenTwiceIsRefusedAndItsCopiesAreNot() throws IOException {
        MoneyTransfer base = new MoneyTransfer()
                .withFirmCode("ALTYN")
                .withCurrency("KZT")
                .withAccountType("DVOWN")
                .withTrader("Әбенов Қайрат");
        Issuer issuer = desk.issuer().allowingDuplicates();
        assertThat(errors(
                        issuer.issue(XML24, List.of(base.withAmount(BigDecimal.ONE), base.withAmount(BigDecimal.TEN)))))
                .containsExactly("2 SAME-OBJECT");
        assertThat(desk.ledger().entries()).isEmpty();
        assertThat(issuer.issue(
                                XML24,
                                List.of(
                                        base.copy().withAmount(BigDecimal.ONE),
                                        base.copy().withAmount(BigDecimal.TEN)))
                        .orElseThrow()
                        .totals()
                        .get(0)
                        .amount())
                .isEqualByComparingTo("11");
    }

    @Test
    void writesTheExactFileAndKeepsItsBytes() throws IOException {
        Batch batch =
                desk.issuer().create(ItsCsd.PP61B, Desk.SECURITIES.input()).orElseThrow();
        assertThat(batch.orders().get(0).file()).hasFileName(ORDER.name()).hasBinaryContent(ORDER.bytes());
        LedgerEntry entry = desk.ledger().entries().get(0);
        assertThat(desk.ledger().export(entry, desk.folder().resolve("again"))).hasBinaryContent(ORDER.bytes());
        assertThatThrownBy(() -> desk.ledger().export(entry, desk.outbox()))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThat(desk.others()).containsExactly("again", "outbox");
    }

    @Test
    void numbersFollowTheHighestAndAvoidThoseThatTheTableGives() throws IOException {
        assertThat(numbers(desk.issuer().create(XML24, Desk.table(",,1", "9,,2", ",,3"))))
                .containsExactly("10", "9", "11");
        Files.writeString(desk.outbox().resolve("XML24ALTYN12.xml"), "someone else's");
        Result<Batch> next = desk.issuer().create(XML24, Desk.table("3,,4.25", ",,5"));
        assertThat(numbers(next)).containsExactly("3", "13");
        assertThat(next.orElseThrow().totals())
                .extracting(Batch.Sum::per, Batch.Sum::amount)
                .containsExactly(tuple(List.of("KZT"), new BigDecimal("9.25")));
    }

    @Test
    void reportsEveryWrongRowAndUsesNothing() throws IOException {
        assertThat(errors(desk.issuer()
                        .create(XML24, Desk.table(",,1", ",,-2", ",never,0.001", "7,,4", "007,,5", ",,1"))))
                .containsExactly("3 BAD-VALUE", "4 BAD-VALUE", "4 BAD-VALUE", "6 NUMBER-USED", "7 DUPLICATE");
        assertThat(desk.files()).isEmpty();
        assertThat(numbers(desk.issuer().create(XML24, Desk.table(",,1")))).containsExactly("1");
    }

    @Test
    void neverUsesANumberTwiceOrOverwritesAFile() throws IOException {
        Files.delete(desk.issuer()
                .create(XML24, Desk.table("5,,1"))
                .orElseThrow()
                .orders()
                .get(0)
                .file());
        Path other = Files.writeString(desk.outbox().resolve("XML24ALTYN6.xml"), "someone else's");
        Issuer yearsLater = desk.issuer().withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(900)));
        assertThat(errors(yearsLater.create(XML24, Desk.table("5,,2", "6,,3", "7,,4"))))
                .containsExactly("2 NUMBER-USED", "3 FILE-EXISTS");
        assertThat(other).hasContent("someone else's");
        assertThat(desk.files()).hasSize(1);
    }

    @Test
    void aSecuritiesNumberIsFreeAgainInAnotherYearOrForAnotherFirm() throws IOException {
        BiFunction<String, Clock, Issuer> into = (name, clock) ->
                Issuer.of(desk.ledger(), desk.folder().resolve(name)).withClock(clock);
        desk.issuer().create(ItsCsd.PP61B, Desk.SECURITIES.input()).orElseThrow();
        assertThat(errors(into.apply("a", Sample.CLOCK)
                        .create(
                                ItsCsd.PP61B,
                                Desk.SECURITIES
                                        .with("ALTYN,A", "altyn,a")
                                        .with(",1500,", ",1,")
                                        .input())))
                .containsExactly("2 NUMBER-USED");
        assertThat(errors(into.apply("b", Sample.CLOCK)
                        .create(
                                ItsCsd.PP61B,
                                Desk.SECURITIES.with("ALTYN,", "OTHER,").input())))
                .isEmpty();
        Input nextYear =
                Input.of(Desk.SECURITIES.text().replace("2024-", "2025-").getBytes(UTF_8));
        assertThat(errors(into.apply("c", Clock.offset(Sample.CLOCK, Duration.ofDays(365)))
                        .create(ItsCsd.PP61B, nextYear)))
                .isEmpty();
    }

    @Test
    void refusesTheSameOrderOnTheSameDayUnlessAllowed() throws IOException {
        desk.issuer().create(XML24, Desk.table(",14.06.2024 09:00,100")).orElseThrow();
        assertThat(errors(desk.issuer().create(XML24, Desk.table("50,,100.00"))))
                .containsExactly("2 DUPLICATE");
        assertThat(desk.issuer()
                        .allowingDuplicates()
                        .create(XML24, Desk.table(",,100"))
                        .findings())
                .extracting(Finding::rule, Finding::severity)
                .containsExactly(tuple("DUPLICATE", Severity.WARNING));
        assertThat(desk.issuer()
                        .withClock(NEXT_DAY)
                        .create(XML24, Desk.table(",,100"))
                        .findings())
                .extracting(Finding::rule)
                .containsExactly("REPEATED-ORDER");
    }

    @Test
    void aDryRunShowsTheSameAndChangesNothing() throws IOException {
        Result<Batch> dry = desk.issuer().dryRun().create(XML24, Desk.table(",,1"));
        assertThat(desk.folder()).isEmptyDirectory();
        assertThat(desk.issuer().create(XML24, Desk.table(",,1")).value()).isEqualTo(dry.value());
        List<LogEntry> log = desk.ledger().log();
        byte[] before = shared ? null : Files.readAllBytes(desk.ledger().file());
        assertThat(numbers(desk.issuer().dryRun().create(XML24, Desk.table(",,2"))))
                .containsExactly("2");
        assertThat(desk.ledger().log()).isEqualTo(log);
        if (!shared) {
            assertThat(desk.ledger().file()).hasBinaryContent(before);
        }
    }

    @Test
    void issuesObjectsWithTheSameGuards() throws IOException {
        var order = new MoneyTransfer()
                .withFirmCode("ALTYN")
                .withCurrency("KZT")
                .withAmount(BigDecimal.TEN)
                .withAccountType("DVOWN")
                .withTrader("Ли Ян");
        assertThat(errors(desk.issuer().issue(XML24, List.of(order, order.copy()))))
                .containsExactly("2 DUPLICATE");
        assertThat(numbers(desk.issuer().issue(XML24, List.of(order)))).containsExactly("1");
    }

    @Test
    void cancelsAnOrderOnce() throws IOException {
        Sample cancellation = Sample.named("CCPSD_DCLIENT_A2024000018.xml");
        assertThat(desk.issuer()
                        .cancel(ORDER.input())
                        .orElseThrow()
                        .orders()
                        .get(0)
                        .file())
                .hasFileName(cancellation.name())
                .hasBinaryContent(cancellation.bytes());
        assertThat(errors(desk.issuer().cancel(ORDER.input(), "X1"))).containsExactly("0 DUPLICATE");
        assertThat(errors(desk.issuer().cancel(cancellation.input()))).containsExactly("0 CANCELS-CANCELLATION");
    }

    @Test
    void cancelsLastWeeksOrderWithAWarning() throws IOException {
        Result<Batch> result = desk.issuer()
                .withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(7)))
                .cancel(ORDER.input(), "C1");
        assertThat(result.findings()).extracting(Finding::rule).containsExactly("PP61B-07", "CANCELS-UNKNOWN");
        assertThat(result.orElseThrow().orders().get(0).fields())
                .containsEntry("instr_date", "2024-06-21")
                .containsEntry("related_reference_date", "2024-06-14");
    }
}

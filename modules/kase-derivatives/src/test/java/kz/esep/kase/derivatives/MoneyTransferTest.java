package kz.esep.kase.derivatives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.InvalidDocumentException;
import kz.esep.core.Rendered;
import kz.esep.core.Result;
import kz.esep.core.model.Severity;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoneyTransferTest {
    private static final Sample ORDER = Sample.named("XML24ALTYN36.xml");

    @TempDir
    Path outbox;

    private static MoneyTransfer order() {
        return new MoneyTransfer()
                .withNumber(36)
                .withDateTime(LocalDateTime.of(2024, 6, 14, 11, 5))
                .withFirmCode("ALTYN")
                .withBin("011140001654")
                .withCurrency("KZT")
                .withAmount(new BigDecimal("80000000.5"))
                .withAccountType("DVOWN")
                .withIban("KZ48722S000000010424")
                .withTrader("Әбенов Қайрат Нұрланұлы");
    }

    private static List<Finding> findings(Sample order) throws IOException {
        return KaseDerivatives.XML24.validate(order.input().named(order.name())).findings();
    }

    @Test
    void anOrderEqualsItselfWhenReadBack() throws IOException {
        MoneyTransfer order = order().withBin("")
                .withIban(null)
                .withAmount(new BigDecimal("1221"))
                .withDateTime(LocalDateTime.of(2024, 6, 14, 11, 5, 7, 123_456));
        MoneyTransfer read = KaseDerivatives.XML24
                .read(KaseDerivatives.XML24.writeTo(outbox, order))
                .orElseThrow();
        assertThat(read)
                .isEqualTo(order)
                .hasSameHashCodeAs(order)
                .isNotEqualTo(order.copy().withAmount(new BigDecimal("1221.01")));
    }

    @Test
    void anOrderWithoutANumberHasNoneAfterJson() throws IOException {
        String json = kz.esep.testkit.Values.JSON.writeValueAsString(new MoneyTransfer().withFirmCode("ALTYN"));
        assertThat(kz.esep.testkit.Values.JSON
                        .readValue(json, MoneyTransfer.class)
                        .getNumber())
                .isNull();
    }

    @Test
    void theExampleOfTheSpecificationIsClean() throws IOException {
        String text = ORDER.with("utf-8", "UTF-8")
                .set("NUMBER", "35")
                .set("DATETIME", "07.07.2021 11:05:00")
                .set("FIRMCODE", "KASPI")
                .set("BIN", "950740000547")
                .set("AMOUNT", "1221.00")
                .set("TRADER", "Иванов Владимир Иванович")
                .text()
                .replace("  <", "\t<");
        assertThat(findings(new Sample("XML24KASPI35.xml", text))).isEmpty();
    }

    @Test
    void writesTheExactBytesUnderTheRightNameAndOnlyOnce() throws IOException {
        assertThat(KaseDerivatives.XML24.writeTo(outbox, order()))
                .hasFileName(ORDER.name())
                .hasBinaryContent(ORDER.bytes());
        assertThatThrownBy(() -> KaseDerivatives.XML24.writeTo(outbox, order().withAmount(BigDecimal.ONE)))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThat(outbox.resolve(ORDER.name())).hasBinaryContent(ORDER.bytes());
    }

    @Test
    void takesTheTimeOfAClockThatHasFractionsOfASecond() throws IOException {
        assertThat(KaseDerivatives.XML24.writeTo(
                        outbox, order().withDateTime(LocalDateTime.of(2024, 6, 14, 11, 5, 0, 123_456_789))))
                .hasBinaryContent(ORDER.bytes());
    }

    @Test
    void writesTheTagsThatMayBeEmpty() {
        MoneyTransfer bare = new MoneyTransfer()
                .withNumber(1)
                .withDateTime(order().getDateTime())
                .withFirmCode("ALTYN")
                .withCurrency("KZT")
                .withAccountType("DVOWN")
                .withTrader("Ли Ян");
        Result<Rendered> result = KaseDerivatives.XML24.render(bare);
        assertThat(new String(result.orElseThrow().bytes(), UTF_8))
                .contains("<BIN></BIN>", "<AMOUNT></AMOUNT>", "<IBAN></IBAN>");
        assertThat(result.findings()).extracting(Finding::rule).containsExactly("XML24-01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.005", "0", "-1", "1E+18", "1E+999999999"})
    void neverRoundsOrWritesAWrongAmount(BigDecimal amount) {
        assertThatThrownBy(() -> KaseDerivatives.XML24.writeTo(outbox, order().withAmount(amount)))
                .isInstanceOf(InvalidDocumentException.class)
                .hasMessageContaining("AMOUNT");
        assertThat(outbox).isEmptyDirectory();
    }

    @Test
    void namesEveryMissingValue() {
        assertThat(KaseDerivatives.XML24.render(new MoneyTransfer()).findings())
                .filteredOn(Finding::isError)
                .extracting(Finding::field)
                .contains("NUMBER", "DATETIME", "FIRMCODE", "CURRENCY", "ACCOUNTTYPE", "TRADER");
    }

    static Stream<Arguments> departures() {
        return Stream.of(
                arguments(ORDER.set("DATETIME", "14/06/2024 11:05:00"), Severity.WARNING, "SPELLING"),
                arguments(ORDER.set("AMOUNT", "5.5"), Severity.WARNING, "SPELLING"),
                arguments(ORDER.with("<?xml", "\uFEFF<?xml"), Severity.WARNING, "HEADER"),
                arguments(ORDER.set("DATETIME", "2024-06-14T11:05:00"), Severity.ERROR, "BAD-VALUE"),
                arguments(ORDER.set("DATETIME", "31.06.2024 11:05:00"), Severity.ERROR, "BAD-VALUE"),
                arguments(ORDER.set("DATETIME", "14.06.2024 11:05:00.5"), Severity.ERROR, "BAD-VALUE"),
                arguments(ORDER.set("AMOUNT", "5,50"), Severity.ERROR, "BAD-VALUE"),
                arguments(ORDER.set("NUMBER", "37"), Severity.ERROR, "FILE-NAME"),
                arguments(ORDER.set("NUMBER", "036"), Severity.ERROR, "FILE-NAME"),
                arguments(ORDER.with("?>", " standalone=\"yes\"?>"), Severity.ERROR, "HEADER"),
                arguments(ORDER.with("<?xml", "\n<?xml"), Severity.ERROR, "HEADER"),
                arguments(ORDER.with("utf-8", "KZ-1048"), Severity.ERROR, "ENCODING"),
                arguments(ORDER.with("<BIN>", "<NOTE/><BIN>"), Severity.ERROR, "UNKNOWN-BLOCK"),
                arguments(ORDER.with("<BIN>", "<BIN/><BIN>"), Severity.ERROR, "FIELD-TWICE"),
                arguments(ORDER.with("<BIN>", "<bin>").with("</BIN>", "</bin>"), Severity.ERROR, "SPELLING"),
                arguments(
                        ORDER.withPattern("(<NUMBER>.*?</NUMBER>)(.*</TRADER>)", "$2$1"),
                        Severity.ERROR,
                        "WRONG-ORDER"));
    }

    @ParameterizedTest
    @MethodSource("departures")
    void oneDepartureGivesOneFinding(Sample order, Severity severity, String rule) throws IOException {
        assertThat(findings(order))
                .extracting(Finding::severity, Finding::rule)
                .filteredOn(
                        found -> severity == Severity.WARNING || found.toList().contains(severity))
                .containsExactly(tuple(severity, rule));
    }

    @Test
    void theRulesOfSendingDoNotStopReading() throws IOException {
        Input resaved = ORDER.with("utf-8", "UTF-16").input().named("copy.xml");
        assertThat(KaseDerivatives.XML24.validate(resaved).findings())
                .extracting(Finding::rule)
                .containsExactlyInAnyOrder("ENCODING", "FILE-NAME");
        assertThat(KaseDerivatives.XML24.read(resaved).orElseThrow().getAmount())
                .isEqualTo("80000000.50");
    }

    @Test
    void readsCommentsAndCdataInsideAValue() throws IOException {
        assertThat(KaseDerivatives.XML24
                        .read(ORDER.set("AMOUNT", "1<!-- x -->2<![CDATA[.50]]>").input())
                        .orElseThrow()
                        .getAmount())
                .isEqualTo("12.50");
    }
}

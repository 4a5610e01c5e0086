package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which number an order gets, and which it may not have. */
class NumbersTest extends OnBothDatabases {
    private int quantity;

    /** Returns a table of different transfers of securities, one for each number, which may be blank. */
    private Input transfers(String... numbers) {
        List<String> lines = Desk.SECURITIES.text().lines().toList();
        return Input.of(Stream.of(numbers)
                .map(number -> lines.get(1).replace("A2024000017", number).replace(",1500,", "," + ++quantity + ","))
                .collect(joining("\n", lines.get(0) + "\n", ""))
                .getBytes(UTF_8));
    }

    private List<String> issue(String... numbers) throws IOException {
        return desk.issuer().create(ItsCsd.PP61B, transfers(numbers)).orElseThrow().orders().stream()
                .map(Batch.Order::number)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"A0099, A0100", "B7X99, B7X100", "LAST, 2024000001"})
    void aTextCountsUpItsLastDigitsInTheTableAndInTheLedger(String given, String next) throws IOException {
        assertThat(desk.issuer()
                        .dryRun()
                        .create(ItsCsd.PP61B, transfers(given, ""))
                        .orElseThrow()
                        .orders())
                .extracting(Batch.Order::number)
                .containsExactly(given, next);
        issue(given);
        assertThat(issue("")).containsExactly(next);
    }

    @Test
    void aTextFollowsTheLatestNumberAndStepsOverUsedOnes() throws IOException {
        issue("A5", "A3");
        assertThat(issue("", "")).containsExactly("A4", "A6");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aSeriesStartsAgainOnlyWhenItOutgrowsItsField(int spare) throws IOException {
        int longest = ItsCsd.PP61B.descriptor().singleFields().stream()
                .filter(field -> field.name().equals("instr_numb"))
                .findFirst()
                .orElseThrow()
                .type()
                .limits()
                .maxLength();
        String stem = "A".repeat(longest - 1 - spare);
        assertThat(issue(stem + "9", "")).endsWith(spare == 0 ? "2024000001" : stem + "10");
    }

    @Test
    void aUsedNumberSaysWhoHasIt() throws IOException {
        issue("A1");
        desk.issuer()
                .cancel(Sample.named("CCPSD_DCLIENT_A2024000017.xml").input(), "C1")
                .orElseThrow();
        assertThat(desk.issuer()
                        .create(ItsCsd.PP61B, transfers("A1", "A2024000017", "B1", "b1"))
                        .findings())
                .filteredOn(Finding::isError)
                .extracting(Finding::toString)
                .zipSatisfy(
                        List.of(
                                "used for CCPSD_DCLIENT_A1.xml on 2024-06-14",
                                "which CCPSD_DCLIENT_C1.xml cancels",
                                "earlier row"),
                        (error, reason) -> assertThat(error).contains("NUMBER-USED", reason));
    }

    @ParameterizedTest
    @CsvSource({"1010, false", "1011, true", "240614001, false", "14062024, false", "240613001, true"})
    void aJumpIsMoreThanAThousandAndDoesNotSpellToday(String number, boolean jump) throws IOException {
        assertThat(Desk.said(desk.issuer().dryRun().create(KaseDerivatives.XML24, Desk.table(number + ",,1", "10,,2"))))
                .isEqualTo(jump ? List.of("warning NUMBER-JUMP") : List.of());
    }

    @Test
    void onlyTheFirstAutomaticNumberOfAFirmIsInDoubt() throws IOException {
        assertThat(desk.issuer()
                        .create(KaseDerivatives.XML24, Desk.table(",,1", ",,2"))
                        .findings())
                .extracting(Finding::rule, Finding::line)
                .containsExactly(tuple("FIRST-NUMBER", 2));
        assertThat(desk.issuer()
                        .create(KaseDerivatives.XML24, Desk.table(",,3"))
                        .findings())
                .isEmpty();
    }
}

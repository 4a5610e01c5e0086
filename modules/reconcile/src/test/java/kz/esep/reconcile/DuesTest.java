package kz.esep.reconcile;

import static kz.esep.reconcile.Examples.CNT;
import static kz.esep.reconcile.Examples.FIN;
import static kz.esep.reconcile.Examples.MRC;
import static kz.esep.reconcile.Examples.PRE;
import static kz.esep.reconcile.Examples.SECOND_FIN;
import static kz.esep.reconcile.Examples.renamed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("deprecation")
class DuesTest {
    private static final LocalDate DAY = LocalDate.of(2024, 6, 14);

    private static Dues dues(Sample report) throws IOException {
        return Dues.of(report.input(), Locale.ENGLISH).orElseThrow();
    }

    private static List<String> lines(Sample report) throws IOException {
        return dues(report).lines().stream()
                .map(line -> line.kind() + " " + line.amount() + " " + line.unit())
                .toList();
    }

    @Test
    void aDueIsTheClaimLessTheObligationAndWhatIsOwedComesFirst() throws IOException {
        assertThat(lines(PRE))
                .containsExactly(
                        "PAY 170990.15 KZT", "RECEIVE 600 HSBK KZ000A0LE0S4", "RECEIVE 50 MUM108_0015 KZKD00001277");
        assertThat(lines(FIN)).startsWith("DELIVER 10 KZAP KZ1C00001619").contains("RECEIVE 11509.85 KZT");
        assertThat(dues(FIN).lines().get(0))
                .extracting(Dues.Line::firm, Dues.Line::account)
                .containsExactly("ALTYN", "S+ALTYN00001 / 000012345678");
    }

    @Test
    void aReportTellsItsDayItsSessionAndWhetherItIsPreliminary() throws IOException {
        assertThat(List.of(dues(PRE), dues(FIN), dues(SECOND_FIN), dues(MRC)))
                .allMatch(dues -> dues.certain() && dues.day().equals(DAY))
                .extracting(dues -> dues.session() + " " + dues.preliminary())
                .containsExactly("1 true", "1 false", "2 false", "0 false");
    }

    @Test
    void aRepeatedPositionIsAddedUpWhateverTheSignOfItsStatedNet() throws IOException {
        Sample twice = PRE.withPattern("<SETTLE [^>]*>", "$0$0").set("NETTO_Y0", "170990.15");
        assertThat(lines(twice)).startsWith("PAY 341980.30 KZT");
        assertThat(dues(twice).certain()).isTrue();
    }

    @Test
    void aMarginCallKeepsEveryDigit() throws IOException {
        assertThat(dues(MRC).lines())
                .singleElement()
                .extracting(Dues.Line::kind, Dues.Line::firm, Dues.Line::account, Dues.Line::amount)
                .containsExactly(
                        Dues.Kind.MARGIN_CALL, "ALTYN", "ALTYN0000001", new BigDecimal("123456789012345678.91"));
        assertThat(dues(MRC).lines().get(0).unit()).containsIgnoringCase("margin");
    }

    @Test
    void nothingIsDueOfZero() throws IOException {
        assertThat(lines(MRC.set("MARGINCALL", "0.00"))).isEmpty();
        assertThat(lines(FIN.set("CREDIT_Y0", "253390.15").set("NETTO_Y0", "0.00")))
                .hasSize(3)
                .noneMatch(line -> line.endsWith("KZT"));
    }

    static Stream<Sample> doubtful() {
        return Stream.of(
                renamed(MRC, "MARGIN"),
                renamed(FIN, "SETTLE"),
                FIN.set("POSITION_TYPE", "X"),
                FIN.set("NETTO_Y0", "11509.58"),
                FIN.withPattern("<SETTLE [^>]*>", "$0$0").set("NETTO_Y0", "11509.58"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void anUnknownBlockOrCodeOrAWrongNetMakesThemUncertain(Sample report) throws IOException {
        assertThat(dues(report).certain()).isFalse();
    }

    @Test
    void onlyAValidTntOrMrcHasDues() throws IOException {
        assertThat(Dues.areIn(KaseClearing.TNT_SES2_PRE.descriptor())).isTrue();
        assertThat(Dues.areIn(KaseClearing.MRC.descriptor())).isTrue();
        assertThat(Dues.areIn(KaseClearing.CNT.descriptor())).isFalse();
        assertThat(Dues.of(CNT.input(), Locale.ENGLISH)).isEmpty();
        assertThat(Dues.of(FIN.without("DEBIT_Y0").input(), Locale.ENGLISH)).isEmpty();
    }
}

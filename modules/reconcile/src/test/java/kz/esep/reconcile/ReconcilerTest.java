package kz.esep.reconcile;

import static kz.esep.reconcile.Examples.CNT;
import static kz.esep.reconcile.Examples.DELIVERY;
import static kz.esep.reconcile.Examples.EXTERNAL;
import static kz.esep.reconcile.Examples.FIN;
import static kz.esep.reconcile.Examples.MRC;
import static kz.esep.reconcile.Examples.PRE;
import static kz.esep.reconcile.Examples.RECEIPT;
import static kz.esep.reconcile.Examples.SECOND_FIN;
import static kz.esep.reconcile.Examples.renamed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReconcilerTest {
    /** Returns the differences, which must not depend on the order of the arguments. */
    private static List<String> differences(Sample one, Sample other) throws IOException {
        Comparison comparison = compared(one, other);
        assertThat(compared(other, one)).isEqualTo(comparison);
        return comparison.differences().stream()
                .map(each -> Objects.toString(each.security(), "-").split(" ", -1)[0] + " " + each.field() + " "
                        + each.change())
                .toList();
    }

    @Test
    void theTradesNetToTheFinalReport() throws IOException {
        assertThat(differences(CNT, FIN)).isEmpty();
    }

    @Test
    void thePreliminaryReportLacksTheKzapSaleAndItsCash() throws IOException {
        assertThat(differences(PRE, FIN))
                .containsExactlyInAnyOrder(
                        "KZAP DEBIT_Y0 10.00", "KZAP NETTO_Y0 -10.00", "- CREDIT_Y0 182500.00", "- NETTO_Y0 182500.00");
        assertThat(differences(CNT, PRE)).containsExactly("- NETTO_Y0 -182500.00", "KZAP NETTO_Y0 10.00");
        assertThat(compared(CNT, PRE).notes()).anyMatch(note -> note.contains("fees"));
    }

    @Test
    void netsOnlyTheTradesOfThatDayAndSession() throws IOException {
        assertThat(differences(CNT.withPattern("(KZAP.*?SESSION_NO=\")1", "$12"), PRE))
                .isEmpty();
        assertThat(differences(CNT.withPattern("(KZAP.*?SETTLEDATE=\"2024-06-1)4", "$17"), PRE))
                .isEmpty();
    }

    @Test
    void countsATradeWithTwoSettlementsOnce() throws IOException {
        assertThat(differences(CNT.withPattern("<SETTLE [^>]*>", "$0$0"), FIN)).isEmpty();
    }

    @Test
    void doesNotDependOnTheSignOfTheStatedNetOrOnWhereCashStands() throws IOException {
        Sample other = FIN.set("NETTO_Y0", "-11509.85")
                .withPattern(
                        "<SETTLE [^>]*>",
                        "<SECURITY DEPOSITORY_ACCOUNT_ID=\"\" SECURITY_ID=\"\" ISIN=\"\">$0</SECURITY>");
        assertThat(differences(CNT, other)).isEmpty();
    }

    @Test
    void showsAStatedNetThatTheTradesDoNotGive() throws IOException {
        assertThat(differences(CNT, FIN.set("NETTO_Y0", "11509.58"))).containsExactly("- NETTO_Y0 -0.27");
    }

    @Test
    void keepsCurrenciesApart() throws IOException {
        assertThat(differences(CNT.withPattern("(EQOB.*?)KZT", "$1USD"), FIN))
                .contains("- NETTO_Y0 -47890.15", "- NETTO_Y0 47890.15");
    }

    @Test
    void matchesTheOrdersOfAnInternalTransfer() throws IOException {
        assertThat(differences(DELIVERY, RECEIPT)).isEmpty();
        assertThat(differences(DELIVERY, RECEIPT.set("security_q", "1500.5").set("keeping_account", "123")))
                .containsExactly("- security_q 0.50000000", "- account_code null");
    }

    @Test
    void theOrdersOfATransferNameOnePlaceOfSafekeeping() throws IOException {
        assertThat(differences(DELIVERY, RECEIPT.set("keeping_place", "MGTCBEBE")))
                .containsExactly("- keeping_place null");
    }

    @Test
    void aNewAttributeIsHarmless() throws IOException {
        assertThat(differences(CNT.with("<SETTLE ", "<SETTLE NOTE='x' "), FIN)).isEmpty();
    }

    @Test
    void saysWhatItComparedAndWhatItLeftOut() throws IOException {
        Reconciliation outcome = Reconciler.create()
                .reconcile(CNT.withPattern("(KZAP.*?SESSION_NO=\")1", "$12").input(), PRE.input());
        assertThat(String.join(" ", outcome.comparison().orElseThrow().notes()))
                .contains("Positions compared: ", "left out amount to", "182500.00 KZT");
    }

    @Test
    void aSessionWithoutTradesAgreesWithItsEmptyReport() throws IOException {
        Sample empty = FIN.withPattern("(<FIRM [^>]*>).*</FIRM>", "$1</FIRM>");
        assertThat(differences(
                        new Sample("cnt.xml", CNT.text().replace("SESSION_NO=\"1\"", "SESSION_NO=\"2\"")), empty))
                .isEmpty();
        assertThat(differences(CNT, empty)).isNotEmpty();
    }

    @Test
    void countsThePositionsAndTheTradesOfOtherSessions() throws IOException {
        Comparison netted = compared(CNT.withPattern("(KZAP.*?SESSION_NO=\")1", "$12"), PRE);
        assertThat(netted.coverage())
                .isEqualTo(new Coverage(3, 3, 1, new TreeMap<>(Map.of("KZT", new BigDecimal("182500.00")))));
        assertThat(compared(CNT, FIN).notes()).noneMatch(note -> note.matches(".*(amount to|fees).*"));
        assertThat(compared(PRE, FIN).coverage().positions()).isEqualTo(4);
    }

    @Test
    void namesTheSidesByTheirKind() throws IOException {
        assertThat(List.of(compared(FIN, PRE), compared(FIN, CNT), compared(RECEIPT, DELIVERY)))
                .extracting(each -> each.left() + ", " + each.right())
                .containsExactly(
                        "TNT_Ses1_PRE, TNT_Ses1_FIN", "CNT, TNT_Ses1_FIN", "DELFREE A2024000017, RECFREE A2024000017");
    }

    @Test
    void speaksTheLanguageOfItsLocale() throws IOException {
        Comparison russian = Reconciler.create()
                .withLocale(Locale.forLanguageTag("ru"))
                .reconcile(Sample.path(PRE.name()), Sample.path(FIN.name()))
                .comparison()
                .orElseThrow();
        assertThat(russian.notes().get(0)).containsPattern("\\p{IsCyrillic}");
        assertThat(russian.differences().get(0).title()).containsPattern("\\p{IsCyrillic}");
    }

    private static Comparison compared(Sample one, Sample other) throws IOException {
        return Reconciler.create()
                .reconcile(one.input(), other.input())
                .comparison()
                .orElseThrow();
    }

    static Stream<Arguments> strangers() {
        return Stream.of(
                arguments(PRE, FIN.set("FIRM", "OTHER"), "different firms"),
                arguments(CNT, FIN.set("FIRM", "OTHER"), "different firms"),
                arguments(PRE, FIN.set("TRADEDATE", "2024-06-17"), "different days"),
                arguments(CNT, FIN.set("TRADEDATE", "2024-06-17"), "different days"),
                arguments(PRE, SECOND_FIN, "different sessions"),
                arguments(CNT, SECOND_FIN, "different sessions: 1 and 2"),
                arguments(CNT.set("BUY_SELL", "X"), FIN, "unknown code"),
                arguments(CNT, MRC, "cannot be reconciled"),
                arguments(FIN, FIN, "cannot be reconciled"),
                arguments(PRE, FIN.set("POSITION_TYPE", "X"), "unknown code “X”"),
                arguments(renamed(PRE, "SETTLE"), FIN, "TNT_Ses1_PRE has the unknown block OTHER on line 8"),
                arguments(PRE, renamed(FIN, "SETTLE"), "TNT_Ses1_FIN has the unknown block"),
                arguments(CNT, renamed(FIN, "SETTLE"), "cannot tell"),
                arguments(renamed(CNT, "SETTLE"), FIN, "cannot tell"),
                arguments(
                        CNT.withPattern("(<SETTLE [^>]*SESSION_NO=\")1([^>]*>)", "$0$12$2"),
                        FIN,
                        "how much in each. Such trades: 1, the first on line 8."),
                arguments(DELIVERY, DELIVERY, "Both orders are DELFREE"),
                arguments(EXTERNAL, RECEIPT.with("Internal", "External"), "external"));
    }

    @ParameterizedTest
    @MethodSource("strangers")
    void refusesDocumentsThatDoNotBelongTogether(Sample one, Sample other, String reason) throws IOException {
        Reconciliation outcome = Reconciler.create().reconcile(one.input(), other.input());
        assertThat(outcome.agrees()).isFalse();
        assertThat(outcome.refusal().orElseThrow().message()).contains(reason);
    }

    @Test
    void reportsTheErrorsOfADocumentBesideOneThatIsNotRecognised() throws IOException {
        Reconciliation outcome = Reconciler.create()
                .reconcile(
                        new Sample("x.xml", "<X/>").input(),
                        FIN.without("DEBIT_Y0").input());
        assertThat(outcome.refusal()).isEmpty();
        assertThat(outcome.first()).singleElement().matches(Finding::isError);
        assertThat(outcome.second()).extracting(Finding::field).containsExactly("DEBIT_Y0");
    }

    @Test
    void comparesNothingWhenEitherInputHasAnErrorAndReportsBoth() throws IOException {
        Reconciliation outcome = Reconciler.create()
                .reconcile(
                        CNT.without("AMOUNT").input(), FIN.without("DEBIT_Y0").input());
        assertThat(outcome.comparison()).isEmpty();
        assertThat(outcome.first()).extracting(Finding::field).containsExactly("AMOUNT");
        assertThat(outcome.second()).extracting(Finding::field).containsExactly("DEBIT_Y0");
    }
}

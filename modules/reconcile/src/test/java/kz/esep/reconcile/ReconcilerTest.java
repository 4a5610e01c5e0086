package kz.esep.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReconcilerTest {
    private static final Sample CNT = Sample.named("cnt.xml");
    private static final Sample PRE = Sample.named("tnt-ses1-pre.xml");
    private static final Sample FIN = Sample.named("tnt-ses1-fin.xml");
    private static final Sample EXTERNAL = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
    private static final Sample DELIVERY = EXTERNAL.with("External", "Internal");
    private static final Sample RECEIPT = DELIVERY.set("settlement_type", "RECFREE")
            .set("initiator_code", "OTHER")
            .set("account_code", "0040500017")
            .set("sec_account_code", "01")
            .set("keeping_account", "000123")
            .set("sec_keeping_account", "T0001");

    /** Returns the differences, which must not depend on the order of the arguments. */
    private static List<String> differences(Sample one, Sample other) throws IOException {
        Comparison comparison = Reconciler.create()
                .reconcile(one.input(), other.input())
                .comparison()
                .orElseThrow();
        assertThat(Reconciler.create().reconcile(other.input(), one.input()).comparison())
                .contains(comparison);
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
        assertThat(Reconciler.create()
                        .reconcile(CNT.input(), PRE.input())
                        .comparison()
                        .orElseThrow()
                        .notes())
                .anyMatch(note -> note.contains("fees"));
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

    private static Sample renamed(Sample report, String block) {
        return new Sample(report.name(), report.text().replace("<" + block + " ", "<OTHER "));
    }

    static Stream<Arguments> strangers() {
        return Stream.of(
                arguments(PRE, FIN.set("FIRM", "OTHER"), "different firms"),
                arguments(CNT, FIN.set("FIRM", "OTHER"), "different firms"),
                arguments(PRE, FIN.set("TRADEDATE", "2024-06-17"), "different days"),
                arguments(CNT, FIN.set("TRADEDATE", "2024-06-17"), "different days"),
                arguments(PRE, Sample.named("tnt-ses2-fin.xml"), "different sessions"),
                arguments(CNT, Sample.named("tnt-ses2-fin.xml"), "different sessions"),
                arguments(CNT.set("BUY_SELL", "X"), FIN, "unknown code"),
                arguments(CNT, Sample.named("mrc.xml"), "cannot be reconciled"),
                arguments(renamed(PRE, "SETTLE"), renamed(FIN, "SETTLE"), "cannot tell"),
                arguments(renamed(CNT, "SETTLE"), FIN, "cannot tell"),
                arguments(
                        CNT.withPattern("(<SETTLE [^>]*SESSION_NO=\")1([^>]*>)", "$0$12$2"),
                        FIN,
                        "does not say how much"),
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
    void comparesNothingWhenEitherInputHasAnErrorAndReportsBoth() throws IOException {
        Reconciliation outcome = Reconciler.create()
                .reconcile(
                        CNT.without("AMOUNT").input(), FIN.without("DEBIT_Y0").input());
        assertThat(outcome.comparison()).isEmpty();
        assertThat(outcome.first()).extracting(Finding::field).containsExactly("AMOUNT");
        assertThat(outcome.second()).extracting(Finding::field).containsExactly("DEBIT_Y0");
    }
}

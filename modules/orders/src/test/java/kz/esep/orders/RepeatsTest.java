package kz.esep.orders;

import static kz.esep.orders.Desk.said;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import kz.esep.core.Format;
import kz.esep.core.Result;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ordinary ways to pay twice. */
class RepeatsTest extends OnBothDatabases {
    private static final Format<?> XML24 = KaseDerivatives.XML24;
    private static final Sample DATED = Desk.MONEY.with("36,", ",");
    private static final Sample UNDATED = DATED.with("14.06.2024 11:05:00", "");
    private static final Sample TRANSFER = Desk.SECURITIES.with("A2024000017,2024-06-14", ",");
    private static final Sample ORDER = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 6, 14);

    @BeforeEach
    void issueTheExamples() throws IOException {
        desk.issuer().create(XML24, Desk.MONEY.input()).orElseThrow();
        desk.issuer().create(ItsCsd.PP61B, Desk.SECURITIES.input()).orElseThrow();
    }

    @Test
    void correctingWhatMovesNothingIsNoNewOrder() throws IOException {
        assertThat(said(desk.issuer()
                        .create(XML24, UNDATED.with("Әбенов", "Абенов").input())))
                .containsExactly("error DUPLICATE");
        assertThat(said(desk.issuer()
                        .create(ItsCsd.PP61B, TRANSFER.with("№ 17", "№ 71").input())))
                .containsExactly("error DUPLICATE");
        assertThat(desk.files()).hasSize(2);
    }

    @Test
    void correctingWhereTheMoneyGoesNamesTheEarlierFile() throws IOException {
        Result<Batch> result = desk.issuer()
                .create(XML24, UNDATED.with("KZ48722S000000010424", "").input());
        assertThat(said(result)).containsExactly("warning SIMILAR-ORDER");
        assertThat(result.findings().get(0).message()).contains("XML24ALTYN36.xml");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 400})
    void anOldTableWithItsTimeIsRefusedAtAnyAge(int days) throws IOException {
        assertThat(said(desk.after(days).create(XML24, DATED.input())))
                .containsExactlyInAnyOrder("error DUPLICATE", "warning NOT-TODAY");
        assertThat(said(desk.after(days).allowingDuplicates().create(XML24, DATED.input())))
                .containsExactlyInAnyOrder("warning DUPLICATE", "warning NOT-TODAY");
    }

    @ParameterizedTest
    @CsvSource({"0, error DUPLICATE", "1, warning REPEATED-ORDER", "7, warning REPEATED-ORDER", "8, ''"})
    void aWithdrawalMayRecur(int days, String expected) throws IOException {
        assertThat(String.join(", ", said(desk.after(days).create(XML24, UNDATED.input()))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {-30, 1, 30})
    void actingOnAnotherDayDoesNotHideTodaysOrder(int days) throws IOException {
        assertThat(said(desk.issuer().actingOn(FIRST_DAY.plusDays(days)).create(XML24, UNDATED.input())))
                .containsExactly("error DUPLICATE");
    }

    @Test
    void aTransferOfSecuritiesStandsUntilItIsCancelled() throws IOException {
        assertThat(said(desk.after(3).create(ItsCsd.PP61B, TRANSFER.input()))).containsExactly("error DUPLICATE");
        desk.after(3).cancel(ORDER.input()).orElseThrow();
        assertThat(said(desk.after(3).create(ItsCsd.PP61B, TRANSFER.input()))).isEmpty();
        assertThat(said(desk.after(4).create(ItsCsd.PP61B, TRANSFER.input()))).containsExactly("error DUPLICATE");
    }

    @Test
    void anOrderIsCancelledOnceOnAnyDay() throws IOException {
        desk.issuer().cancel(ORDER.input()).orElseThrow();
        assertThat(said(desk.after(1).cancel(ORDER.input()))).containsExactly("error DUPLICATE");
        assertThat(said(desk.after(1).allowingDuplicates().cancel(ORDER.input())))
                .containsExactly("warning DUPLICATE");
    }

    @Test
    void cancellingAForeignOrderDoesNotMoveTheSeries() throws IOException {
        desk.issuer()
                .cancel(ORDER.set("instr_numb", "Z900").set("security_q", "3").input())
                .orElseThrow();
        desk.issuer()
                .cancel(ORDER.set("instr_numb", "Z901").set("security_q", "4").input(), "Z950")
                .orElseThrow();
        desk.issuer()
                .create(ItsCsd.PP61B, TRANSFER.with(",1500,", ",5,").input())
                .orElseThrow();
        assertThat(desk.ledger().entries())
                .extracting(LedgerEntry::number)
                .endsWith("A2024000018", "Z950", "A2024000019");
    }

    @Test
    void strictRefusesAWarningButNotAnAllowedDuplicate() throws IOException {
        assertThat(said(desk.after(1).strict().create(XML24, UNDATED.input())))
                .containsExactly("warning REPEATED-ORDER", "error STRICT");
        assertThat(desk.files()).hasSize(2);
        assertThat(said(desk.issuer().strict().allowingDuplicates().create(XML24, UNDATED.input())))
                .containsExactly("warning DUPLICATE");
    }

    @Test
    void aReviewIssuesWhatItShowedOrNothing() throws IOException {
        Review overtaken = desk.issuer().review(XML24, Desk.table(",,1"));
        Review first = desk.issuer().review(XML24, Desk.table(",,2"));
        assertThat(desk.files()).hasSize(2);

        assertThat(first.issue().orElseThrow()).isEqualTo(first.preview().orElseThrow());
        assertThat(said(overtaken.issue())).containsExactly("error CHANGED");
        assertThat(said(first.issue())).endsWith("error CHANGED");
        assertThat(desk.files()).hasSize(3);
    }
}

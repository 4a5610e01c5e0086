package kz.esep.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.Finding;
import kz.esep.reconcile.Difference;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;

class DayTest extends OnBothDatabases {
    private static final Sample PRE = Sample.named("tnt-ses1-pre.xml");
    private static final String OTHER = "<GROUP TRADE_ACCOUNT_ID='S+ALTYN00002'><POSTYPES POSITION_TYPE='C'>"
            + "<CURRENCY BANK_ACCOUNT_ID='B2' CURRENCY_ID='USD'><SETTLE DEBIT_Y0='7' CREDIT_Y0='0' NETTO_Y0='-7'/></CURRENCY></POSTYPES></GROUP></FIRM>";

    private Day day() throws IOException {
        return archive.day(DAY);
    }

    @Test
    void aFinalReportOfOneAccountReplacesOnlyThatPartOfAPreliminaryOne() throws IOException {
        load(PRE.with("</FIRM>", OTHER), FIN);
        assertThat(cash(day())).containsExactly("PAY 7.00 USD preliminary", "RECEIVE 11509.85 KZT");
        assertThat(day().attention()).isEmpty();
    }

    @Test
    void aFinalReportThatNamesNoAccountIsUnclearUntilAccepted() throws IOException {
        long id =
                load(PRE, FIN.withPattern("(?s)<GROUP.*</GROUP>", "")).report().id();
        assertThat(day().dues()).isEmpty();
        assertThat(kinds(day().attention())).containsExactly(Remark.Kind.UNCLEAR);
        assertThat(changes(day().attention().get(0))).contains("PAY 170990.15 KZT > nothing");

        archive.accept(id);
        assertThat(day().attention()).isEmpty();
    }

    @Test
    void aLaterReportOfFewerAccountsIsUnclearAndAcceptingItSaysWhatIsDropped() throws IOException {
        Loaded fewer = load(FIN.with("</FIRM>", OTHER), FIN);
        assertThat(fewer.outcome()).isEqualTo(Loaded.Outcome.UNCLEAR);
        assertThat(day().dues()).isEmpty();

        assertThat(archive.lostByAccepting(fewer.others().get(0).id())).isEmpty();
        assertThat(archive.lostByAccepting(fewer.report().id()))
                .containsExactly(new Cover("ALTYN", "S+ALTYN00002", "1"))
                .isEqualTo(archive.accept(fewer.report().id()));
        assertThat(cash(day())).containsExactly("RECEIVE 11509.85 KZT corrected");
    }

    @Test
    void filesHandedOverTogetherKeepTheirNamesAndEachChangeIsANewRevision() throws IOException {
        Map<Path, String> names = new LinkedHashMap<>();
        names.put(save(FIN), "day/a.xml");
        names.put(save(FIN.with("</FIRM>", OTHER)), "day/b.xml");
        archive.prepare();
        List<String> revisions = new ArrayList<>(List.of(archive.revision()));
        archive.loadTogether(names, null, loaded -> {});
        assertThat(day().reports()).extracting(ArchivedReport::name).containsExactly("day/a.xml", "day/b.xml");
        assertThat(kinds(day().attention())).containsExactly(Remark.Kind.UNCLEAR);
        revisions.add(archive.revision());
        archive.accept(2);
        revisions.add(archive.revision());
        archive.remove(2);
        revisions.add(archive.revision());
        archive.loadTogether(names, null, loaded -> {});
        assertThat(day().reports()).hasSize(2);
        revisions.add(archive.revision());
        assertThat(revisions).doesNotHaveDuplicates().endsWith(archive.revision());
    }

    @Test
    void aLaterReportOfMoreAccountsCorrectsAndIsShownUntilAccepted() throws IOException {
        Loaded more = load(FIN, FIN.with("</FIRM>", OTHER));
        assertThat(more.outcome()).isEqualTo(Loaded.Outcome.CORRECTION);
        assertThat(changes(day().attention().get(0))).containsExactly("nothing > PAY 7.00 USD");

        archive.accept(more.report().id());
        assertThat(day().attention()).isEmpty();
        archive.remove(more.report().id());
        assertThat(cash(day())).containsExactly("RECEIVE 11509.85 KZT");
    }

    @Test
    void aCorrectionOfAnEarlierDayIsShownOnTheDayOnWhichItComes() throws IOException {
        load(FIN);
        archive = archive.withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(3)));
        load(FIN.with("</FIRM>", OTHER));
        assertThat(kinds(archive.day(DAY.plusDays(3)).attention())).containsExactly(Remark.Kind.CORRECTION);
        assertThat(archive.day(DAY.plusDays(3)).dues()).isEmpty();
        assertThat(archive.dayBefore(DAY.plusDays(3))).contains(DAY);
    }

    @Test
    void aNegativeDebitIsNoMoneyToReceive() throws IOException {
        load(PRE, FIN.set("DEBIT_Y0", "-253390.15"));
        assertThat(cash(day())).isEmpty();
        assertThat(kinds(day().attention())).containsExactly(Remark.Kind.DOUBT);
        assertThat(day().attention().get(0).details())
                .singleElement()
                .asString()
                .contains("-253390.15");
    }

    @Test
    void tradesAreReconciledOnlyOnTheAccountsThatBothReportsHave() throws IOException {
        load(CNT, FIN.with("</FIRM>", OTHER));
        assertThat(day().attention()).isEmpty();

        archive.accept(load(CNT.set("AMOUNT", "205500.01")).report().id());
        assertThat(kinds(day().attention())).containsExactly(Remark.Kind.MISMATCH);
        assertThat(day().attention().get(0).differences())
                .extracting(Difference::change)
                .containsExactly(new BigDecimal("0.01"));
    }

    @Test
    void aFinalReportThatNamesNoAccountIsHeldAgainstTheTrades() throws IOException {
        load(CNT, FIN.withPattern("(?s)<GROUP.*</GROUP>", ""));

        assertThat(kinds(day().attention())).containsExactly(Remark.Kind.MISMATCH);
    }

    @Test
    void aSecondCorrectionDoesNotHideWhatTheFirstChanged() throws IOException {
        Sample more = FIN.with("</FIRM>", OTHER);
        load(FIN, more, more.with("'7'", "'8'").with("'-7'", "'-8'"));

        assertThat(day().attention())
                .map(OnBothDatabases::changes)
                .containsExactly(List.of("PAY 7.00 USD > PAY 8.00 USD"), List.of("nothing > PAY 8.00 USD"));
        archive.accept(3);
        assertThat(day().attention()).isEmpty();
    }

    @Test
    void tradesOfTwoSessionsAreTwoReports() throws IOException {
        assertThat(load(CNT, new Sample("second.xml", CNT.text().replace("SESSION_NO=\"1\"", "SESSION_NO=\"2\"")))
                        .outcome())
                .isEqualTo(Loaded.Outcome.NEW);
    }

    @Test
    void oneLegOnAnotherDayDoesNotMoveAReport() throws IOException {
        Loaded loaded = load(CNT.set("SETTLEDATE", "2024-06-26"));

        assertThat(loaded.report().day()).isEqualTo(DAY);
        assertThat(loaded.findings()).extracting(Finding::rule).contains("SEVERAL-DAYS");
    }

    @Test
    void aCorrectionOfTradesShowsTheRowsThatDiffer() throws IOException {
        load(CNT, CNT.set("AMOUNT", "205500.01"));
        assertThat(day().attention().get(0).details())
                .containsExactly(
                        "Rows only in the earlier report: 1. Only in the later: 1.",
                        "Earlier, line 9: TRADE_NO=4100000001, AMOUNT=205500.00, SESSION_NO=1",
                        "Later, line 9: TRADE_NO=4100000001, AMOUNT=205500.01, SESSION_NO=1");
    }

    @Test
    void aTradeThatIsRepeatedInEveryFieldGetsAWarning() throws IOException {
        String trade = CNT.text().replaceFirst("(?s).*?(<RECORDS .*?</RECORDS>).*", "$1");
        assertThat(load(CNT.with(trade, trade + trade.replace("4100000001", "4100000009")))
                        .findings())
                .isEmpty();
        assertThat(load(CNT.with(trade, trade + trade)).findings())
                .extracting(Finding::rule)
                .containsExactly("REPEATED-ROW");
        assertThat(day().notes())
                .singleElement()
                .satisfies(note -> assertThat(note.message()).contains("in every field: 1"));
    }

    @Test
    void anExpectedReportIsMissedOnWorkingDaysUpToToday() throws IOException {
        archive = archive.expecting(List.of("mrc", "TNT_Ses1_FIN:ALTYN", "TNT_Ses1_FIN:BEREK"));
        load(FIN);
        assertThat(day().attention())
                .extracting(Remark::message)
                .containsExactly(
                        "The expected report mrc has not come.",
                        "The expected report TNT_Ses1_FIN:BEREK has not come.");
        assertThat(archive.day(DAY.minusDays(5)).attention()).isEmpty();
        assertThat(archive.day(DAY.plusDays(3)).attention()).isEmpty();
        assertThatThrownBy(() -> archive.expecting(List.of("MCR"))).hasMessageContaining("MCR");
    }

    @Test
    void twoOrdersThatMayBeOneTransferAreComparedWithoutAnAlarm() throws IOException {
        Sample delivery =
                Sample.named("CCPSD_DCLIENT_A2024000017.xml").withPattern("External Transfer", "Internal Transfer");
        load(delivery, delivery.set("settlement_type", "RECFREE").set("security_q", "7"));
        assertThat(day().attention()).isEmpty();
        assertThat(day().notes())
                .singleElement()
                .satisfies(note -> assertThat(note.differences())
                        .extracting(Difference::field)
                        .contains("security_q"));
    }
}

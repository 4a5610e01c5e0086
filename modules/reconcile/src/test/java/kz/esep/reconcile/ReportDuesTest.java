package kz.esep.reconcile;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportDuesTest {
    private static ReportDues of(Sample report) throws IOException {
        return ReportDues.of(report.input(), Locale.ENGLISH).orElseThrow();
    }

    private static List<String> lines(Sample report) throws IOException {
        return of(report).dues().stream()
                .map(due -> Stream.of(
                                due.section(),
                                due.action(),
                                due.signedAmount(),
                                due.unit(),
                                due.cash() ? "cash" : "",
                                due.firm(),
                                due.account(),
                                due.subAccount(),
                                due.about(),
                                due.deadline())
                        .map(String::valueOf)
                        .filter(part -> !part.isEmpty())
                        .collect(joining(" ")))
                .toList();
    }

    @Test
    void eachFundToRestoreIsAContributionWithItsDeadline() throws IOException {
        Sample funds = Sample.named("clearing-funds.xml");
        assertThat(lines(funds))
                .containsExactly(
                        "CONTRIBUTION PAY -870000.25 KZT cash ALTYN Contribution to restore 2024-06-17T12:00:00",
                        "CONTRIBUTION PAY -310500.40 KZT cash ALTYN Reserve fund to restore 2024-06-21");
        assertThat(lines(funds.set("RESERVE_TO_RESTORE", "0.00"))).hasSize(1);
    }

    @Test
    void incomeIsPaidOrReceivedAsItsDirectionSays() throws IOException {
        Sample income = Sample.named("rfn.xml");
        assertThat(lines(income))
                .containsExactly("INCOME PAY -76140.00 KZT cash ALTYN S+ALTYN00001 ALTYN0000001 HSBK KZ000A0LE0S4");
        assertThat(lines(income.set("DEBIT_CREDIT", "C")))
                .singleElement()
                .asString()
                .startsWith("INCOME RECEIVE 76140.00");
    }

    @Test
    void theComingDaysAreNettedEachByItself() throws IOException {
        String cash = "<RECORDS SECURITY_ID=\"\"";
        Sample pending = Sample.named("tnf.xml")
                .with(
                        cash,
                        "<RECORDS DEBIT_NETTO_Y0='0' CREDIT_NETTO_Y0='100.00' SETTLEDATE='2024-06-18'/>"
                                + "<RECORDS DEBIT_NETTO_Y0='7' CREDIT_NETTO_Y0='0' SETTLEDATE='2024-06-17'/>" + cash);
        assertThat(lines(pending))
                .containsExactly(
                        "COMING PAY -7.00 KZT cash ALTYN S+ALTYN00001 ALTYN0000001 2024-06-17",
                        "COMING PAY -41000.00 KZT cash ALTYN S+ALTYN00001 ALTYN0000001 2024-06-18",
                        "COMING RECEIVE 200 HSBK KZ000A0LE0S4 ALTYN S+ALTYN00001 000012345678 2024-06-18");
    }

    @ParameterizedTest
    @CsvSource({
        "tnt-ses1-fin.xml, DEBIT_Y0, -253390.15, -253390.15",
        "tnt-ses1-fin.xml, CREDIT_Y0, -1.00, -1.00",
        "mrc.xml, MARGINCALL, -5.00, -5.00",
        "rfn.xml, REFUND_SUM, -76140.00, -76140.00",
        "rfn.xml, DEBIT_CREDIT, X, X",
        "tnf.xml, DEBIT_NETTO_Y0, -41100.00, -41100.00",
        "clearing-funds.xml, GUARANTEE_TO_RESTORE, -1.00, -1.00"
    })
    void aFigureWithoutAKnownMeaningIsNamedAndLeftOut(String name, String field, String value, String named)
            throws IOException {
        Sample report = Sample.named(name);
        ReportDues doubtful = of(report.set(field, value));

        assertThat(doubtful.doubts()).singleElement().asString().contains(named);
        assertThat(doubtful.dues())
                .hasSize(of(report).dues().size() - 1)
                .isSubsetOf(of(report).dues());
    }

    @Test
    void anUnknownKindOfPositionLeavesNoDue() throws IOException {
        ReportDues doubtful = of(Sample.named("tnf.xml").set("POSITION_TYPE", "X"));
        assertThat(doubtful.dues()).isEmpty();
        assertThat(doubtful.doubts()).hasSize(1);
    }

    @Test
    void tradesAndBrokenFilesHaveNoDues() throws IOException {
        assertThat(Stream.of("CNT", "RFN", "TNT_Ses2_PRE").map(ReportDues::areIn))
                .containsExactly(false, true, true);
        assertThat(ReportDues.of(Sample.named("cnt.xml").input(), Locale.ENGLISH))
                .isEmpty();
        assertThat(ReportDues.of(Sample.named("mrc.xml").without("MARGINCALL").input(), Locale.ENGLISH))
                .isEmpty();
    }
}

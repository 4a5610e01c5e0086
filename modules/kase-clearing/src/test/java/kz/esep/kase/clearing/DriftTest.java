package kz.esep.kase.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Row;
import kz.esep.core.model.Severity;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriftTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TRADE_TYPE=|NEW_ONE=\"1\" TRADE_TYPE=|UNKNOWN-FIELD",
                "<SETTLE |<FEE A=\"1\"><PART/></FEE><SETTLE |UNKNOWN-BLOCK",
                "BUY_SELL=\"B\"|BUY_SELL=\"X\"|UNKNOWN-CODE",
                "\"Y2\"|\"Y0/Yc30\"|TOO-LONG"
            },
            ignoreLeadingAndTrailingWhitespace = false)
    void givesOneWarningWithACount(String old, String replacement, String rule) throws IOException {
        Input report =
                Reports.withTrades(Reports.CNT.with(old, replacement), 2345).input();
        List<Row> rows = new ArrayList<>();
        assertThat(KaseClearing.CNT.rows(report, rows::add).findings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.rule()).isEqualTo(rule);
                    assertThat(finding.severity()).isEqualTo(Severity.WARNING);
                    assertThat(finding.message()).contains("2345 times");
                });
        assertThat(rows).hasSize(2348);
    }

    @Test
    void anUnknownCodeIsNeverNullAndIsNotWritten() throws IOException {
        CntReport report =
                KaseClearing.CNT.read(Reports.CNT.set("BUY_SELL", "X").input()).orElseThrow();
        assertThat(Reports.firstTrade(report).getSide()).isEqualTo(Side.UNRECOGNIZED);
        assertThat(Reports.firstTrade(report).getSideText()).isEqualTo("X");
        assertThat(KaseClearing.CNT.render(report).isValid()).isFalse();
    }

    @Test
    void knownBlocksInsideAnUnknownOneAreNotTakenForData() throws IOException {
        Sample withExtra = Reports.CNT.withPattern("<RECORDS .*?</RECORDS>", "$0<CANCELLED>$0</CANCELLED>");
        assertThat(KaseClearing.CNT.read(withExtra.input()).orElseThrow()).isEqualTo(Reports.clean());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<BOARD .*</BOARD>|<CLIENT>$0</CLIENT>|HIDDEN-BLOCK",
                "</CNT>|</CNT><CNT/>|SECOND-DOCUMENT",
                "<BOARD |<RECORDS/><BOARD |MISPLACED-BLOCK",
                "AMOUNT=|amount=\"1\" AMOUNT=|FIELD-TWICE"
            },
            ignoreLeadingAndTrailingWhitespace = false)
    void driftThatWouldLoseDataIsAnError(String regex, String replacement, String rule) throws IOException {
        assertThat(Reports.findings(Reports.CNT.withPattern(regex, replacement).input()))
                .filteredOn(Finding::isError)
                .extracting(Finding::rule)
                .containsExactly(rule);
    }
}

package kz.esep.constructs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import kz.esep.core.Finding;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlTotalsTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.30|0.3|''",
                "0.20|0.21|TOTALS-01.*The deals give 0.31.",
                "SIDE=\"S\"|SIDE=\"B\"|TOTALS-01.*5.30.",
                "USD|KZT|TOTALS-01.*7.30.",
                "7.00|1000.01|TOTALS-02.*",
                "<DEALS>1|<DEALS>4|TOTALS-03.*There are 1.",
                "0.20|much|BAD-VALUE[^;]*"
            })
    void aRuleSeesTheBlocksInsideItsOwn(String old, String replacement, String expected) throws IOException {
        assertThat(said(Fixture.TOTALS.example().with(old, replacement))).matches(expected);
    }

    @Test
    void nothingAddsUpToZero() throws IOException {
        assertThat(said(new Sample("empty.xml", "<TOTALS BOUGHT='0'/>"))).matches("TOTALS-02[^;]*");
    }

    @Test
    void objectsAreHeldToTheSameTotals() throws IOException {
        Totals totals = Constructs.TOTALS.read(Fixture.TOTALS.example().input()).orElseThrow();
        assertThat(Constructs.TOTALS.render(totals).isValid()).isTrue();
        assertThat(Constructs.TOTALS.render(totals.withBought(BigDecimal.ONE)).findings())
                .extracting(Finding::rule)
                .containsExactly("TOTALS-01");
    }

    private static String said(Sample document) throws IOException {
        return Constructs.TOTALS.read(document.input()).findings().stream()
                .map(finding -> finding.rule() + " " + finding.message())
                .collect(joining(";"));
    }
}

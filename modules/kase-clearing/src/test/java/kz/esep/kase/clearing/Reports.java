package kz.esep.kase.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.testkit.Sample;

/** The CNT example, and what reading it gives. */
final class Reports {
    static final Sample CNT = Sample.named("cnt.xml");

    private Reports() {}

    static CntReport clean() throws IOException {
        return KaseClearing.CNT.read(CNT.input()).orElseThrow();
    }

    static Trade firstTrade(CntReport report) {
        return report.getFirms()
                .get(0)
                .getBoards()
                .get(0)
                .getCurrencies()
                .get(0)
                .getSecurities()
                .get(0)
                .getTrades()
                .get(0);
    }

    static List<Finding> findings(Input input) throws IOException {
        return Formats.installed().validate(input).findings();
    }

    static Finding only(Input input) throws IOException {
        List<Finding> findings = findings(input);
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    /** Returns the example with its first trade repeated, which takes it past the size at which a second thread starts. */
    static Sample withTrades(Sample report, int count) {
        return report.withPattern("<RECORDS .*?</RECORDS>", "$0\n".repeat(count));
    }
}

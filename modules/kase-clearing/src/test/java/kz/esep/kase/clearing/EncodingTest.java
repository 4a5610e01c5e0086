package kz.esep.kase.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Severity;
import kz.esep.core.support.CodePages;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static Input saved(Sample report, String declared, String actual, String mark) {
        return Input.of((mark + report.with("utf-8", declared).text())
                .getBytes(CodePages.forLabel(actual).orElseThrow()));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,UTF-8,true,0",
        "UTF-16,UTF-16LE,true,0",
        "UTF-16,UTF-16BE,true,0",
        "utf-16,UTF-16LE,false,0",
        "UTF-16BE,UTF-16BE,false,0",
        "KZ-1048,KZ-1048,false,0",
        "STRK1048-2002,KZ-1048,false,0",
        "PTCP154,PT154,false,0",
        "utf-8,UTF-16LE,true,1",
        "windows-1251,UTF-8,false,1",
        "KZ-1048,UTF-8,false,1",
        "ISO-8859-1,UTF-8,false,1",
        "UTF-16,UTF-8,false,1",
        "no-such,UTF-8,false,1"
    })
    void readsWhatTheBytesLeaveNoDoubtAbout(String declared, String actual, boolean mark, int warnings)
            throws IOException {
        Result<CntReport> result = KaseClearing.CNT.read(saved(Reports.CNT, declared, actual, mark ? "\uFEFF" : ""));
        assertThat(result.orElseThrow()).isEqualTo(Reports.clean());
        assertThat(result.findings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "utf-8,KZ-1048",
        "windows-1251,KZ-1048",
        "windows-1251,PT154",
        "KZ-1048,PT154",
        "PT154,KZ-1048",
        "ISO-8859-1,KZ-1048"
    })
    void refusesWhatIsInDoubt(String declared, String actual) throws IOException {
        Finding finding = Reports.only(saved(Reports.CNT, declared, actual, ""));
        assertThat(List.<Object>of(finding.rule(), finding.severity())).containsExactly("ENCODING", Severity.ERROR);
        assertThat(finding.line()).isBetween(4, 6);
    }

    @Test
    void decidesOnLettersThatComeLongAfterTheStart() throws IOException {
        Sample late = Reports.CNT.with("<CNT>", "<CNT>" + "<!-- padding -->\n".repeat(40_000));
        assertThat(KaseClearing.CNT
                        .read(saved(late, "windows-1251", "UTF-8", ""))
                        .orElseThrow())
                .isEqualTo(Reports.clean());
        assertThat(KaseClearing.CNT.read(saved(late, "KZ-1048", "KZ-1048", "")).orElseThrow())
                .isEqualTo(Reports.clean());
    }

    @ParameterizedTest
    @ValueSource(strings = {"РђР»С‚С‹РЅ", "Ð°Ð»Ñ‚Ñ‹Ð½", "Àëòûí", "?ріс", "Халы?", "А\uFFFDты", "Н±рлан", "бМФЩО"})
    void textThatWasGarbledEarlierIsNotPassedSilently(String name) throws IOException {
        assertThat(Reports.only(Reports.CNT.set("FIRM_NAME", name).input()).rule())
                .isEqualTo("GARBLED-TEXT");
    }
}

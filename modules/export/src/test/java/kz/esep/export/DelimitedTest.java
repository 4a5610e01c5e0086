package kz.esep.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kz.esep.core.support.CodePages;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTest {
    private static final Export CSV = Export.to(Target.CSV);

    @Test
    void givesEachInnermostBlockARowWithItsAncestorsFirst() throws IOException {
        List<Map<String, String>> rows = Exports.rows(CSV, Sample.named("tnt-ses1-fin.xml"));
        assertThat(rows.get(0).keySet())
                .startsWith("REPORT")
                .containsSubsequence("TRADEDATE", "FIRM", "POSITION_TYPE", "CURRENCY_ID", "SECURITY_ID", "NETTO_Y0");
        assertThat(rows)
                .extracting("REPORT", "SECURITY_ID", "NETTO_Y0")
                .containsExactly(
                        tuple("TNT_Ses1_FIN", "", "11509.85"),
                        tuple("TNT_Ses1_FIN", "HSBK", "600.00"),
                        tuple("TNT_Ses1_FIN", "KZAP", "-10.00"),
                        tuple("TNT_Ses1_FIN", "MUM108_0015", "50.00"));
    }

    @Test
    void aBlockWithoutChildrenKeepsNoValueOfTheRowBefore() throws IOException {
        Sample report =
                Exports.CNT.withPattern("(AMOUNT=\"82400.00\">).*?/>", "$1").with(" SECURITY_NAME=\"Қазатом\"", "");
        assertThat(Exports.rows(CSV, report))
                .extracting("SECURITY_NAME", "SETTLEDATE")
                .startsWith(tuple("Халық", "2024-06-14"), tuple("Халық", ""), tuple("", "2024-06-14"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+7", "-A1", "@SUM(A1)"})
    void guardsTextThatWouldRunAsAFormulaUnlessRaw(String name) throws IOException {
        Sample report = Exports.CNT.set("FIRM_NAME", name);
        assertThat(Exports.rows(CSV, report).get(0)).containsEntry("FIRM_NAME", "'" + name);
        assertThat(Exports.text(Export.to(Target.TXT), report)).contains("\t'" + name + "\t");
        assertThat(Exports.rows(CSV.raw(), report).get(0)).containsEntry("FIRM_NAME", name);
    }

    @Test
    void passesAnUnknownCodeOnAsWritten() throws IOException {
        for (Target target : List.of(Target.CSV, Target.JSON, Target.XML, Target.HTML)) {
            assertThat(Exports.text(Export.to(target), Exports.CNT.set("BUY_SELL", "qQ")))
                    .contains("qQ");
        }
    }

    @Test
    void followsItsOptions() throws IOException {
        byte[] bytes = Exports.bytes(
                CSV.withDelimiter(';').withDecimalComma().withEncoding(CodePages.KZ_1048), Exports.CNT.input());
        assertThat(new String(bytes, CodePages.KZ_1048)).contains(";«Алтын Өріс» АҚ;", ";205,500000;1000;205500,00;");
        assertThat(Exports.text(CSV.withByteOrderMark(), Exports.CNT))
                .startsWith("\uFEFFREPORT,")
                .endsWith("\r\n");
    }

    @Test
    void refusesACharacterThatTheEncodingLacks() throws IOException {
        assertThat(Exports.refusal(CSV.withEncoding(CodePages.WINDOWS_1251), Exports.CNT.input())
                        .message())
                .contains("FIRM_NAME", "Ө Қ");
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void anErrorInTheLastRowLeavesTheOldFileAlone(Target target, @TempDir Path folder) throws IOException {
        Path old = Files.writeString(folder.resolve("out"), "old");
        assertThat(Export.to(target)
                        .convert(Exports.CNT.with("47890.15", "x").input(), old)
                        .isValid())
                .isFalse();
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out");
    }
}

package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
    private static final Sample CNT = Sample.named("cnt.xml");

    @TempDir
    Path folder;

    @Test
    void validatesAFolderInOrderAndGoesOnPastBadFiles() throws IOException {
        for (int i = 10; i < 60; i++) {
            Files.write(folder.resolve("есеп" + i + ".xml"), i % 10 == 0 ? new byte[0] : CNT.bytes());
        }
        Ran ran = Cli.run("validate", folder, folder.resolve("absent.xml"), Sample.path("mrc.xml"));
        List<String> lines = ran.expect(2).lines().toList();
        assertThat(lines.subList(0, 50))
                .isSorted()
                .first()
                .asString()
                .endsWith("есеп10.xml:1:1: error WRONG-FILE: The file is empty.");
        assertThat(lines.subList(50, 52)).last().isEqualTo("Files: 52. Passed: 46. Failed: 6.");
        assertThat(ran.err()).contains("no such file", "absent.xml");
    }

    @Test
    void printsTheDocumentedJsonAndFailsOnWarningsOnlyIfStrict() {
        byte[] report = CNT.set("ISIN", "KZ000A0LE0S5").bytes();
        assertThat(Cli.run(report, Map.of(), "validate", "-", "--output", "json")
                        .expect(0))
                .isEqualToIgnoringWhitespace("""
                {"files": [{"file": "-", "format": "CNT", "valid": true, "findings": [{"rule": "KASE-01", "severity": "warning",
                "line": 7, "column": 11, "path": "/KASE_DOC/CNT/FIRM/BOARD/CURRENCY/SECURITY", "field": "ISIN", "value": "KZ000A0LE0S5",
                "message": "ISIN is “KZ000A0LE0S5”. Its form or check digit is not that of an ISIN."}]}]}""");
        Cli.run(report, Map.of(), "validate", "-", "--strict").expect(1);
    }

    @Test
    void takesItsLanguageFromTheLocaleUnlessTold() {
        assertThat(Cli.run(new byte[0], Map.of("LANG", "kk_KZ.UTF-8"), "validate", "-")
                        .out())
                .contains("Файл бос.");
        assertThat(Cli.run(new byte[0], Map.of("LANG", "kk_KZ.UTF-8"), "--lang", "ru", "validate", "-")
                        .out())
                .contains("Файл пуст.");
    }

    @Test
    void convertsAFolderWithoutLosingOrReplacingAnything() throws IOException {
        CNT.saveIn(folder);
        Files.writeString(
                folder.resolve("cnt.json"),
                Cli.run("convert", Sample.path("mrc.xml"), "--to", "json").expect(0));
        Sample.named("rfn.xml").saveIn(Files.createDirectory(folder.resolve("june")));
        Files.writeString(folder.resolve("bad.xml"), "<");
        for (int run = 0; run < 2; run++) {
            assertThat(Cli.run("convert", folder, "--to", "csv", "-o", folder.resolve("out"))
                            .expect(1)
                            .lines()
                            .map(line -> folder.relativize(Path.of(line)).toString()))
                    .containsExactly("out/cnt.json.csv", "out/cnt.xml.csv", "out/june/rfn.csv");
        }
        assertThat(Cli.run("convert", folder.resolve("cnt.xml"), "--to", "xml", "-o", folder)
                        .err())
                .contains("never overwritten");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "frobnicate|frobnicate",
                "ledger|Name a command",
                "validate|FILE",
                "convert x --to doc|doc",
                "convert x --to pdf|-o FILE",
                "convert x y --to csv|-o DIR",
                "convert x --to json --raw|csv and txt",
                "convert x --to csv --delimiter ab|delimiter",
                "convert x --to csv --encoding klingon|no encoding",
                "formats nope|CNT",
                "template cnt -o t.xlsx|xml24",
                "template xml24 -o t.doc|.xlsx",
                "ledger export|Name an order"
            })
    void aWrongCallGetsAShortMessage(String line, String hint) {
        Ran ran = Cli.run((Object[]) line.split(" ", -1));
        assertThat(ran.expect(2)).isEmpty();
        assertThat(ran.err()).startsWith("esep: ").contains(hint).doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "html", "xlsx", "pdf"})
    void aFailedWriteGetsAShortMessage(String target) {
        var err = new ByteArrayOutputStream();
        var console = new Console(new ByteArrayInputStream(CNT.bytes()), new PipedOutputStream(), err, false);
        assertThat(Esep.run(console, Cli.BARE, "convert", "-", "--to", target, "-o", "-"))
                .isEqualTo(2);
        assertThat(err.toString(UTF_8)).isEqualTo("esep: Reading or writing failed: Pipe not connected\n");
    }

    @Test
    void takesAnOrderFromTemplateToCancellation() {
        Path ledger = folder.resolve("ledger.db");
        Path out = folder.resolve("out");
        Cli.run("template", "pp61b", "-o", folder.resolve("t.xlsx")).expect(0);
        assertThat(Cli.run("template", "xml24", "-o", folder.resolve("t.xlsx")).err())
                .contains("exists already");
        assertThat(Cli.run("create", "PP61B", "--from", Sample.path("pp61b-orders.csv"), "-o", out, "--ledger", ledger)
                        .expect(0))
                .contains("CCPSD_DCLIENT_A2024000017.xml", "Total: 1500 KZ1C00001536");
        Cli.run("cancel", out.resolve("CCPSD_DCLIENT_A2024000017.xml"), "--number", "C1", "-o", out, "--ledger", ledger)
                .expect(0);
        Cli.run("validate", out, "--strict").expect(0);
        assertThat(Cli.run("ledger", "list", "--ledger", ledger).expect(0)).contains("A2024000017", "CANCEL");
        Cli.run("ledger", "--ledger", ledger, "export", "C1", "-o", folder).expect(0);
        assertThat(folder.resolve("CCPSD_DCLIENT_C1.xml")).hasSameBinaryContentAs(out.resolve("CCPSD_DCLIENT_C1.xml"));
        assertThat(Cli.run("ledger", "confirm", "--id", "2", "--ledger", ledger).expect(0))
                .contains("C1");
    }

    @Test
    void reconcilesWithAnExitStatus() {
        assertThat(Cli.run("reconcile", Sample.path("cnt.xml"), Sample.path("tnt-ses1-fin.xml"))
                        .expect(0))
                .startsWith("CNT and TNT_Ses1_FIN agree.");
        assertThat(Cli.run(CNT.bytes(), Map.of(), "reconcile", Sample.path("tnt-ses1-pre.xml"), "-", "--output", "json")
                        .expect(1))
                .contains("KZAP", "\"-182500.00\"");
    }

    @Test
    void describesItselfAndItsFormats() {
        assertThat(Cli.run("--help").expect(0)).contains("validate", "reconcile", "Exit status");
        assertThat(Cli.run("ledger", "export", "--help").expect(0)).contains("--id", "--ledger");
        assertThat(Cli.run("formats", "cnt", "--lang", "kk").expect(0))
                .contains("@AMOUNT", "decimal 20,2", "Сатып алу", "CNT-01");
    }

    @Test
    void aNamedFormatIsTheOnlyOneThatIsRead() {
        Path report = Sample.path("cnt.xml");
        assertThat(Cli.run("validate", "--format", "cnt", report).expect(0)).contains("OK (CNT)");
        assertThat(Cli.run("validate", "--format", "mrc", report).expect(1)).contains("Expected here: MRC.");
        assertThat(Cli.run("convert", "--format", "mrc", report, "--to", "csv").expect(1))
                .isEmpty();
        Cli.run("validate", "--format", "none", report).expect(2);
    }
}

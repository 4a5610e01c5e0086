package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerCommandsTest {
    @TempDir
    Path folder;

    private Ran ledger(Object... arguments) {
        return Cli.run(
                Stream.of(List.of("ledger"), List.of(arguments), List.of("--ledger", folder.resolve("ledger.db")))
                        .flatMap(List::stream)
                        .toArray());
    }

    @Test
    void importsListsAndBacksUp() throws IOException {
        Path sent = Files.createDirectory(folder.resolve("sent"));
        for (String name :
                List.of("XML24ALTYN36.xml", "CCPSD_DCLIENT_A2024000017.xml", "CCPSD_DCLIENT_A2024000018.xml")) {
            Sample.named(name).saveIn(sent);
        }
        assertThat(ledger("import", sent).expect(0)).contains("taken in: 3");
        assertThat(ledger("import", sent).expect(0)).contains("taken in: 0. Known already: 3");
        Ran conflict = ledger(
                "import", Sample.named("XML24ALTYN36.xml").set("AMOUNT", "1.00").saveIn(folder));
        conflict.expect(1);
        assertThat(conflict.err()).contains("The number 36 stands for two different orders");

        assertThat(ledger("list", "--format", "pp61b", "--day", "2024-06-14").expect(0))
                .contains("cancelled by A2024000018")
                .doesNotContain("XML24");
        assertThat(ledger("list", "--text", "80000000", "--output", "json").expect(0))
                .containsOnlyOnce("\"number\"")
                .contains("\"36\"");
        ledger("list", "--format", "pp61").expect(2);

        ledger("backup", folder.resolve("copy.db")).expect(0);
        assertThat(Cli.run("ledger", "list", "--ledger", folder.resolve("copy.db"))
                        .expect(0))
                .isEqualTo(ledger("list").out());
        ledger("backup", folder.resolve("copy.db")).expect(2);
    }

    @Test
    void aFailureToPrintDoesNotPassForAFailureToIssue() throws IOException {
        var closed = OutputStream.nullOutputStream();
        closed.close();
        var err = new ByteArrayOutputStream();
        String[] line = Stream.of(
                        "create",
                        "xml24",
                        "--from",
                        Sample.path("xml24-orders.csv"),
                        "-o",
                        folder.resolve("outbox"),
                        "--ledger",
                        folder.resolve("ledger.db"))
                .map(String::valueOf)
                .toArray(String[]::new);

        assertThat(Esep.run(new Console(InputStream.nullInputStream(), closed, err, false), Map.of(), line))
                .isZero();
        assertThat(err.toString(UTF_8)).contains("The orders were issued: 1", "Do not create them again");
        assertThat(folder.resolve("outbox/XML24ALTYN36.xml")).exists();
    }
}

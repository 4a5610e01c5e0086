package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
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

    private Ran create(String rows, Object... options) throws IOException {
        Path table = Files.writeString(
                folder.resolve("orders.csv"),
                rows.lines()
                        .map(amount -> "ALTYN,KZT," + amount + ",DVOWN,Ли Ян\n")
                        .collect(joining("", "FIRMCODE,CURRENCY,AMOUNT,ACCOUNTTYPE,TRADER\n", "")));
        return Cli.run(Stream.concat(
                        Stream.of(
                                "create",
                                "xml24",
                                "--from",
                                table,
                                "-o",
                                folder.resolve("outbox"),
                                "--ledger",
                                folder.resolve("ledger.db")),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aGrowingTableARestoreAndWhatItForgets() throws IOException {
        create("100").expect(0);
        ledger("backup", folder.resolve("copy.db")).expect(0);
        create("100\n200").expect(1);
        assertThat(create("100\n200", "--only-new").expect(0))
                .contains(
                        "Row 2 is left out. It was issued as XML24ALTYN1.xml",
                        "Total: 200.00 KZT",
                        "Orders written: 1");

        ledger("restore", folder.resolve("copy.db"), "--strict").expect(1);
        ledger("restore", folder.resolve("none.db")).expect(2);
        ledger("restore", folder.resolve("orders.csv")).expect(2);
        Ran restored = ledger("restore", folder.resolve("copy.db"), "--yes");
        assertThat(restored.expect(0)).contains("Orders in it: 1", "ledger.db.replaced-");
        assertThat(restored.err()).contains("The backup lacks XML24ALTYN2.xml");
        Ran stale = create("300", "--strict");
        stale.expect(1);
        assertThat(stale.err()).contains("NOT-IN-LEDGER", "XML24ALTYN2.xml");
    }

    @Test
    void recoversWhatArrivedAndWhatDidNotInOneCall() throws IOException, SQLException {
        create("1\n2\n3\n4").expect(0);
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("ledger.db"));
                Statement crash = connection.createStatement()) {
            crash.executeUpdate("UPDATE orders SET written = 0");
        }
        for (int gone : List.of(1, 3, 4)) {
            Files.delete(folder.resolve("outbox/XML24ALTYN" + gone + ".xml"));
        }

        assertThat(ledger("recover").expect(1))
                .contains("XML24ALTYN3.xml", "Already in place: 1.", "Still unfinished: 3.");
        ledger("recover", "--arrived-up-to", 40, "--write").expect(2);
        assertThat(ledger("recover", "--arrived-up-to", 1, "--write").expect(0))
                .contains("Recorded as arrived: 1. Written: 2.");
        assertThat(folder.resolve("outbox").toFile().list())
                .containsExactlyInAnyOrder("XML24ALTYN2.xml", "XML24ALTYN3.xml", "XML24ALTYN4.xml");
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

        assertThat(Esep.run(new Console(InputStream.nullInputStream(), closed, err, false), Cli.BARE, line))
                .isZero();
        assertThat(err.toString(UTF_8)).contains("The orders were issued: 1", "Do not create them again");
        assertThat(folder.resolve("outbox/XML24ALTYN36.xml")).exists();
    }
}

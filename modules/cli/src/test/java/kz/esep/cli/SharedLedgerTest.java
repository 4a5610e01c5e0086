package kz.esep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.Stream;
import kz.esep.testkit.PostgresServer;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of a ledger in PostgreSQL, with their exit statuses. */
class SharedLedgerTest {
    private static final Path TABLE = Sample.path("xml24-orders.csv");

    @TempDir
    Path folder;

    private String url;

    @BeforeEach
    void makeALedger() throws IOException, SQLException {
        url = PostgresServer.shared().newDatabase();
        assertThat(as("postgres", "ledger", "init", "--approval").expect(0)).contains("need approval");
        PostgresServer.shared().addStaff();
    }

    private Ran as(String login, Object... arguments) {
        return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--ledger", PostgresServer.as(login, url)))
                .toArray());
    }

    @Test
    void aBatchWaitsWithStatus3AndIsWrittenOnlyOnAClearYesOfAnother() {
        assertThat(as("manager", "create", "xml24", "--from", TABLE, "--dry-run")
                        .expect(0))
                .contains("would wait");
        assertThat(as("manager", "create", "xml24", "--from", TABLE, "-o", folder)
                        .expect(3))
                .contains("esep ledger approve 1");
        assertThat(as("clerk1", "create", "xml24", "--from", TABLE, "--only-new")
                        .expect(3))
                .contains("is not out yet", "still wait");
        assertThat(as("auditor", "ledger", "pending", "--output", "json").expect(0))
                .containsIgnoringWhitespaces(
                        "\"batches\":[{\"id\":1,\"maker\":\"manager\"", "\"amount\":\"80000000.50\"");
        assertThat(as("auditor", "ledger", "list").expect(0))
                .contains("waits for approval")
                .doesNotContain("unwritten");
        assertThat(as("manager", "ledger", "export", "36").expect(2)).isEmpty();
        as("manager", "ledger", "approve", 1, "-o", folder, "--yes").expect(2);
        as("approver1", "ledger", "approve", 2, "-o", folder, "--yes").expect(2);
        assertThat(as("approver1", "ledger", "approve", 1, "-o", folder).expect(1))
                .contains("prepared by manager", "Total: 80000000.50 KZT", "note: IBAN");
        assertThat(folder).isEmptyDirectory();

        as("approver1", "ledger", "approve", 1, "-o", folder, "--yes").expect(0);
        assertThat(folder.resolve("XML24ALTYN36.xml")).hasSameBinaryContentAs(Sample.path("XML24ALTYN36.xml"));
        as("approver2", "ledger", "approve", 1, "-o", folder.resolve("other"), "--yes")
                .expect(1);
        as("clerk1", "ledger", "mark", "36", "paid").expect(2);
        as("clerk1", "ledger", "mark", "--id", 1, "accepted", "--note", "one\ntwo")
                .expect(0);
        assertThat(as("auditor", "ledger", "log", "36").expect(0).lines())
                .hasSize(5)
                .last()
                .asString()
                .matches(".*clerk1 +accepted .*one two");
        assertThat(as("auditor", "ledger", "log", "--output", "json").expect(0))
                .containsIgnoringWhitespaces("\"who\":\"approver1\",\"event\":\"approved\",\"order\":null,\"batch\":1");
    }

    @Test
    void aBatchIsRejectedWithAReasonOrWithdrawn() {
        as("clerk1", "cancel", Sample.path("CCPSD_DCLIENT_A2024000017.xml")).expect(3);
        as("clerk1", "create", "xml24", "--from", TABLE).expect(3);
        assertThat(as("clerk1", "ledger", "pending").expect(0)).contains("Cancelled: 1500", "Total: 80000000.50");
        as("approver1", "ledger", "reject", 1, "--reason", " ").expect(2);
        assertThat(as("approver1", "ledger", "reject", 1, "--reason", "No").expect(0))
                .contains("rejected by the approver");
        as("clerk1", "ledger", "withdraw", 1).expect(1);
        assertThat(as("clerk1", "ledger", "withdraw", 2).expect(0)).contains("withdrawn");
        assertThat(as("clerk1", "ledger", "pending").expect(0)).contains("No batch waits");
    }

    @Test
    void aFileMovesWhicheverOfTheTwoTheOptionNames() throws IOException {
        Path file = folder.resolve("ledger.db");
        Cli.run("create", "xml24", "--from", TABLE, "-o", folder, "--ledger", file)
                .expect(0);
        assertThat(Cli.run("ledger", "pending", "--ledger", file).err()).contains("offers no approval");
        Files.createFile(folder.resolve("archive.db"));
        as("clerk1", "ledger", "copy", file).expect(2);
        assertThat(as("postgres", "ledger", "copy", file).err()).contains("archive.db");
        assertThat(Cli.run("ledger", "copy", url, "--ledger", file).expect(0)).contains("There already: 1");
        assertThat(Cli.run("ledger", "list", "--ledger", file).err()).contains("only a record");
        Cli.run("create", "xml24", "--from", TABLE, "-o", folder, "--ledger", file)
                .expect(2);
    }

    @Test
    void theSettingsNameItAndAnUnknownDatabaseWritesNothingAndShowsNoPassword() throws IOException {
        Path settings = Files.writeString(
                folder.resolve("settings.txt"), "ledger = " + PostgresServer.as("clerk1:secret", url));
        assertThat(Cli.run("settings", "--settings", settings).expect(0))
                .contains("postgresql://clerk1@")
                .doesNotContain("secret");
        Cli.run("create", "xml24", "--from", TABLE, "--settings", settings).expect(3);
        url += "_gone";
        Ran ran = as("clerk1:secret", "create", "xml24", "--from", TABLE, "-o", folder.resolve("out"));
        ran.expect(2);
        assertThat(ran.err()).contains("_gone").doesNotContain("secret");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}

package kz.esep.orders;

import static kz.esep.kase.derivatives.KaseDerivatives.XML24;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.testkit.PostgresServer;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each login tries each act that is not its own, through Esep and through plain SQL. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RightsTest {
    private static final String EVERYONE = "clerk1 clerk2 approver1 manager auditor stranger";
    private static final String FORGED =
            "INSERT INTO orders (format, issuer, issuer_key, period, number, day, issued_at, summary, folder,"
                    + " file_name, content, batch, state, cleared) SELECT format, issuer, issuer_key, period, '77', day, issued_at, summary, folder,"
                    + " 'XML24ALTYN77.xml', content, %s FROM orders WHERE id = 2";

    private interface Act {
        void by(Desk desk) throws IOException;
    }

    private Desk firm;
    private LedgerEntry approved;
    private LedgerEntry waiting;
    private LedgerEntry imported;
    private Path waitingFile;
    private List<LogEntry> log;

    /** Batch 1 is approved. Batch 2 of clerk1 and batch 3 of the manager wait, and are of today. */
    @BeforeAll
    void prepareOrders(@TempDir Path folder) throws IOException, SQLException {
        firm = Desk.shared(folder, true);
        firm.issuer().create(XML24, Desk.table("1,,1")).orElseThrow();
        firm.as("approver1").approve(1).orElseThrow();
        Issuer.of(firm.ledger())
                .create(XML24, Desk.table("2,01.01.2026 10:00,2"))
                .orElseThrow();
        Issuer.of(firm.as("manager").ledger()).create(XML24, Desk.table("3,,3")).orElseThrow();
        firm.ledger().importFiles(List.of(Sample.path("XML24ALTYN36.xml")), Locale.ENGLISH);
        approved = firm.ledger().entries().get(0);
        waiting = firm.ledger().entries().get(1);
        imported = firm.ledger().entries().get(3);
        var elsewhere = new Desk(Files.createDirectory(folder.resolve("elsewhere")));
        waitingFile = elsewhere
                .issuer()
                .create(XML24, Desk.table("2,01.01.2026 10:00,2"))
                .orElseThrow()
                .orders()
                .get(0)
                .file();
        firm.ledger().backUpTo(folder.resolve("backup.db"));
        log = firm.ledger().log();
    }

    @AfterEach
    void nothingHasChanged() throws IOException {
        assertThat(firm.as("auditor").ledger().log()).isEqualTo(log);
        assertThat(firm.states())
                .containsExactly(OrderState.ISSUED, OrderState.WAITING, OrderState.WAITING, OrderState.ISSUED);
        assertThat(firm.files()).containsExactly(approved.fileName());
        assertThat(firm.folder().resolve("out")).doesNotExist();
    }

    Stream<Arguments> forbiddenActs() {
        Path out = firm.folder().resolve("out");
        Path backup = firm.folder().resolve("backup.db");
        return Stream.of(
                act(
                        "prepare",
                        "approver1 auditor stranger",
                        desk -> desk.issuer().create(XML24, Desk.table(",,9"))),
                act(
                        "import",
                        "approver1 auditor stranger",
                        desk -> desk.ledger().importFiles(List.of(waitingFile), Locale.ENGLISH)),
                act("approve", "clerk1 clerk2 auditor stranger", desk -> desk.approve(2)),
                act("approve one's own", "manager", desk -> desk.approve(3)),
                act(
                        "reject",
                        "clerk2 auditor stranger",
                        desk -> desk.issuer().approvals().reject(2, "No")),
                act(
                        "withdraw",
                        "clerk2 approver1 manager auditor stranger",
                        desk -> desk.issuer().approvals().withdraw(2, "")),
                act("mark", "auditor stranger", desk -> desk.ledger().mark(approved, OrderState.SENT, "")),
                act("export", "auditor stranger", desk -> desk.ledger().export(approved, out)),
                act("read", "stranger", desk -> desk.ledger().entries()),
                act("mark a waiting order", EVERYONE, desk -> desk.ledger().mark(waiting, OrderState.SENT, "")),
                act("confirm it", EVERYONE, desk -> desk.ledger().confirm(waiting)),
                act("export it", EVERYONE + " postgres", desk -> desk.ledger().export(waiting, out)),
                act(
                        "get its bytes",
                        EVERYONE + " postgres",
                        desk -> desk.ledger().content(waiting)),
                act(
                        "get them from a backup",
                        "auditor",
                        desk -> Ledger.at(backup).content(waiting)),
                act(
                        "issue from a backup",
                        "clerk1",
                        desk -> Issuer.of(Ledger.at(backup), out).create(XML24, Desk.table(",,9"))),
                act(
                        "restore it as a file",
                        "clerk1",
                        desk -> Ledger.at(out.resolve("ledger.db")).restoreFrom(backup)),
                act("export an import", EVERYONE, desk -> desk.ledger().export(imported, out)),
                act("init", EVERYONE, desk -> desk.ledger().init(false)),
                act("restore", EVERYONE, desk -> desk.ledger().restoreFrom(backup)),
                act(
                        "copy its twin in",
                        EVERYONE + " postgres",
                        desk -> new Desk(firm.folder().resolve("elsewhere"))
                                .ledger()
                                .copyTo(desk.ledger())));
    }

    private static Arguments act(String name, String logins, Act act) {
        return Arguments.of(Named.of(name, act), logins);
    }

    @ParameterizedTest
    @MethodSource("forbiddenActs")
    void esepRefuses(Act act, String logins) {
        for (String login : logins.split(" ", -1)) {
            assertThatThrownBy(() -> act.by(firm.as(login)), login).isInstanceOf(LedgerException.class);
        }
    }

    @Test
    void neitherAnImportNorARecoveryLetsAWaitingOrderOut() throws IOException {
        assertThat(firm.ledger()
                        .importFiles(List.of(waitingFile), Locale.ENGLISH)
                        .get(0)
                        .findings())
                .extracting(Finding::rule)
                .containsExactly("ALREADY-OUT");
        log = firm.ledger().log();
        assertThatThrownBy(() -> firm.ledger().content(waiting)).isInstanceOf(LedgerException.class);
        assertThat(firm.issuer()
                        .recover(new Recovery.Answer(
                                List.of(new Unfinished(waiting, false)), null, Recovery.Rest.WRITE_AFTER_A_LOOK))
                        .written())
                .isEmpty();
    }

    static Stream<Arguments> forbiddenStatements() {
        String decide = "INSERT INTO log (who, event, batch, day) VALUES ('approver2', '%s', %d, '2024-06-14')";
        String record = "INSERT INTO log (event, order_id) VALUES ('%s', %d)";
        return Stream.concat(
                Stream.of(
                                "UPDATE orders SET content = ''",
                                "UPDATE orders SET state = 'issued', cleared = 1",
                                "DELETE FROM orders",
                                "TRUNCATE orders CASCADE",
                                "UPDATE log SET who = 'x'",
                                "DELETE FROM log",
                                "TRUNCATE log",
                                "DELETE FROM marks",
                                "UPDATE ledger SET approval = 0",
                                "INSERT INTO ledger VALUES (3, 0, NULL)",
                                "ALTER TABLE log DISABLE TRIGGER USER",
                                "DROP TABLE log",
                                "SET session_replication_role = replica",
                                "SET SESSION AUTHORIZATION approver2",
                                "CREATE TABLE esep_ledger.mine ()",
                                "CREATE TEMP TABLE mine (LIKE log); CREATE TRIGGER t AFTER INSERT ON mine FOR EACH ROW EXECUTE FUNCTION follow_log()",
                                FORGED.formatted("NULL, 'issued', 1"),
                                FORGED.formatted("4, 'waiting', 1"),
                                FORGED.formatted("2, 'waiting', 0"),
                                FORGED.formatted("1, 'waiting', 0"),
                                FORGED.formatted("4, 'waiting', 0").replace("'XML24ALTYN77", "'../XML24ALTYN77"),
                                decide.formatted("rejected-by-approver", 1),
                                record.formatted("written", 2),
                                record.formatted("accepted", 2),
                                record.formatted("exported", 4),
                                record.formatted("issued", 2),
                                record.formatted("approval-on", 1))
                        .map(sql -> Arguments.of(sql, EVERYONE)),
                Stream.of(
                        Arguments.of("DELETE FROM log", "postgres"),
                        Arguments.of("SELECT * FROM esep_ledger.orders", "stranger"),
                        Arguments.of(FORGED.formatted("4, 'waiting', 0"), "approver1 auditor stranger"),
                        Arguments.of(decide.formatted("approved", 2), "clerk1 clerk2 auditor stranger"),
                        Arguments.of(decide.formatted("approved", 3), "manager"),
                        Arguments.of("SET ROLE esep_approver;" + decide.formatted("approved", 3), "manager clerk1"),
                        Arguments.of(
                                FORGED.formatted("4, 'waiting', 0") + ";" + decide.formatted("approved", 4),
                                "manager postgres"),
                        Arguments.of(
                                decide.formatted("approved", 2) + ";" + FORGED.formatted("2, 'waiting', 0"), "manager"),
                        Arguments.of(decide.formatted("rejected-by-approver", 2), "clerk1 clerk2 auditor"),
                        Arguments.of(decide.formatted("withdrawn", 2), "clerk2 approver1 manager auditor"),
                        Arguments.of(decide.formatted("expired", 2), "clerk2 auditor"),
                        Arguments.of(record.formatted("found", 2), "approver1 auditor"),
                        Arguments.of(record.formatted("rejected", 1), "auditor")));
    }

    @ParameterizedTest
    @MethodSource("forbiddenStatements")
    void theDatabaseRefuses(String sql, String logins) {
        for (String login : logins.split(" ", -1)) {
            // The tables are hidden from a login without a role.
            assertThatThrownBy(() -> run(firm.as(login), sql), login)
                    .isInstanceOfSatisfying(
                            SQLException.class,
                            refusal -> assertThat(refusal.getSQLState())
                                    .as("%s: %s", login, refusal)
                                    .matches(login.equals("stranger") ? "42501|42P01" : "42501"));
        }
    }

    @Test
    void aLoginThatWasGrantedMoreStillChangesNothing(@TempDir Path folder) throws IOException, SQLException {
        Desk desk = Desk.shared(folder, true);
        desk.issuer().create(XML24, Desk.table("1,,1")).orElseThrow();
        desk.execute("GRANT ALL ON ALL TABLES IN SCHEMA esep_ledger TO clerk1");
        for (String sql :
                List.of("UPDATE orders SET cleared = 1", "DELETE FROM log", "UPDATE ledger SET approval = 0")) {
            assertThatThrownBy(() -> run(desk, sql)).hasMessageContaining("may not change");
        }
    }

    @Test
    void aRowThatHidesOtherBytesIsNotApprovedAndNoNameOrTimeIsTakenOnTrust(@TempDir Path folder)
            throws IOException, SQLException {
        Desk desk = Desk.shared(folder, true);
        desk.issuer().create(XML24, Desk.table("1,,1", "2,,900")).orElseThrow();
        run(desk, FORGED.formatted("2, 'waiting', 0"));
        assertThat(Desk.said(desk.as("approver1").approve(2))).contains("error NOT-AS-RECORDED");
        run(
                desk,
                "INSERT INTO log (at, who, event, batch) VALUES ('2001-01-01T00:00:00Z', 'approver1', 'withdrawn', 2)");
        assertThat(desk.issuer().approvals().latestDecisions()).singleElement().satisfies(line -> {
            assertThat(line.who()).isEqualTo("clerk1");
            assertThat(line.at()).isAfter(Sample.CLOCK.instant());
        });
    }

    private static void run(Desk desk, String sql) throws SQLException {
        PostgresServer.execute(desk.location(), "SET search_path = esep_ledger;" + sql);
    }
}

package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.Input;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.OrderState;
import kz.esep.testkit.PostgresServer;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;

/** A firm that shares its ledger: by the manual's commands, and at two desks. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FirmIT {
    private static final String IBAN = "KZ48722S000000010424";

    private PostgresServer server;

    @BeforeAll
    void start() throws IOException {
        server = new PostgresServer(false);
    }

    @AfterAll
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void theManualsCommandsTakeAFirmFromOneClerkToSeveral(@TempDir Path folder) throws Exception {
        Issuer.of(Ledger.at(folder.resolve("ledger.db")), folder.resolve("outbox"))
                .create(KaseDerivatives.XML24, Sample.path("xml24-orders.csv"))
                .orElseThrow();
        Files.writeString(
                folder.resolve("orders.csv"),
                "FIRMCODE,CURRENCY,AMOUNT,ACCOUNTTYPE,TRADER\nALTYN,KZT,1500,DVOWN,Ли Ян\n");
        String address = server.newDatabase().replaceFirst(".*@(.*)/.*", "$1");
        String esep = "esep() { '%s' %s -jar '%s' \"$@\"; }; "
                .formatted(Ran.java(), String.join(" ", Ran.SHORT_RUN), System.getProperty("esep.jar"));
        var printed = new StringBuilder();
        for (String line : Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Sample.ROOT.resolve("docs/firm.md")))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList()) {
            printed.append(Ran.in(
                            folder,
                            Map.of(
                                    "PATH",
                                    server.bin() + File.pathSeparator + System.getenv("PATH"),
                                    "XDG_DATA_HOME",
                                    folder.toString()),
                            "sh",
                            "-c",
                            esep + line.replace("db.example:5432", address))
                    .expect(line.endsWith("# exit status 3") ? 3 : 0));
        }
        assertThat(printed)
                .containsPattern("clerk +prepared")
                .containsPattern("head +approved")
                .contains("Known already: 2");
        assertThat(folder.resolve("outbox").toFile().list())
                .containsExactlyInAnyOrder("XML24ALTYN36.xml", "XML24ALTYN37.xml");
        for (String database : List.of("backoffice", "restored", "from_dump")) {
            Ledger ledger = Ledger.at("postgresql://clerk@" + address + "/" + database);
            assertThat(ledger.find(null, null, null))
                    .extracting(LedgerDetail::state)
                    .containsExactly(OrderState.ISSUED, OrderState.ACCEPTED);
            assertThat(Issuer.of(ledger)
                            .create(
                                    KaseDerivatives.XML24,
                                    Input.of(Files.readString(folder.resolve("orders.csv"))
                                            .replace("1500", "7")
                                            .getBytes(UTF_8)))
                            .orElseThrow()
                            .waiting())
                    .isEqualTo(2);
        }
    }

    @Test
    void onePersonPreparesAnotherApprovesAndTheFileAppearsOnce(@TempDir Path folder) throws IOException, SQLException {
        String url = server.newDatabase();
        Ledger.at(url).init(true);
        server.addStaff();
        PostgresServer.execute(url, "ALTER USER approver1 PASSWORD 'құпия сөз'");
        server.demandPassword("approver1");
        try (Clerk maker = Clerk.sharing(
                        PostgresServer.as("manager", url), Files.createDirectory(folder.resolve("maker")));
                Clerk head = Clerk.sharing(
                        PostgresServer.as("approver1", url), Files.createDirectory(folder.resolve("head")))) {
            maker.open("orders/XML24");
            Map.of(
                            "FIRMCODE",
                            "ALTYN",
                            "CURRENCY",
                            "KZT",
                            "AMOUNT",
                            "1500",
                            "ACCOUNTTYPE",
                            "DVOWN",
                            "IBAN",
                            IBAN,
                            "TRADER",
                            "Ли Ян")
                    .forEach((field, value) -> maker.type("#field-" + field, value));
            maker.press("#form button");
            assertThat(maker.find("#new-accounts").getText()).contains(IBAN);
            maker.press("#issue");
            maker.sees("Batch 1 waits for approval");
            maker.open("approvals/1");
            maker.sees("another person must approve");
            assertThat(maker.has("#approve")).isFalse();

            head.open("approvals");
            head.inspect("login");
            head.type("#user", "approver1");
            head.type("#password", "wrong");
            head.press("#log-in");
            head.sees("has not let this login in");
            head.type("#password", "құпия сөз");
            head.press("#log-in");
            assertThat(head.find("#queue .count").getText()).isEqualTo("1");
            head.inspect("queue", "#batches dd");
            head.follow("Batch 1");
            assertThat(head.sees("Prepared by manager")).contains("1 500.00 KZT", IBAN, "FIRST-NUMBER");
            head.inspect("approval", "#totals dd", "#approve");
            assertThat(folder.resolve("head/outbox")).doesNotExist();
            new Actions(head.browser()).doubleClick(head.find("#approve")).perform();
            head.sees("The files are in the outbox");
            assertThat(head.find("#queue .count").getText()).isEqualTo("0");

            maker.open("ledger?from=14.06.2024&to=2024-06-14&q=kz48+722S+0000+0001+0424");
            assertThat(maker.sees("of 1 ")).contains(IBAN, "manager");
            assertThat(maker.find("#standing").getText()).contains("500.00 KZT");
            maker.inspect("register", "td.amount");
            maker.find("#workbook").click();
            maker.until(() -> Files.exists(folder.resolve("maker/downloads/register.xlsx")));
            maker.press("#register");
            maker.follow("XML24ALTYN1.xml");
            maker.find("#state").sendKeys("rejected");
            maker.type("#note", "No funds");
            maker.press("#mark");
            assertThat(maker.sees("No funds"))
                    .containsSubsequence("manager prepared", "approver1 Batch 1: approved", "manager rejected");
            maker.inspect("history");
            maker.open("orders/XML24");
            assertThat(maker.has("#start")).as("a rejected order sets no habit").isFalse();
            maker.open("ledger/1");
            maker.press("#repeat");
            maker.press("#form button");
            assertThat(maker.sees("takes the place of XML24ALTYN1.xml")).contains("1 500.00 KZT", "XML24ALTYN2.xml");
            maker.press("#issue");
            maker.open("orders/XML24");
            assertThat(Stream.of("TRADER", "AMOUNT", "IBAN")
                            .map(field -> maker.find("#field-" + field).getDomProperty("value")))
                    .containsExactly("Ли Ян", "", "");

            head.open("approvals/2");
            head.type("#reason", "Not today");
            head.press("#reject");
            maker.open("approvals");
            assertThat(maker.sees("No batch waits")).contains("Not today");
        }
        assertThat(folder.resolve("head/outbox").toFile().list()).containsExactly("XML24ALTYN1.xml");
        assertThat(folder.resolve("maker/outbox")).doesNotExist();
    }
}

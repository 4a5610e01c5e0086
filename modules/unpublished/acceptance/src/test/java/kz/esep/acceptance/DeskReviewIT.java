package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerEntry;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What a review must show and must not allow, in a real browser. The stories share a desk, and each has its own firm. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DeskReviewIT {
    private static final String HEADER = "FIRMCODE\tCURRENCY\tAMOUNT\tACCOUNTTYPE\tTRADER\n";

    private Path folder;
    private Clerk clerk;

    @BeforeAll
    void start(@TempDir Path shared) throws IOException {
        folder = shared;
        clerk = Clerk.at(folder);
    }

    @AfterAll
    void stop() {
        if (clerk != null) {
            clerk.close();
        }
    }

    /** Returns rows with the amounts from 1 to the count. */
    private static String rows(String firm, int count, String trader) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(amount -> firm + "\tKZT\t" + amount + "\tDVOWN\t" + trader + "\n")
                .collect(joining());
    }

    private void review(String format, String table) throws IOException {
        clerk.open("orders/" + format);
        clerk.drop(Files.writeString(Files.createTempFile(folder, "orders", ".csv"), table));
        clerk.sees("Do not issue");
    }

    private void fillIn(String firm, String amount) {
        clerk.open("orders/XML24");
        clerk.type("#field-FIRMCODE", firm);
        clerk.type("#field-CURRENCY", "KZT");
        clerk.type("#field-AMOUNT", amount);
        clerk.type("#field-ACCOUNTTYPE", "DVOWN");
        clerk.type("#field-TRADER", "Ли Ян");
    }

    private List<LedgerEntry> issuedBy(String firm) throws IOException {
        return Ledger.at(folder.resolve("ledger.db")).entries().stream()
                .filter(entry -> entry.issuer().equals(firm))
                .toList();
    }

    private String valueOf(String field) {
        return clerk.find(field).getDomProperty("value");
    }

    @Test
    void aRepeatIsNamedAboveAFloodOfWarnings() throws IOException {
        review("XML24", HEADER + rows("FLOOD", 250, "Ли") + rows("FLOOD", 1, "Ли"));
        assertThat(clerk.sees("Warnings: 251"))
                .containsSubsequence("Row 252", "DUPLICATE", "XML24-06", "named above (1)");
        clerk.inspect("flood", ".finding.error", "[name=duplicates]");

        clerk.find("[name=duplicates]").click();
        clerk.press("#again button");
        assertThat(clerk.sees("Issue orders: 251")).containsSubsequence("Row 252", "XML24-06");
        clerk.inspect("allowed", "#totals dd", "tr:first-child td.n");
        clerk.find("#warning-XML24-06 summary").click();
        clerk.press("#warning-XML24-06 .paging a:last-child");
        clerk.sees("Row 251, column E");
    }

    @Test
    void backCannotIssueAnOrderThatWasChangedOrEnteredAnew() throws IOException {
        fillIn("AMEND", "9000");
        clerk.press("#form button");
        clerk.press("#change");
        assertThat(valueOf("#field-AMOUNT")).isEqualTo("9000");
        clerk.browser().navigate().back();
        clerk.sees("This review was changed");
        clerk.browser().navigate().forward();
        clerk.find("#field-AMOUNT").clear();
        clerk.find("#field-AMOUNT").sendKeys("900");
        clerk.press("#form button");
        clerk.sees("900.00 KZT");

        fillIn("AMEND", "90");
        clerk.press("#form button");
        String latest = clerk.browser().getCurrentUrl();
        clerk.browser().executeScript("history.go(-2)");
        clerk.sees("This review was changed");
        assertThat(clerk.has("#issue")).isFalse();
        clerk.browser().get(latest);
        clerk.press("#issue");
        assertThat(issuedBy("AMEND"))
                .singleElement()
                .satisfies(entry -> assertThat(entry.file()).content(UTF_8).contains(">90.00<"));
    }

    @Test
    void anotherLanguageKeepsWhatWasEntered() {
        String pasted = rows("WORDS", 2, "Ли Ян");
        fillIn("WORDS", "1,500");
        clerk.paste(pasted);
        clerk.find("[name=headless]").click();
        clerk.press(".languages [lang=ru]");
        clerk.sees("Одно поручение");
        assertThat(List.of(valueOf("#field-AMOUNT"), valueOf("#rows"))).containsExactly("1,500", pasted);
        assertThat(clerk.find("[name=headless]").isSelected()).isTrue();

        clerk.press("#form button");
        clerk.sees("AMBIGUOUS");
        clerk.find("#field-TRADER").sendKeys("ов");
        clerk.press(".languages [lang=en]");
        assertThat(clerk.sees("Correct the marked fields")).contains("AMBIGUOUS");
        assertThat(List.of(valueOf("#field-AMOUNT"), valueOf("#field-TRADER"))).containsExactly("1,500", "Ли Янов");
    }

    @Test
    void onlyTheNewRowsOfAGrowingTableAreIssued() throws IOException {
        review("XML24", HEADER + rows("GROWS", 3, "Ли Ян"));
        clerk.press("#issue");
        review("XML24", HEADER + rows("GROWS", 5, "Ли Ян"));
        assertThat(clerk.sees("cannot be issued")).containsSubsequence("Review only the new rows", "are meant");
        clerk.inspect("repeat", "#only-new");
        clerk.press("#only-new");
        assertThat(clerk.sees("Issue orders: 2")).contains("9.00 KZT", "issued earlier: 3", "XML24GROWS3.xml");
        clerk.inspect("only-new", "td.n");
        clerk.press("#issue");
        assertThat(clerk.sees("Orders issued: 2")).contains("issued earlier: 3", "XML24GROWS3.xml");
        assertThat(issuedBy("GROWS")).hasSize(5);
    }

    @Test
    void cancellationsAmongATablesRowsStandApart() throws IOException {
        List<String> sample = Files.readAllLines(Sample.path("pp61b-orders.csv"));
        String order = sample.get(1).replace("A2024000017", "");
        String cancellation = order.replace("NEW", "CANCEL");
        review(
                "PP61B",
                String.join(
                        "\n",
                        sample.get(0) + ",related_reference,related_reference_date",
                        order.replace("CL-17_a", "CL-1").replace(",1500,", ",70,") + ",,",
                        cancellation + ",A2024000003,2024-06-13",
                        order.replace("CL-17_a", "CL-2").replace(",1500,", ",80,") + ",,",
                        cancellation + ",A2024000004,2024-06-13"));
        assertThat(clerk.sees("Review before issuing and cancelling"))
                .contains("Issue new orders: 2, and cancellations: 2");
        assertThat(clerk.find("section.cancellation").getText())
                .contains("A2024000003", "A2024000004")
                .doesNotContain("CL-2");
        clerk.inspect("mixed", "#totals dd", ".cancellation td.n");
    }

    @Test
    void aCrashInALongBatchIsAnnouncedAndMendedByOnePress() throws IOException, SQLException {
        review("XML24", HEADER + rows("CRASH", 300, "Ли Ян"));
        clerk.press("#issue");
        clerk.sees("Orders issued: 300");
        List<LedgerEntry> orders = issuedBy("CRASH");
        try (Connection crashed = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("ledger.db"));
                Statement sql = crashed.createStatement()) {
            sql.execute("UPDATE orders SET written = 0 WHERE issuer = 'CRASH'");
        }
        for (LedgerEntry unwritten : orders.subList(180, 300)) {
            Files.delete(unwritten.file());
        }

        clerk.open("");
        clerk.inspect("announced", "#unfinished");
        clerk.press("#unfinished a");
        clerk.sees("which are not written again: 180. Files missing: 120.");
        clerk.inspect("recovery", "#write", "tr:first-child td.amount");
        clerk.press("#write");
        clerk.sees("Files written now: 120. Orders recorded as written earlier: 180.");
        assertThat(orders).allSatisfy(entry -> assertThat(entry.file()).exists());
        clerk.open("");
        assertThat(clerk.has("#unfinished")).isFalse();
    }
}

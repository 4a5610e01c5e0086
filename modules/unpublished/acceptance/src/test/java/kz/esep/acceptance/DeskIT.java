package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kz.esep.archive.Archive;
import kz.esep.export.Target;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** Walks a clerk's paths in a real browser. */
class DeskIT {
    private static final String SCRIPT = "<b>x<img src=x onerror=document.title=1>";

    @TempDir
    Path folder;

    @Test
    void aDaysFolderIsCheckedReconciledAndDownloaded() throws IOException {
        Path day = Files.createDirectory(folder.resolve("14 июня"));
        for (String name :
                List.of("cnt.xml", "tnt-ses1-fin.xml", "tnt-ses1-pre.xml", "mrc.xml", "clearing-funds.pdf")) {
            Files.copy(Sample.path(name), day.resolve(name));
        }
        Files.writeString(day.resolve("Thumbs.db"), "litter");
        try (Clerk clerk = Clerk.at(folder)) {
            clerk.inspect("empty");
            clerk.drop(day);
            assertThat(clerk.sees("Files dropped: 5"))
                    .contains("To pay 123 456 789 012 345 678.91", "To deliver 10 KZAP", "agrees with")
                    .doesNotContain("Thumbs", "Needs attention");
            clerk.inspect("day", ".MARGIN_CALL td.n");

            clerk.follow("cnt.xml");
            assertThat(clerk.sees("Rows 1–4 of 4")).contains("Totals of the whole report", "253 390.15");
            clerk.inspect("report", "#rows td.n");
            clerk.find("#q").sendKeys("қазатом", Keys.ENTER);
            clerk.sees("Rows 1–1 of 1");
            for (Target target : Target.values()) {
                clerk.follow(target.name());
                clerk.until(() -> Files.exists(folder.resolve("downloads/cnt." + target.extension())));
                clerk.photograph("ready");
                clerk.follow("Back to the report");
            }
            assertThat(folder.resolve("downloads/cnt.csv"))
                    .content(UTF_8)
                    .startsWith("\uFEFFREPORT;")
                    .contains(";47890,15;");

            clerk.open("");
            clerk.follow("tnt-ses1-fin.xml");
            clerk.sees("Download");
            clerk.inspect("positions", "#rows td.n");

            clerk.open("");
            clerk.follow("clearing-funds.pdf");
            clerk.sees("Download");
            clerk.inspect("funds");
            checkThatTextStaysText(clerk);
            clerk.open("");
            clerk.press("#files .remove");
            clerk.press("#decide");
            clerk.sees("was removed");
            checkThatAnOpenDayLearnsOfACorrection(clerk);
            clerk.open("reports/1");
            clerk.inspect("problem");
        }
        assertThat(folder.resolve("tmp").toFile().list()).noneMatch(name -> name.startsWith("esep"));
        assertThat(folder.resolve("errors")).isEmptyFile();
    }

    private void checkThatAnOpenDayLearnsOfACorrection(Clerk clerk) throws IOException {
        Path corrected = Sample.named("mrc.xml").set("MARGINCALL", "5.00").saveIn(folder);
        Archive.at(folder.resolve(Archive.FILE_NAME)).load(List.of(corrected), null);
        clerk.sees("123 456 789 012 345 678.91 To pay 5.00");
        clerk.inspect("attention", "#attention h2");
    }

    private void checkThatTextStaysText(Clerk clerk) throws IOException {
        String escaped = SCRIPT.replace("<", "&lt;");
        Path named = Files.writeString(
                folder.resolve(SCRIPT + ".xml"),
                Sample.named("cnt.xml")
                        .set("FIRM_NAME", "&lt;script>document.title=1&lt;/script>")
                        .set("BUY_SELL", escaped)
                        .text());
        clerk.open("");
        clerk.choose(
                "input[type=file]",
                named,
                Sample.named("rfn.xml")
                        .set("QUANTITY", "1,5.0")
                        .without("TRADE_NO")
                        .saveIn(folder));
        clerk.follow(SCRIPT);
        assertThat(clerk.sees("UNKNOWN-CODE")).contains(SCRIPT + ".xml", "<script>document.title=1</script>");
        assertThat(clerk.browser().findElements(By.cssSelector("main img, main script, td b, h1 b")))
                .isEmpty();
        assertThat(clerk.find("mark").getText()).isEqualTo("BUY_SELL=\"" + escaped + "\"");
        clerk.open("");
        clerk.follow("rfn.xml");
        clerk.sees("neither shown nor converted");
        clerk.inspect("findings");
    }

    @Test
    void anOrderIsIssuedOnceWhateverTheClerkPresses() throws IOException {
        try (Clerk clerk = Clerk.at(folder)) {
            clerk.follow("Orders");
            clerk.sees("Choose a kind");
            clerk.inspect("kinds");
            clerk.follow("XML24");
            clerk.find("#field-FIRMCODE").sendKeys("ALTYN");
            new Actions(clerk.browser())
                    .sendKeys(
                            Keys.TAB,
                            Keys.TAB,
                            "KZT",
                            Keys.TAB,
                            "1,500",
                            Keys.TAB,
                            "DVOWN",
                            Keys.TAB,
                            Keys.TAB,
                            "Әбенов Қайрат",
                            Keys.ENTER)
                    .perform();
            clerk.sees("Correct the marked fields");
            assertThat(clerk.find("#field-AMOUNT-notes").getText()).contains("AMBIGUOUS");
            clerk.inspect("form");
            new Actions(clerk.browser())
                    .keyDown(Keys.CONTROL)
                    .sendKeys("a")
                    .keyUp(Keys.CONTROL)
                    .sendKeys("1 500", Keys.ENTER)
                    .perform();
            assertThat(clerk.sees("Review before issuing"))
                    .contains(
                            "1 500.00 KZT",
                            "The ledger is new",
                            folder.resolve("outbox").toString());
            clerk.inspect("review", "#totals dd");

            String review = clerk.browser().getCurrentUrl();
            String first = clerk.browser().getWindowHandle();
            String second = clerk.browser().switchTo().newWindow(WindowType.TAB).getWindowHandle();
            clerk.browser().get(review);
            clerk.browser().switchTo().window(first);
            new Actions(clerk.browser()).doubleClick(clerk.find("#issue")).perform();
            clerk.sees("Orders issued: 1");
            clerk.browser().navigate().refresh();
            clerk.browser().navigate().back();
            clerk.sees("Orders issued: 1");
            clerk.browser().switchTo().window(second);
            clerk.find("#issue").click();
            clerk.sees("Orders issued: 1");
            clerk.inspect("done");
        }
        assertThat(folder.resolve("outbox").toFile().list()).containsExactly("XML24ALTYN1.xml");
    }

    @Test
    void tablesAndPastedRowsReachTheLedgerWhichCancels() throws IOException {
        try (Clerk clerk = Clerk.at(folder)) {
            clerk.open("orders/PP61B");
            clerk.inspect("securities");
            clerk.drop(Sample.path("pp61b-orders.csv"));
            clerk.find("#issue").click();
            clerk.sees("Orders issued");
            clerk.open("orders/XML24");
            clerk.paste(
                    "FIRMCODE\tCURRENCY\tAMOUNT\tACCOUNTTYPE\tTRADER\nALTYN\tKZT\t1 000,50\tDVOWN\tЛи Ян\nALTYN\tKZT\t20\tDVOWN\tЛи Ян\n");
            clerk.press("#paste button");
            clerk.inspect("batch", "td.n", "#totals dd");
            clerk.press("#issue");
            assertThat(clerk.sees("Orders issued: 2")).contains("1 020.50 KZT");

            clerk.open("ledger");
            clerk.find("#q").sendKeys("A2024000017", Keys.ENTER);
            clerk.sees("of 1 ");
            clerk.follow("A2024000017.xml");
            clerk.sees("Issued on");
            clerk.inspect("order");
            try (InputStream printed = java.net
                    .URI
                    .create(clerk.find("a[target]").getDomProperty("href"))
                    .toURL()
                    .openStream()) {
                assertThat(new String(printed.readNBytes(4), UTF_8)).isEqualTo("%PDF");
            }
            clerk.press("#cancel");
            assertThat(clerk.sees("Review before cancelling"))
                    .contains("Cancellation of order A2024000017", "Being cancelled 1 500");
            assertThat(clerk.find("#issue.cancelling").getText()).isEqualTo("Issue cancellations: 1");
            clerk.inspect("cancellation", "#totals dd");
            clerk.press("#issue");
            assertThat(clerk.sees("Cancellations issued: 1")).doesNotContain("Orders issued");
            clerk.inspect("cancelled");

            clerk.open("ledger");
            assertThat(clerk.sees("Cancelled by"))
                    .contains("Debit free of payment", "Money transfer application")
                    .doesNotContain("DELFREE");
            assertThat(clerk.find("tr.cancellation").getText()).contains("Cancels A2024000017");
            clerk.inspect("ledger", "td.amount");
        }
    }

    @Test
    void aMillionTradesArePagedSearchedAndSortedInASmallHeap() throws IOException {
        String text = Sample.named("cnt.xml").text();
        int start = text.indexOf("<RECORDS");
        String trade = text.substring(start, text.indexOf("</RECORDS>") + "</RECORDS>".length());
        Path report = folder.resolve("big.xml");
        try (Writer out = Files.newBufferedWriter(report)) {
            out.write(text, 0, start);
            for (int i = 1; i <= 1_000_000; i++) {
                out.append(trade.replace("4100000001", String.valueOf(7_000_000_000L + i)))
                        .append('\n');
            }
            out.write("</SECURITY></CURRENCY></BOARD></FIRM></CNT></KASE_DOC>");
        }
        try (Clerk clerk = Clerk.forLongWork(folder)) {
            clerk.drop(report);
            clerk.sees("big.xml");
            clerk.photograph("progress");
            clerk.follow("big.xml");
            assertThat(clerk.sees("Rows 1–100 of 1 000 000")).contains("205 500 000 000.00");
            clerk.follow("Last");
            assertThat(clerk.sees("Rows 999 901–1 000 000")).contains("7001000000");
            clerk.find("#q").sendKeys("7000999", Keys.ENTER);
            clerk.sees("Rows 1–100 of 1 000 ");
            clerk.follow("Last");
            assertThat(clerk.sees("Rows 901–1 000 of 1 000 ")).contains("7000999999");
            clerk.open("reports/1?sort=TRADE_NO&order=descending");
            assertThat(clerk.sees("Rows 1–100 of 1 000 000")).containsSubsequence("7001000000", "7000999901");
        }
    }

    @Test
    void thePublishedZipServesTheDeskFromAnyFolder() throws IOException, InterruptedException {
        Ran.needs("unzip");
        Path home = Files.createDirectory(folder.resolve("Мои программы"));
        Ran.in(
                        home,
                        "unzip",
                        Files.write(
                                folder.resolve("esep.zip"),
                                Release.shared().repository().file("esep-cli", Release.VERSION, "-desk.zip")))
                .expect(0);
        Path unpacked = home.resolve("esep-" + Release.VERSION);
        assertThat(unpacked.toFile().list())
                .containsExactlyInAnyOrder(
                        "esep.jar", "esep", "esep.cmd", "Esep desk.cmd", "README.txt", "esep-settings.example.txt");
        assertThat(Files.readString(unpacked.resolve("Esep desk.cmd")))
                .contains("Java 17")
                .doesNotContainPattern("(?<!\r)\n");
        assertThat(Ran.in(home, Map.of("JAVA_HOME", "", "PATH", home.toString()), unpacked.resolve("esep"))
                        .err())
                .contains("Java 17 or newer is needed");
        try (Clerk clerk = Clerk.at(home, "kk", unpacked.resolve("esep"))) {
            clerk.choose("input[type=file]", Sample.path("mrc.xml"));
            assertThat(clerk.sees("Маржин-колл")).contains("Жарамды");
        }
    }
}

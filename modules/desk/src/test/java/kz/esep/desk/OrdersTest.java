package kz.esep.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import kz.esep.orders.LedgerEntry;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;

class OrdersTest extends Served {
    private static final Map<String, String> FORM = Map.of(
            "field-FIRMCODE",
            "ALTYN",
            "field-CURRENCY",
            "KZT",
            "field-AMOUNT",
            "1 500,25",
            "field-ACCOUNTTYPE",
            "DVOWN",
            "field-TRADER",
            "Әбенов Қайрат");

    private HttpResponse<String> review() throws IOException, InterruptedException {
        return client.post("orders/XML24/form", FORM);
    }

    @Test
    void manyPressesAtOnceIssueOnce() throws IOException, InterruptedException, ExecutionException {
        HttpResponse<String> review = review();
        assertThat(folder).isEmptyDirectory();
        ExecutorService presses = Executors.newFixedThreadPool(6);
        for (Future<String> page :
                presses.invokeAll(Collections.<Callable<String>>nCopies(6, () -> Client.words(press(review))))) {
            assertThat(page.get()).contains("Orders issued: 1");
        }
        presses.shutdown();
        assertThat(ledger().entries())
                .singleElement()
                .satisfies(entry -> assertThat(entry.file()).content(UTF_8).contains("1500.25"));
    }

    @Test
    void aSecondReviewOfTheSameOrderIssuesOnlyOnPurpose() throws IOException, InterruptedException {
        HttpResponse<String> first = review();
        HttpResponse<String> second = review();
        press(first);
        assertThat(Client.words(press(second)))
                .contains("Your press issued nothing", "DUPLICATE")
                .doesNotContain("--allow");
        assertThat(ledger().entries()).hasSize(1);

        HttpResponse<String> meant = client.post(second.uri().getPath() + "/again", Map.of("duplicates", "on"));
        assertThat(Client.words(press(second))).contains("Your press issued nothing");
        press(meant);
        press(meant);
        assertThat(ledger().entries()).hasSize(2);
    }

    @Test
    void aFailureToWriteIsShownAlsoAfterASecondPress() throws IOException, InterruptedException {
        HttpResponse<String> review = review();
        Files.createFile(folder.resolve("outbox"));
        press(review);
        assertThat(Client.words(press(review)))
                .contains("outbox")
                .doesNotContain("Orders issued", "Your press issued nothing");
        assertThat(ledger().entries()).isEmpty();
    }

    @Test
    void aDiscardedReviewIssuesNothing() throws IOException, InterruptedException {
        HttpResponse<String> review = review();
        client.post(review.uri().getPath() + "/discard", Map.of());
        assertThat(press(review).statusCode()).isEqualTo(410);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aTablesOwnColumnIsSkippedOnlyWhenNamed() throws IOException, InterruptedException {
        HttpResponse<String> refused = client.post(
                "orders/XML24/table",
                Map.of("t.csv", "FIRMCODE;CURRENCY;AMOUNT;ACCOUNTTYPE;TRADER;Note\nALTYN;KZT;5;DVOWN;Ли Ян;x\n"));
        assertThat(refused.body()).contains("UNKNOWN-COLUMN").doesNotContain("id=\"issue\"");
        assertThat(Client.words(press(client.post(refused.uri().getPath() + "/again", Map.of("skipped", "Note\r\n")))))
                .contains("Orders issued: 1");
    }

    @Test
    void rowsWithoutHeadingsAreReadOnlyWhenDeclared() throws IOException, InterruptedException {
        String row = "\t\tALTYN\t\tKZT\t7,50\tDVOWN\t\tЛи Ян\r\n";
        assertThat(client.post("orders/XML24/rows", Map.of("rows", row)).body()).doesNotContain("id=\"issue\"");
        assertThat(Client.words(client.post("orders/XML24/rows", Map.of("rows", row, "headless", "on"))))
                .contains("7.50 KZT", "Issue orders: 1");
    }

    @Test
    void changeRetiresTheReviewAndKeepsThePastedRows() throws IOException, InterruptedException {
        String row = "\t\tALTYN\t\tKZT\t7,50\tDVOWN\t\tЛи Ян";
        HttpResponse<String> review = client.post("orders/XML24/rows", Map.of("rows", row, "headless", "on"));
        assertThat(answer(review, "change", Map.of()).body())
                .contains(row + "</textarea>", "name=\"headless\" checked");
        assertThat(press(review).statusCode()).isEqualTo(410);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCorrectedFileOrTheSameTabRetiresTheReviewAndNoOther() throws IOException, InterruptedException {
        HttpResponse<String> ofFile = client.post("orders/XML24/table", Map.of("a.csv", table(1, 1)));
        HttpResponse<String> ofTab = client.post("orders/XML24/table", Map.of("b.csv", table(2, 2), "tab", "1"));
        HttpResponse<String> other = client.post("orders/XML24/table", Map.of("c.csv", table(3, 3), "tab", "2"));
        client.post("orders/XML24/table", Map.of("a.csv", table(4, 4)));
        client.post("orders/XML24/rows", Map.of("rows", table(5, 5), "tab", "1"));

        assertThat(press(ofFile).statusCode()).isEqualTo(410);
        assertThat(press(ofTab).statusCode()).isEqualTo(410);
        press(other);
        assertThat(ledger().entries()).extracting(LedgerEntry::summary).containsExactly("3.00 KZT");
    }

    @Test
    void everyRepeatIsNamedAndEveryErrorCanBeReached() throws IOException, InterruptedException {
        String rows = table(1, 120).substring(table(1, 0).length());
        HttpResponse<String> refused = review(table(1, 120) + rows + rows.replace("KZT", "ZZZ"));
        assertThat(Client.words(refused))
                .contains("Row 122:", "Row 241:", "named above (120)", "Row 242,")
                .doesNotContain("Row 361,");
        assertThat(Client.words(client.get(refused.uri().getPath() + "?error-XML24-03=2")))
                .contains("Row 361,");
    }

    @Test
    void aTickLapsesWhenAnotherRowHasBecomeARepeat() throws IOException, InterruptedException {
        press(review(table(1, 1)));
        HttpResponse<String> ticked = answer(review(table(1, 2)), "again", Map.of("duplicates", "on"));
        press(review(table(2, 2)));
        assertThat(Client.words(press(ticked))).contains("named above (2)").doesNotContain("Issue orders");
        assertThat(ledger().entries()).hasSize(2);
    }

    @Test
    void aTableWithoutNewRowsOffersNothingToIssue() throws IOException, InterruptedException {
        press(review(table(1, 2)));
        HttpResponse<String> refused = review(table(1, 2));
        assertThat(refused.body()).doesNotContain("--only-new");
        assertThat(answer(refused, "again", Map.of("only-new", "on")).body())
                .contains("The table has no new rows", "XML24ALTYN2.xml")
                .doesNotContain("id=\"issue\"");
    }

    @Test
    void theLedgerIsSearchedByTheTitlesThatItShows() throws IOException, InterruptedException {
        press(review());
        press(client.post("orders/PP61B/table", Map.of("t.csv", Files.readString(Sample.path("pp61b-orders.csv")))));
        assertThat(Client.words(client.get("ledger?q=debit+free")))
                .contains("A2024000017.xml")
                .doesNotContain("ALTYN1.xml");
    }
}

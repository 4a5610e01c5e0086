package kz.esep.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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

    private HttpResponse<String> press(HttpResponse<String> review) throws IOException, InterruptedException {
        return client.post(review.uri().getPath() + "/issue", Map.of("version", Client.hidden("version", review)));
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
    void anUnfinishedOrderIsWrittenAgainOnce() throws IOException, InterruptedException, SQLException {
        press(review());
        Path file = ledger().entries().get(0).file();
        Files.delete(file);
        try (Connection crashed = DriverManager.getConnection("jdbc:sqlite:" + ledger().file());
                Statement sql = crashed.createStatement()) {
            sql.execute("UPDATE orders SET written = 0");
        }
        assertThat(client.get("ledger").body()).contains("id=\"unfinished\"");

        assertThat(client.post("ledger/1/finish", Map.of("arrived", "no")).body())
                .doesNotContain("id=\"unfinished\"");
        // The sending system takes the file away.
        Files.delete(file);
        client.post("ledger/1/finish", Map.of("arrived", "no"));
        assertThat(file).doesNotExist();
    }
}

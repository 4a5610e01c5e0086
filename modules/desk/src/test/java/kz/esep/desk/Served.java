package kz.esep.desk;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kz.esep.core.Formats;
import kz.esep.orders.Ledger;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts a desk for each test. */
abstract class Served {
    @TempDir
    Path folder;

    Desk desk;
    Client client;

    @BeforeEach
    void start() throws IOException {
        desk = Desk.start(new Desk.Options(
                0,
                Formats.installed().withClock(Sample.CLOCK),
                ledger(),
                folder.resolve("outbox"),
                LocalDate.of(2024, 6, 14)));
        client = Client.of(desk);
    }

    @AfterEach
    void stop() throws IOException {
        desk.close();
    }

    /** Returns a table of money transfers, with an order for each amount of a range. */
    static String table(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(amount -> "ALTYN;KZT;" + amount + ";DVOWN;Ли Ян\n")
                .collect(joining("", "FIRMCODE;CURRENCY;AMOUNT;ACCOUNTTYPE;TRADER\n", ""));
    }

    /** Drops files one after another, and returns the words of the last page. */
    String drop(Sample... files) throws IOException, InterruptedException {
        String page = "";
        for (Sample file : files) {
            page = Client.words(client.drop(Map.of(), List.of(file.saveIn(folder))));
        }
        return page;
    }

    HttpResponse<String> review(String table) throws IOException, InterruptedException {
        return client.post("orders/XML24/rows", Map.of("rows", table));
    }

    HttpResponse<String> answer(HttpResponse<String> review, String action, Map<String, String> form)
            throws IOException, InterruptedException {
        return client.post(review.uri().getPath() + "/" + action, form);
    }

    HttpResponse<String> press(HttpResponse<String> review) throws IOException, InterruptedException {
        return answer(review, "issue", Map.of("version", Client.hidden("version", review)));
    }

    Ledger ledger() {
        return Ledger.at(folder.resolve("ledger.db"));
    }
}

package kz.esep.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecoveryTest extends Served {
    /** Leaves four unfinished orders, with only the first one's file in place. */
    @BeforeEach
    void crash() throws IOException, InterruptedException, SQLException {
        press(review(table(1, 4)));
        try (Connection crashed = DriverManager.getConnection("jdbc:sqlite:" + ledger().file());
                Statement sql = crashed.createStatement()) {
            sql.execute("UPDATE orders SET written = 0");
        }
        for (int number = 2; number <= 4; number++) {
            Files.delete(file(number));
        }
    }

    private Path file(int number) {
        return folder.resolve("outbox/XML24ALTYN" + number + ".xml");
    }

    private String[] outbox() {
        return folder.resolve("outbox").toFile().list();
    }

    private String recover(HttpResponse<String> page, String button, String value)
            throws IOException, InterruptedException {
        Map<String, String> form = new HashMap<>(Map.of(button, value));
        List.of("press", "in-place", "missing").forEach(name -> form.put(name, Client.hidden(name, page)));
        return Client.words(client.post("recovery", form));
    }

    @Test
    void noFileThatTheSendingSystemTookIsWrittenAgain() throws IOException, InterruptedException {
        HttpResponse<String> page = client.get("recovery");
        HttpResponse<String> otherTab = client.get("recovery");
        Files.delete(file(1));
        assertThat(recover(page, "write", "all")).contains("written now: 3", "earlier: 1");
        Files.delete(file(2));
        assertThat(recover(page, "write", "all")).contains("written now: 3");
        assertThat(recover(otherTab, "write", "all")).contains("written now: 0");
        assertThat(outbox()).containsExactlyInAnyOrder("XML24ALTYN3.xml", "XML24ALTYN4.xml");
        assertThat(ledger().unfinished()).isEmpty();
    }

    @Test
    void theOrdersUpToOneHaveArrivedAndTheRestAreWritten() throws IOException, InterruptedException {
        assertThat(recover(client.get("recovery"), "arrived", "3")).contains("earlier: 3", "Files missing: 1");
        recover(client.get("recovery"), "write", "all");
        assertThat(outbox()).containsExactlyInAnyOrder("XML24ALTYN1.xml", "XML24ALTYN4.xml");
    }

    @Test
    void oneOrderIsFinishedAlone() throws IOException, InterruptedException {
        assertThat(client.get("ledger/3").body()).contains("recovery?order=3");
        recover(client.get("recovery?order=3"), "write", "all");
        assertThat(outbox()).containsExactlyInAnyOrder("XML24ALTYN1.xml", "XML24ALTYN3.xml");
        assertThat(ledger().unfinished()).hasSize(2);
    }

    @Test
    void anOrderThatCannotBeWrittenIsNamedAndStaysUnfinished() throws IOException, InterruptedException {
        Files.writeString(file(2), "another file");
        assertThat(recover(client.get("recovery"), "write", "all"))
                .containsSubsequence("Error", "XML24ALTYN2.xml", "Files missing: 1");
        assertThat(file(2)).hasContent("another file");
    }

    @Test
    void aReviewPointsToTheRecoveryAndNotToTheCommand() throws IOException, InterruptedException {
        assertThat(review(table(9, 9)).body()).contains("id=\"unfinished\"").doesNotContain("esep ledger");
    }

    @Test
    void theFirstPageOpensAlsoWhenTheLedgerDoesNot() throws IOException, InterruptedException {
        Files.writeString(ledger().file(), "no database at all");
        assertThat(Client.words(client.get(""))).contains("ledger.db", "Drop reports");
    }
}

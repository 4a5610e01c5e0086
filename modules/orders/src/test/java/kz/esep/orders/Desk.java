package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.testkit.Sample;

/** A ledger and an output folder in a test's own folder. */
record Desk(Path folder) {
    static final Sample MONEY = Sample.named("xml24-orders.csv");
    static final Sample SECURITIES = Sample.named("pp61b-orders.csv");

    Path outbox() {
        return folder.resolve("outbox");
    }

    Ledger ledger() {
        return Ledger.at(folder.resolve("ledger.db"));
    }

    Issuer issuer() {
        return Issuer.of(ledger(), outbox()).withClock(Sample.CLOCK);
    }

    /** Returns an issuer for whom some days have truly passed since the examples. */
    Issuer after(int days) {
        return issuer().withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(days)));
    }

    void execute(String script) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + ledger().file());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    /** Makes the ledger from the dump of a format version. A dump is never edited: each version adds its own. */
    void restore(int version) throws IOException, SQLException {
        try (InputStream dump = Desk.class.getResourceAsStream("/ledger-v" + version + ".sql")) {
            execute(new String(dump.readAllBytes(), UTF_8));
        }
    }

    static List<String> said(Result<?> result) {
        return result.findings().stream()
                .map(finding -> (finding.isError() ? "error " : "warning ") + finding.rule())
                .toList();
    }

    List<String> files() {
        return Stream.of(requireNonNullElse(outbox().toFile().list(), new String[0]))
                .sorted()
                .toList();
    }

    /** Returns a table of money transfers without numbers or times, one for each amount. */
    static Input transfers(IntStream amounts) {
        return table(amounts.mapToObj(amount -> ",," + amount).toArray(String[]::new));
    }

    /** Returns a table of money transfers whose rows give the number, time and amount. */
    static Input table(String... rows) {
        String header = "NUMBER,DATETIME,AMOUNT,FIRMCODE,CURRENCY,ACCOUNTTYPE,TRADER\n";
        return Input.of(Stream.of(rows)
                .map(row -> row + ",ALTYN,KZT,DVOWN,Ли Ян\n")
                .collect(joining("", header, ""))
                .getBytes(UTF_8));
    }
}

package kz.esep.orders.internal;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import kz.esep.orders.LedgerException;

/** The tables of the ledger and their version. docs/orders.md describes them. */
final class LedgerFormat {
    /** "Esep" in ASCII, which tells a ledger from any other SQLite file. */
    private static final int APPLICATION_ID = 0x45736570;

    /** Step N brings a ledger from version N to N + 1. A released step is never edited: a change is a new step. */
    private static final List<List<String>> STEPS = List.of(List.of(
            """
            CREATE TABLE orders (
              id INTEGER PRIMARY KEY,
              format TEXT NOT NULL,
              issuer TEXT NOT NULL,
              issuer_key TEXT NOT NULL,
              period TEXT NOT NULL,
              number TEXT NOT NULL COLLATE NOCASE,
              day TEXT NOT NULL,
              issued_at TEXT NOT NULL,
              fingerprint TEXT NOT NULL,
              summary TEXT NOT NULL,
              folder TEXT NOT NULL,
              file_name TEXT NOT NULL,
              content BLOB NOT NULL,
              written INTEGER NOT NULL DEFAULT 0,
              UNIQUE (format, issuer_key, period, number))""",
            "CREATE INDEX same_day ON orders (day, fingerprint)",
            "CREATE INDEX unfinished ON orders (id) WHERE written = 0"));

    private LedgerFormat() {}

    /** Returns the format version, which is 0 for an empty file. */
    static int version(Connection connection, Path file) throws SQLException, LedgerException {
        int version = number(connection, "PRAGMA user_version");
        boolean empty = version == 0 && number(connection, "SELECT count(*) FROM sqlite_master") == 0;
        if (!empty && number(connection, "PRAGMA application_id") != APPLICATION_ID) {
            throw new LedgerException(Say.that("ledger.foreign", file), null);
        }
        if (version > STEPS.size()) {
            throw new LedgerException(Say.that("ledger.newer", file, version, STEPS.size()), null);
        }
        return version;
    }

    /** Brings the ledger up to date, inside the caller's transaction. */
    static void migrate(Connection connection, int version) throws SQLException {
        if (version == STEPS.size()) {
            return;
        }
        try (Statement statement = connection.createStatement()) {
            for (String sql : STEPS.stream().skip(version).flatMap(List::stream).toList()) {
                statement.execute(sql);
            }
            statement.execute("PRAGMA application_id = " + APPLICATION_ID);
            statement.execute("PRAGMA user_version = " + STEPS.size());
        }
    }

    private static int number(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            result.next();
            return result.getInt(1);
        }
    }
}

package kz.esep.orders.internal.ledger;

import java.util.List;
import kz.esep.orders.LedgerException;
import kz.esep.orders.internal.OrderMessages;

/** The tables of the ledger and their version. docs/orders.md describes them. */
final class LedgerFormat {
    /** "Esep" in ASCII, which tells a ledger from any other SQLite file. */
    private static final int APPLICATION_ID = 0x45736570;

    /** The tables of the current version. */
    static final List<String> TABLES = List.of("orders", "marks", "marked");

    /** Step N brings a ledger from version N to N + 1. A released step is never edited: a change is a new step. */
    private static final List<List<String>> STEPS = List.of(
            List.of(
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
                    "CREATE INDEX unfinished ON orders (id) WHERE written = 0"),
            List.of(
                    "ALTER TABLE orders ADD COLUMN imported_at TEXT",
                    "ALTER TABLE orders ADD COLUMN leads INTEGER NOT NULL DEFAULT 1",
                    "ALTER TABLE orders ADD COLUMN cancels_period TEXT",
                    "ALTER TABLE orders ADD COLUMN cancels_number TEXT COLLATE NOCASE",
                    "DROP INDEX same_day",
                    "ALTER TABLE orders DROP COLUMN fingerprint",
                    "CREATE INDEX highest ON orders (format, issuer_key, period, length(number), number) WHERE leads = 1",
                    "CREATE INDEX latest ON orders (format, issuer_key, period, day) WHERE leads = 1",
                    "CREATE INDEX cancellations ON orders (format, issuer_key, cancels_period, cancels_number) WHERE cancels_number IS NOT NULL",
                    "CREATE TABLE marked (format TEXT PRIMARY KEY, under TEXT NOT NULL)",
                    """
                    CREATE TABLE marks (
                      format TEXT NOT NULL,
                      mark TEXT NOT NULL,
                      id INTEGER NOT NULL REFERENCES orders,
                      PRIMARY KEY (format, mark, id)) WITHOUT ROWID"""));

    private LedgerFormat() {}

    /** Returns the format version, which is 0 for an empty file. */
    static int version(Database ledger) throws LedgerException {
        int version = number(ledger, "PRAGMA user_version");
        boolean empty = version == 0 && number(ledger, "SELECT count(*) FROM sqlite_master") == 0;
        if (!empty && number(ledger, "PRAGMA application_id") != APPLICATION_ID) {
            throw new LedgerException(OrderMessages.get("ledger.foreign", ledger.file()), null);
        }
        if (version > STEPS.size()) {
            throw new LedgerException(OrderMessages.get("ledger.newer", ledger.file(), version, STEPS.size()), null);
        }
        return version;
    }

    static boolean isCurrent(Database ledger) throws LedgerException {
        return version(ledger) == STEPS.size();
    }

    /** Brings the ledger up to date, inside the caller's transaction. */
    static void migrate(Database ledger) throws LedgerException {
        int version = version(ledger);
        if (version < STEPS.size()) {
            for (String sql : STEPS.stream().skip(version).flatMap(List::stream).toList()) {
                ledger.update(sql);
            }
            ledger.update("PRAGMA application_id = " + APPLICATION_ID);
            ledger.update("PRAGMA user_version = " + STEPS.size());
        }
    }

    private static int number(Database ledger, String query) throws LedgerException {
        return ledger.query(query, row -> row.getInt(1)).get(0);
    }
}

package kz.esep.orders.internal.ledger;

import java.util.List;
import kz.esep.orders.LedgerException;
import kz.esep.orders.internal.OrderMessages;

/** The tables of a ledger file and their version. Those of a server are in postgres-N.sql. docs/orders.md describes them. */
final class LedgerFormat {
    /** "Esep" in ASCII, which tells a ledger from any other SQLite file. It also names the lock on a server. */
    static final int APPLICATION_ID = 0x45736570;

    static final int VERSION = 3;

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
                      PRIMARY KEY (format, mark, id)) WITHOUT ROWID"""),
            List.of(
                    "CREATE TABLE ledger (approval INTEGER NOT NULL, moved_to TEXT)",
                    "INSERT INTO ledger VALUES (0, NULL)",
                    "ALTER TABLE orders ADD COLUMN maker TEXT NOT NULL DEFAULT ''",
                    "ALTER TABLE orders ADD COLUMN batch INTEGER",
                    "ALTER TABLE orders ADD COLUMN state TEXT NOT NULL DEFAULT 'issued'",
                    "ALTER TABLE orders ADD COLUMN cleared INTEGER NOT NULL DEFAULT 1",
                    "ALTER TABLE orders ADD COLUMN approved_on TEXT",
                    "ALTER TABLE orders ADD COLUMN warnings TEXT NOT NULL DEFAULT ''",
                    "CREATE INDEX numbers ON orders (format, issuer_key, period, upper(number))",
                    "CREATE INDEX waiting ON orders (id) WHERE state = 'waiting'",
                    "CREATE INDEX formats ON orders (format, id)",
                    "CREATE INDEX days ON orders (coalesce(approved_on, day))",
                    "DROP TABLE marked",
                    "DROP TABLE marks",
                    """
                    CREATE TABLE marks (
                      under TEXT NOT NULL,
                      mark TEXT NOT NULL,
                      id INTEGER NOT NULL REFERENCES orders,
                      PRIMARY KEY (under, mark, id)) WITHOUT ROWID""",
                    """
                    CREATE TABLE log (
                      id INTEGER PRIMARY KEY,
                      at TEXT NOT NULL,
                      who TEXT NOT NULL,
                      event TEXT NOT NULL,
                      order_id INTEGER REFERENCES orders,
                      batch INTEGER,
                      subject TEXT NOT NULL DEFAULT '',
                      note TEXT NOT NULL DEFAULT '',
                      day TEXT)""",
                    "CREATE INDEX histories ON log (order_id)",
                    """
                    INSERT INTO log (at, who, event, order_id, subject)
                      SELECT coalesce(imported_at, issued_at), '', iif(imported_at IS NULL, 'issued', 'imported'), id, file_name
                      FROM orders ORDER BY id""",
                    """
                    CREATE TRIGGER log_order AFTER INSERT ON orders BEGIN
                      INSERT INTO log (at, who, event, order_id, subject, note) VALUES (coalesce(NEW.imported_at, NEW.issued_at),
                        NEW.maker, iif(NEW.imported_at IS NULL, 'issued', 'imported'), NEW.id, NEW.file_name, NEW.warnings);
                    END""",
                    """
                    CREATE TRIGGER follow_log AFTER INSERT ON log
                    WHEN NEW.event IN ('written', 'confirmed', 'sent', 'accepted', 'rejected') BEGIN
                      UPDATE orders SET written = 1, state = iif(NEW.event IN ('written', 'confirmed'), state, NEW.event)
                      WHERE id = NEW.order_id;
                    END"""));

    private LedgerFormat() {}

    /** Returns the format version, which is 0 for an empty file. */
    static int version(SqliteDatabase ledger) throws LedgerException {
        int version = (int) ledger.number("PRAGMA user_version");
        boolean empty = version == 0 && ledger.number("SELECT count(*) FROM sqlite_master") == 0;
        if (!empty && ledger.number("PRAGMA application_id") != APPLICATION_ID) {
            throw new LedgerException(OrderMessages.get("ledger.foreign", ledger.file()), null);
        }
        return known(version, ledger.file());
    }

    /** Refuses the version of a newer Esep. */
    static int known(int version, Object place) throws LedgerException {
        if (version > VERSION) {
            throw new LedgerException(OrderMessages.get("ledger.newer", place, version, VERSION), null);
        }
        return version;
    }

    static boolean isCurrent(SqliteDatabase ledger) throws LedgerException {
        return version(ledger) == VERSION;
    }

    /** Brings the ledger up to date, inside the caller's transaction. */
    static void migrate(SqliteDatabase ledger) throws LedgerException {
        int version = version(ledger);
        if (version < VERSION) {
            for (String sql : STEPS.stream().skip(version).flatMap(List::stream).toList()) {
                ledger.update(sql);
            }
            ledger.update("PRAGMA application_id = " + APPLICATION_ID);
            ledger.update("PRAGMA user_version = " + VERSION);
        }
    }
}

package kz.esep.orders.internal.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import kz.esep.orders.LedgerException;
import kz.esep.orders.LogEntry;
import org.jspecify.annotations.Nullable;

/** Who did what. It is also the only way to change an order: the database's triggers follow each new line. */
public final class LedgerLog {
    private static final String LINES = "SELECT id, at, who, event, order_id, batch, subject, note FROM log ";

    private final Database ledger;

    LedgerLog(Database ledger) {
        this.ledger = ledger;
    }

    public List<LogEntry> all() throws LedgerException {
        return ledger.query(LINES + "ORDER BY id", LedgerLog::line);
    }

    /** Returns the lines of an order, with the decision on its batch. */
    public List<LogEntry> ofOrder(long id) throws LedgerException {
        return ledger.query(
                LINES + "WHERE order_id = ? UNION ALL " + LINES
                        + "WHERE order_id IS NULL AND batch = (SELECT batch FROM orders WHERE id = ?) ORDER BY id",
                LedgerLog::line,
                id,
                id);
    }

    public Optional<LogEntry> decisionOn(long batch) throws LedgerException {
        return ledger.first(LINES + "WHERE order_id IS NULL AND batch = ?", LedgerLog::line, batch);
    }

    /** Tells whether a backup has been restored since an order was made. */
    public boolean restoredSince(long order) throws LedgerException {
        return ledger.first(
                        "SELECT 1 FROM log WHERE order_id IS NULL AND batch IS NULL AND event = 'restored' AND id > (SELECT min(id) FROM log WHERE order_id = ?)",
                        ResultSet::getRow,
                        order)
                .isPresent();
    }

    /** Returns the decisions on the latest batches, newest first. */
    public List<LogEntry> latestDecisions(int most) throws LedgerException {
        return ledger.query(
                LINES + "WHERE order_id IS NULL AND batch IS NOT NULL ORDER BY batch DESC LIMIT " + most,
                LedgerLog::line);
    }

    /** Records what has become of an order. */
    public void add(LogEntry.Event event, long order, String note) throws LedgerException {
        add(event, order, null, note, null);
    }

    /** Ends a batch's wait. The note of an approval is the folder that its files go to. */
    public void decide(LogEntry.Event event, long batch, String note, LocalDate day) throws LedgerException {
        add(event, null, batch, note, day.toString());
    }

    /** Records an act on the ledger as a whole. */
    void add(LogEntry.Event event, String note) throws LedgerException {
        add(event, null, null, note, null);
    }

    /** A server puts its own word in place of the time and the login. */
    private void add(
            LogEntry.Event event, @Nullable Long order, @Nullable Long batch, String note, @Nullable String day)
            throws LedgerException {
        ledger.update(
                "INSERT INTO log (at, who, event, order_id, batch, note, day, subject)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, coalesce((SELECT file_name FROM orders WHERE id = ?), ''))",
                ledger.clock().instant().toString(),
                ledger.access().login(),
                event.word(),
                order,
                batch,
                note,
                day,
                order);
    }

    private static LogEntry line(ResultSet row) throws SQLException {
        return new LogEntry(
                row.getLong("id"),
                Instant.parse(row.getString("at")),
                row.getString("who"),
                OrderRows.constant(LogEntry.Event.class, row.getString("event")),
                OrderRows.optionalId(row, "order_id"),
                OrderRows.optionalId(row, "batch"),
                row.getString("subject"),
                row.getString("note"));
    }
}

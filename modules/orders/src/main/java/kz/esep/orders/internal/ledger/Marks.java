package kz.esep.orders.internal.ledger;

import java.sql.ResultSet;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.LedgerException;

/**
 * The index by which repeats are found. It is derived from the stored files, and derived again whenever the schema reads
 * them differently, so an edit of the schema cannot hide an order.
 */
record Marks(Database ledger) {

    boolean areCurrent(List<Descriptor> formats) throws LedgerException {
        for (Descriptor format : formats) {
            Optional<String> under =
                    ledger.first("SELECT under FROM marked WHERE format = ?", row -> row.getString(1), format.id());
            boolean current = under.isPresent()
                    ? under.get().equals(new Likeness(format).version())
                    : ledger.first("SELECT 1 FROM orders WHERE format = ?", ResultSet::getRow, format.id())
                            .isEmpty();
            if (!current) {
                return false;
            }
        }
        return true;
    }

    void refresh(Descriptor format) throws LedgerException {
        var likeness = new Likeness(format);
        if (!areCurrent(List.of(format))) {
            var reader = new StoredValues.Reader(format);
            ledger.update("DELETE FROM marks WHERE format = ?", format.id());
            for (long id : ledger.query("SELECT id FROM orders WHERE format = ?", row -> row.getLong(1), format.id())) {
                Earlier order = ledger.orders().byId(id, reader, format);
                add(format, likeness, id, order.values(), order.days());
            }
        }
        ledger.update(
                "INSERT INTO marked VALUES (?1, ?2) ON CONFLICT DO UPDATE SET under = ?2 WHERE under != ?2",
                format.id(),
                likeness.version());
    }

    /** What an order cancels is a fact about it, and stays even if a later schema can no longer see it. */
    void add(Descriptor format, Likeness likeness, long id, StoredValues values, Collection<LocalDate> days)
            throws LedgerException {
        for (String mark : likeness.marksOf(values, days)) {
            ledger.update("INSERT INTO marks VALUES (?, ?, ?)", format.id(), mark, id);
        }
        Series.Place cancelled = Series.cancelledBy(format, values.fields()).orElse(null);
        if (cancelled != null) {
            ledger.update(
                    "UPDATE orders SET cancels_period = ?, cancels_number = ? WHERE id = ? AND cancels_number IS NULL",
                    cancelled.series().period(),
                    cancelled.number(),
                    id);
        }
    }

    List<Long> find(String format, String mark) throws LedgerException {
        return ledger.query("SELECT id FROM marks WHERE format = ? AND mark = ?", row -> row.getLong(1), format, mark);
    }
}

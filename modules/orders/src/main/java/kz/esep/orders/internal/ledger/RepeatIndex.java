package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.LedgerException;

/**
 * The index by which repeats are found. It is derived from the stored files, and derived again whenever the schema reads
 * them differently, so an edit of the schema cannot hide an order.
 */
record RepeatIndex(Database ledger, Descriptor format, OrderIdentity identity) {
    /** The mark of a stored order that has to be compared field by field. */
    static final String UNSURE = "?";

    RepeatIndex(Database ledger, Descriptor format) {
        this(ledger, format, new OrderIdentity(format));
    }

    boolean isCurrent() throws LedgerException {
        Optional<String> under =
                ledger.first("SELECT under FROM marked WHERE format = ?", row -> row.getString(1), format.id());
        return under.isPresent()
                ? under.get().equals(identity.version())
                : ledger.first("SELECT 1 FROM orders WHERE format = ?", ResultSet::getRow, format.id())
                        .isEmpty();
    }

    void refresh() throws LedgerException {
        if (!isCurrent()) {
            var reader = new StoredValues.Reader(format);
            ledger.update("DELETE FROM marks WHERE format = ?", format.id());
            for (long id : ledger.query("SELECT id FROM orders WHERE format = ?", row -> row.getLong(1), format.id())) {
                StoredOrder order = ledger.orders().byId(id, reader, format);
                add(id, order.values(), order.days());
            }
        }
        ledger.update(
                "INSERT INTO marked VALUES (?1, ?2) ON CONFLICT DO UPDATE SET under = ?2 WHERE under != ?2",
                format.id(),
                identity.version());
    }

    /** What an order cancels is a fact about it, and stays even if a later schema can no longer see it. */
    void add(long id, StoredValues values, Collection<LocalDate> days) throws LedgerException {
        Set<String> marks = identity.isComplete(values) ? marks(values.fields(), days, days) : Set.of(UNSURE);
        for (String mark : marks) {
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

    /** Returns the orders that a new one may repeat or resemble on these days, newest first. */
    SortedSet<Long> around(Map<String, String> fresh, Collection<LocalDate> todays) throws LedgerException {
        int reach = identity.recurs().orElse(0);
        List<LocalDate> near = todays.stream()
                .flatMap(day -> day.minusDays(reach).datesUntil(day.plusDays(reach + 1L)))
                .toList();
        Set<String> marks = marks(fresh, near, todays);
        // Any number of orders may share a reference, so those are read one by one.
        marks.remove(identity.keys(fresh).get(OrderIdentity.Relation.SAME_REFERENCE));
        SortedSet<Long> ids = new TreeSet<>(Comparator.reverseOrder());
        for (String mark : marks) {
            ids.addAll(ledger.query(
                    "SELECT id FROM marks WHERE format = ? AND mark = ?", row -> row.getLong(1), format.id(), mark));
        }
        return ids;
    }

    /** Returns the orders of any day that have a key, newest first. */
    List<Long> withKey(String key) throws LedgerException {
        return ledger.query(
                "SELECT DISTINCT id FROM marks WHERE format = ?1 AND mark BETWEEN ?2 AND ?2 || '~' ORDER BY id DESC",
                row -> row.getLong(1),
                format.id(),
                key);
    }

    /** Where orders recur, a key is marked with a day or time, so that no mark has many orders. */
    private Set<String> marks(
            Map<String, String> order, Collection<LocalDate> sameOn, Collection<LocalDate> similarOn) {
        Set<String> marks = new HashSet<>();
        String time = order.get(requireNonNull(format.numbering()).issued());
        identity.keys(order).forEach((relation, key) -> {
            if (identity.recurs().isEmpty() || relation == OrderIdentity.Relation.SAME_REFERENCE) {
                marks.add(key);
            } else if (relation == OrderIdentity.Relation.SAME) {
                sameOn.forEach(day -> marks.add(key + " " + day));
                Stream.ofNullable(time).forEach(own -> marks.add(key + "@" + own));
            } else {
                similarOn.forEach(day -> marks.add(key + " " + day));
            }
        });
        return marks;
    }
}

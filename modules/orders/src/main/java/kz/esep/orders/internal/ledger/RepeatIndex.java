package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.LedgerException;
import kz.esep.orders.OrderState;
import kz.esep.orders.internal.OrderMessages;

/**
 * The index by which repeats are found. It is derived from the stored files, and derived again whenever the schema reads
 * them differently, so an edit of the schema cannot hide an order. Each reading has marks of its own, since the
 * computers that share a ledger are not upgraded at the same moment.
 */
record RepeatIndex(Database ledger, Descriptor format, OrderIdentity identity, String under) {
    /** The mark of a stored order that has to be compared field by field. */
    static final String UNSURE = "?";

    /** The mark that says up to which order all have their marks. */
    private static final String REACHED = "";

    RepeatIndex(Database ledger, Descriptor format) {
        this(ledger, format, new OrderIdentity(format));
    }

    private RepeatIndex(Database ledger, Descriptor format, OrderIdentity identity) {
        this(ledger, format, identity, format.id() + ":" + identity.version());
    }

    boolean isCurrent() throws LedgerException {
        return ledger.number("SELECT max(id) FROM orders WHERE format = ?", format.id()) <= lastReached();
    }

    void refresh() throws LedgerException {
        long reached = lastReached();
        if (reached == 0 && ledger.access().administrator()) {
            ledger.update("DELETE FROM marks WHERE under > ? AND under < ?", format.id() + ":", format.id() + ";");
        }
        List<Long> ids = ledger.query(
                "SELECT id FROM orders INDEXED BY formats WHERE format = ? AND id > ? ORDER BY id",
                row -> row.getLong(1),
                format.id(),
                reached);
        var reader = new StoredValues.Reader(format);
        for (long id : ids) {
            StoredOrder order = ledger.orders().byId(id, reader, format);
            add(id, order.values(), order.days());
            recordWhatItCancels(order);
        }
        reached(ids);
    }

    void add(long id, StoredValues values, Collection<LocalDate> days) throws LedgerException {
        Set<String> marks =
                new HashSet<>(identity.isComplete(values) ? marks(values.fields(), days, days) : Set.of(UNSURE));
        marks.addAll(identity.accountKeys(values.fields()).values());
        insert(id, marks);
    }

    /** Notes that the format's orders up to the last of these have their marks. */
    void reached(List<Long> ids) throws LedgerException {
        if (!ids.isEmpty()) {
            insert(ids.get(ids.size() - 1), Set.of(REACHED));
        }
    }

    /** Tells whether an order with a mark stands, and neither is nor has a cancellation. */
    boolean anyStands(String mark) throws LedgerException {
        return ledger.first(
                        "SELECT 1 FROM marks WHERE under = ? AND mark = ? AND (SELECT "
                                + OrderRows.inState(OrderState::stands) + " AND cancels_number IS NULL AND NOT EXISTS ("
                                + OrderRows.cancellations(OrderState::stands) + ") FROM orders WHERE id = marks.id)",
                        ResultSet::getRow,
                        under,
                        mark)
                .isPresent();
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
                    "SELECT id FROM marks WHERE under = ? AND mark = ?", row -> row.getLong(1), under, mark));
        }
        return ids;
    }

    /** Returns the orders of any day that have a key, newest first. */
    List<Long> withKey(String key) throws LedgerException {
        return ledger
                .query(
                        "SELECT id FROM marks WHERE under = ? AND mark BETWEEN ? AND ?",
                        row -> row.getLong(1),
                        under,
                        key,
                        key + "~")
                .stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private long lastReached() throws LedgerException {
        return ledger.number("SELECT max(id) FROM marks WHERE under = ? AND mark = ?", under, REACHED);
    }

    private void insert(long id, Set<String> marks) throws LedgerException {
        ledger.update(
                "INSERT INTO marks VALUES (?, ?, ?)" + ", (?, ?, ?)".repeat(marks.size() - 1)
                        + " ON CONFLICT DO NOTHING",
                marks.stream().flatMap(mark -> Stream.of(under, mark, id)).toArray());
    }

    /** It is a fact about the order, and stays even if a later schema can no longer see it. */
    private void recordWhatItCancels(StoredOrder order) throws LedgerException {
        Series.Place cancelled =
                Series.cancelledBy(format, order.values().fields()).orElse(null);
        if (cancelled == null || order.cancels() != null) {
            return;
        } else if (!ledger.access().administrator()) {
            throw new LedgerException(OrderMessages.get("ledger.outdated", format.id()), null);
        }
        ledger.update(
                "UPDATE orders SET cancels_period = ?, cancels_number = ? WHERE id = ?",
                cancelled.series().period(),
                cancelled.number(),
                order.entry().id());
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

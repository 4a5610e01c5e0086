package kz.esep.orders.internal.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LedgerException;
import kz.esep.orders.NewAccount;
import org.jspecify.annotations.Nullable;

/** Finds the stored orders of one format that a new one is to be compared with. Lists are newest first. */
public final class EarlierOrders {
    private final OrderStore ledger;
    private final RepeatIndex index;
    private final StoredValues.Reader reader;
    private final Map<String, List<Long>> idsByKey = new HashMap<>();
    private @Nullable Set<Long> waiting;

    EarlierOrders(OrderStore ledger, RepeatIndex index) {
        this.ledger = ledger;
        this.index = index;
        this.reader = new StoredValues.Reader(index.format());
    }

    public OrderStore ledger() {
        return ledger;
    }

    public Descriptor format() {
        return index.format();
    }

    public OrderIdentity identity() {
        return index.identity();
    }

    /** Returns the orders that a new one may repeat or resemble on these days. */
    public List<StoredOrder> around(Map<String, String> fresh, Collection<LocalDate> todays) throws LedgerException {
        return read(index.around(fresh, todays));
    }

    /** Returns the orders that today's schema does not wholly understand. */
    public List<StoredOrder> unsure() throws LedgerException {
        return read(withKey(RepeatIndex.UNSURE));
    }

    /** Returns the ids of the orders of any day that have one of {@link OrderIdentity#keys}. */
    public List<Long> withKey(String key) throws LedgerException {
        List<Long> ids = idsByKey.get(key);
        if (ids == null) {
            ids = index.withKey(key);
            idsByKey.put(key, ids);
        }
        return ids;
    }

    /** Returns the orders with a key that count at any age: the last one, and those that wait. */
    public List<StoredOrder> waitingOrLast(String key, Set<Long> ignored) throws LedgerException {
        if (waiting == null) {
            waiting = Set.copyOf(ledger.waitingIds());
        }
        List<Long> ids =
                withKey(key).stream().filter(id -> !ignored.contains(id)).toList();
        return read(Stream.concat(ids.stream().limit(1), ids.stream().filter(waiting::contains))
                .toList());
    }

    /** Returns a later order that moves the same as one and is live, as when a table was run again. */
    public Optional<LedgerEntry> replacementOf(StoredOrder order) throws LedgerException {
        Map<String, String> fields = order.values().fields();
        String run = ledger.runOf(order.entry().id());
        for (long id : withKey(identity().sameKey(fields))) {
            if (id > order.entry().id() && !ledger.runOf(id).equals(run)) {
                StoredOrder later = read(id);
                if (later.state().isLive()
                        && identity().cancelAlike(fields, later.values().fields())
                        && ledger.cancellationOf(later.place()).isEmpty()) {
                    return Optional.of(later.entry());
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the accounts that some orders name, and no order that stands. */
    public List<NewAccount> newAccounts(List<Map<String, String>> orders) throws LedgerException {
        Set<String> seen = new HashSet<>();
        List<NewAccount> accounts = new ArrayList<>();
        for (Map<String, String> order : orders) {
            for (Map.Entry<Field, String> key : identity().accountKeys(order).entrySet()) {
                if (Series.cancelledBy(format(), order).isEmpty()
                        && seen.add(key.getValue())
                        && !index.anyStands(key.getValue())) {
                    accounts.add(new NewAccount(
                            key.getKey(), order.getOrDefault(key.getKey().name(), "")));
                }
            }
        }
        return accounts;
    }

    /** Has an order count on one more day, that of its approval. */
    public void countAlsoOn(LocalDate day, StoredOrder order) throws LedgerException {
        index.add(order.entry().id(), order.values(), List.of(day));
    }

    public StoredOrder read(long id) throws LedgerException {
        return ledger.byId(id, reader, format());
    }

    public List<StoredOrder> read(Collection<Long> ids) throws LedgerException {
        List<StoredOrder> orders = new ArrayList<>();
        for (long id : ids) {
            orders.add(read(id));
        }
        return orders;
    }
}

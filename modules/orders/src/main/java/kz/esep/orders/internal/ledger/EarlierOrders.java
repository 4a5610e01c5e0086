package kz.esep.orders.internal.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.LedgerException;

/** Finds the stored orders of one format that a new one is to be compared with. Lists are newest first. */
public final class EarlierOrders {
    private final OrderStore ledger;
    private final RepeatIndex index;
    private final StoredValues.Reader reader;
    private final Map<String, List<Long>> idsByKey = new HashMap<>();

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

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
    private final Database ledger;
    private final Descriptor format;
    private final Likeness likeness;
    private final StoredValues.Reader reader;
    private final Map<String, List<Long>> idsByKey = new HashMap<>();

    EarlierOrders(Database ledger, Descriptor format) {
        this.ledger = ledger;
        this.format = format;
        this.likeness = new Likeness(format);
        this.reader = new StoredValues.Reader(format);
    }

    public Likeness likeness() {
        return likeness;
    }

    /** Returns the orders that a new one may repeat or resemble on these days. */
    public List<Earlier> around(Map<String, String> fresh, Collection<LocalDate> todays) throws LedgerException {
        return read(new Marks(ledger).around(format, likeness, fresh, todays));
    }

    /** Returns the orders that today's schema does not wholly understand. */
    public List<Earlier> unsure() throws LedgerException {
        return read(withKey(Marks.UNSURE));
    }

    /** Returns the ids of the orders of any day that have one of {@link Likeness#keys}. */
    public List<Long> withKey(String key) throws LedgerException {
        List<Long> ids = idsByKey.get(key);
        if (ids == null) {
            ids = new Marks(ledger).withKey(format.id(), key);
            idsByKey.put(key, ids);
        }
        return ids;
    }

    public Earlier read(long id) throws LedgerException {
        return ledger.orders().byId(id, reader, format);
    }

    public List<Earlier> read(Collection<Long> ids) throws LedgerException {
        List<Earlier> orders = new ArrayList<>();
        for (long id : ids) {
            orders.add(read(id));
        }
        return orders;
    }
}

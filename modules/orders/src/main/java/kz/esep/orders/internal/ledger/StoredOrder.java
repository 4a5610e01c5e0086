package kz.esep.orders.internal.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import kz.esep.orders.LedgerEntry;

/**
 * A stored order, for comparing.
 *
 * @param trueDay the day on which it was issued, whatever day its run was told to act on
 */
public record StoredOrder(LedgerEntry entry, Series.Place place, LocalDate trueDay, StoredValues values) {

    Set<LocalDate> days() {
        return Set.copyOf(List.of(entry.day(), trueDay));
    }
}

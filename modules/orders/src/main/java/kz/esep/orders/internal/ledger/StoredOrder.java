package kz.esep.orders.internal.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.OrderState;
import org.jspecify.annotations.Nullable;

/**
 * A stored order, for comparing.
 *
 * @param trueDay the day on which it was issued, whatever day its run was told to act on
 * @param batch the batch in which it waits or waited for approval
 * @param cancels the order that its row names as cancelled
 * @param warnings what its maker was warned of, each as {@code RULE: message}
 */
public record StoredOrder(
        LedgerEntry entry,
        Series.Place place,
        LocalDate trueDay,
        StoredValues values,
        OrderState state,
        @Nullable Long batch,
        @Nullable LocalDate approvedOn,
        Series.@Nullable Place cancels,
        List<String> warnings) {
    Set<LocalDate> days() {
        return Set.copyOf(List.of(entry.day(), trueDay));
    }
}

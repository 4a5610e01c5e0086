package kz.esep.orders;

import java.time.Instant;
import kz.esep.core.model.Descriptor;
import org.jspecify.annotations.Nullable;

/**
 * An order with what else the ledger knows of it.
 *
 * @param issuedAt the true time of issue, whatever day the run acted on; for an imported order, the time that it gives
 * @param imported whether it was sent before it came into the ledger
 * @param cancels the number of the order that it cancels, or null
 * @param cancelledBy the number of the order that cancels it, or null
 */
public record LedgerDetail(
        LedgerEntry entry,
        Instant issuedAt,
        boolean imported,
        @Nullable String cancels,
        @Nullable String cancelledBy) {
    /** Tells whether the order still stands, is no cancellation itself, and is of a format that can be cancelled. */
    public boolean canBeCancelled(Descriptor format) {
        return format.terms().cancelling() != null && cancels == null && cancelledBy == null;
    }
}

package kz.esep.orders;

import java.time.Instant;
import java.time.LocalDate;
import kz.esep.core.model.Descriptor;
import org.jspecify.annotations.Nullable;

/**
 * An order with what else the ledger knows of it.
 *
 * @param issuedAt the true time of issue, whatever day the run acted on; for an imported order, the time that it gives
 * @param imported whether it was sent before it came into the ledger
 * @param cancels the number of the order that it cancels, or null
 * @param cancelledBy the number of the order that cancels it, or null
 * @param maker the login or system's user that made or imported it; empty for an order from before that was recorded
 * @param batch the batch in which it waits or waited for approval, or null
 * @param approvedOn the day of its approval, or null
 */
public record LedgerDetail(
        LedgerEntry entry,
        Instant issuedAt,
        boolean imported,
        @Nullable String cancels,
        @Nullable String cancelledBy,
        OrderState state,
        String maker,
        @Nullable Long batch,
        @Nullable LocalDate approvedOn) {
    /** Creates an issued order of an unknown maker. */
    public LedgerDetail(
            LedgerEntry entry,
            Instant issuedAt,
            boolean imported,
            @Nullable String cancels,
            @Nullable String cancelledBy) {
        this(entry, issuedAt, imported, cancels, cancelledBy, OrderState.ISSUED, "", null, null);
    }

    /** Tells whether a stopped run has left the order, so that its file may or may not be out. */
    public boolean isUnfinished() {
        return state.wasIssued() && !entry.written();
    }

    /** Tells whether the order still stands, is no cancellation itself, and is of a format that can be cancelled. */
    public boolean canBeCancelled(Descriptor format) {
        return format.terms().cancelling() != null && state.stands() && cancels == null && cancelledBy == null;
    }
}

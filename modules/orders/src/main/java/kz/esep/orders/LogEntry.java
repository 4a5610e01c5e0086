package kz.esep.orders;

import java.time.Instant;
import java.util.Locale;
import kz.esep.core.model.Phrase;
import kz.esep.orders.internal.OrderMessages;
import org.jspecify.annotations.Nullable;

/**
 * One line of the ledger's log.
 *
 * @param id its place in the log, from 1
 * @param at when it was recorded, by the server's clock if there is a server
 * @param who the database login or the system's user; empty for an order from before the log was kept
 * @param order the {@link LedgerEntry#id()} of its order, or null if it has none or a restore has removed that
 * @param batch the batch that waited for approval, or null
 * @param subject the file name of its order, or empty
 * @param note a person's reason or note, the warnings that a maker was given, or the folder or file concerned
 */
public record LogEntry(
        long id,
        Instant at,
        String who,
        LogEntry.Event event,
        @Nullable Long order,
        @Nullable Long batch,
        String subject,
        String note) {
    /** What was done. */
    public enum Event {
        /** A shared ledger was made. */
        STARTED,
        /** Approval was turned on. */
        APPROVAL_ON,
        /** A file ledger was taken in. */
        COPIED,
        /** The file ledger was closed, since its orders moved to a server. */
        MOVED,
        /** A backup was restored. */
        RESTORED,
        /** An order was issued without approval. */
        ISSUED,
        /** An order that was sent earlier was taken in. */
        IMPORTED,
        /** An order began to wait for approval. */
        PREPARED,
        /** A batch was approved. */
        APPROVED,
        /** An approver refused a batch. */
        REJECTED_BY_APPROVER,
        /** The maker took a batch back. */
        WITHDRAWN,
        /** A batch could no longer be sent. */
        EXPIRED,
        /** An order's file appeared in its folder. */
        WRITTEN,
        /** A person said that the order of a stopped run has arrived. */
        CONFIRMED,
        /** The file of an order that has no approval was offered for import, so it seems to be out. */
        FOUND,
        /** An order's file was asked for again. */
        EXPORTED,
        /** An order was marked as sent. */
        SENT,
        /** An order was marked as accepted by its receiver. */
        ACCEPTED,
        /** An order was marked as rejected by its receiver. */
        REJECTED;

        /** Returns the event as the ledger and JSON spell it, such as {@code approval-on}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Returns the event in words for people. */
        public Phrase title() {
            return OrderMessages.get("word." + word());
        }
    }
}

package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.orders.LedgerAccess;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LogEntry;
import kz.esep.orders.internal.ledger.Database;

/** Finds the waiting batches that their format's rules no longer let be sent, though they did on the batch's own day. */
final class Expiry {
    private final Database database;
    private final IssueOptions options;

    Expiry(Database database, IssueOptions options) {
        this.database = database;
        this.options = options.in(database);
    }

    /** Returns the ids of the batches that still wait, oldest first. */
    List<Long> waiting() throws IOException {
        List<Long> batches = new ArrayList<>();
        for (LedgerDetail first : database.orders().waiting()) {
            if (!hasExpired(first, options)) {
                batches.add(requireNonNull(first.batch()));
            }
        }
        return batches;
    }

    /**
     * Ends the batches that have expired, as far as the login may.
     *
     * @param inHand the batches for which the day that the run acts on is enough. Any other must have expired in truth too
     */
    void record(Predicate<LedgerDetail> inHand) throws IOException {
        LedgerAccess access = database.access();
        LocalDate beyondDoubt = LocalDate.now(database.clock().withZone(ZoneOffset.UTC));
        var truly = new IssueOptions(options.clock(), null, options.locale(), Set.of());
        for (LedgerDetail first : database.orders().waiting()) {
            boolean entitled = access.approver()
                    || access.login().equals(first.maker())
                    || first.entry().day().isBefore(beyondDoubt);
            if (entitled && hasExpired(first, options) && (inHand.test(first) || hasExpired(first, truly))) {
                database.log().decide(LogEntry.Event.EXPIRED, requireNonNull(first.batch()), "", beyondDoubt);
            }
        }
    }

    private boolean hasExpired(LedgerDetail first, IssueOptions when) throws IOException {
        Format<?> format = OrderFormats.issuable().find(first.entry().format()).orElse(null);
        LocalDate ownDay = first.entry().day();
        if (format == null || !when.today(format.descriptor()).isAfter(ownDay)) {
            return false;
        }
        Format<?> today =
                format.withClock(BatchTime.of(format.descriptor(), when).clock());
        Format<?> then = format.withClock(
                BatchTime.of(format.descriptor(), when.with(ownDay)).clock());
        for (long id : database.orders().inBatch(requireNonNull(first.batch()))) {
            byte[] order = database.orders().content(id);
            if (!today.validate(Input.of(order)).isValid()
                    && then.validate(Input.of(order)).isValid()) {
                return true;
            }
        }
        return false;
    }
}

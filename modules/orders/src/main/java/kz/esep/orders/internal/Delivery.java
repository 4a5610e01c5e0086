package kz.esep.orders.internal;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import kz.esep.orders.LedgerException;
import kz.esep.orders.LogEntry;
import kz.esep.orders.internal.ledger.Database;

/** Lets the staged files of recorded orders appear, and records that they have. */
public record Delivery(Outbox outbox, Database database, Consumer<Issuing.Step> progress) {
    /** Progress is committed this often, so that a crash leaves no more orders than this in doubt. */
    private static final int BETWEEN_COMMITS = 100;

    /** Takes the orders' ids, in the order in which their files were staged. */
    public void of(List<Long> ids) throws LedgerException {
        int published = 0;
        try {
            do {
                int from = published;
                while (published < Math.min(from + BETWEEN_COMMITS, ids.size())) {
                    database.checkLock();
                    outbox.publishNext();
                    published++;
                    progress.accept(Issuing.Step.FILE_PUBLISHED);
                }
                outbox.sync();
                database.orders().markWritten(ids.subList(from, published), LogEntry.Event.WRITTEN);
                progress.accept(Issuing.Step.MARKED);
                database.commit();
            } while (published < ids.size());
        } catch (IOException e) {
            throw new LedgerException(
                    OrderMessages.get(
                            "ledger.half-written",
                            published,
                            ids.size(),
                            e instanceof LedgerException failure ? failure.reason() : e),
                    e);
        }
    }
}

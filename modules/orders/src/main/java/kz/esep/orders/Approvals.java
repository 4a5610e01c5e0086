package kz.esep.orders;

import java.io.IOException;
import java.util.List;
import kz.esep.core.Result;
import kz.esep.orders.internal.Approving;

/**
 * The batches that wait for a second person, from {@link Issuer#approvals()}. An act that the login has no right to, an
 * unknown batch and a file ledger give a {@link LedgerException}. Immutable and thread-safe.
 */
public final class Approvals {
    private final Approving approving;

    Approvals(Approving approving) {
        this.approving = approving;
    }

    /** Returns the batches that wait, oldest first, with their makers' warnings. Expired ones are left out. */
    public List<WaitingBatch> pending() throws IOException {
        return approving.pending();
    }

    /** Returns how many batches wait, without reading their orders. */
    public int count() throws IOException {
        return approving.waitingIds().size();
    }

    /** Returns how the latest batches have ended, newest first. */
    public List<LogEntry> latestDecisions() throws IOException {
        return approving.latestDecisions();
    }

    /** Returns a batch, checked against the ledger and the issuer's folder as they are now. Nothing changes. An auditor
     * gets it as it was prepared. */
    public WaitingBatch review(long id) throws IOException {
        return approving.review(id);
    }

    /**
     * Writes exactly the prepared bytes of a reviewed batch into the issuer's folder, once. If the batch no longer waits, or
     * there is cause for a new warning, the result has an error and nothing is written.
     */
    public Result<Batch> approve(WaitingBatch reviewed) throws IOException {
        return approving.approve(reviewed);
    }

    /**
     * Refuses a batch, as an approver. For its maker this is a withdrawal. The result has an error if it no longer waits.
     *
     * @throws IllegalArgumentException if the reason is blank
     */
    public Result<LogEntry> reject(long id, String reason) throws IOException {
        if (reason.isBlank()) {
            throw new IllegalArgumentException("The maker needs a reason");
        }
        return approving.end(id, false, reason);
    }

    /** Takes a batch back, as its maker. The reason may be empty. The result has an error if it no longer waits. */
    public Result<LogEntry> withdraw(long id, String reason) throws IOException {
        return approving.end(id, true, reason);
    }
}

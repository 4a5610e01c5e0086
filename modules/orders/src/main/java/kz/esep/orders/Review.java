package kz.esep.orders;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kz.esep.core.Finding;
import kz.esep.core.Result;
import kz.esep.orders.internal.BatchPlan;
import kz.esep.orders.internal.BatchRequest;
import kz.esep.orders.internal.Issuing;

/** A batch that can be shown to a person before it is issued. The ledger is not locked meanwhile. Thread-safe. */
public final class Review {
    private final Issuing issuing;
    private final BatchRequest request;
    private final BatchPlan shown;

    Review(Issuing issuing, BatchRequest request) throws IOException {
        this.issuing = issuing;
        this.request = request;
        this.shown = issuing.preview(request);
    }

    /** Returns the orders as they would be issued, with their warnings, or the errors. Nothing has changed yet. */
    public Result<Batch> preview() {
        return shown.result();
    }

    /** Returns the accounts that the orders name for the first time. They are no warning, but worth a second look. */
    public List<NewAccount> newAccounts() {
        return shown.newAccounts();
    }

    /** Tells whether {@link #issue()} would write no file, and have the batch wait for a second person. */
    public boolean needsApproval() {
        return shown.needsApproval();
    }

    /** Returns the rows that {@link Issuer#onlyNew()} would leave out now, also if the preview has errors. */
    public List<Batch.LeftOut> issuedAlready() throws IOException {
        return issuing.issuedAlready(request);
    }

    /** Returns the rows that the preview names as repeating or resembling another order. */
    public Set<Integer> repeatedRows() {
        return shown.findings().stream()
                .filter(OrderFindings::isAboutARepeat)
                .map(Finding::line)
                .collect(toSet());
    }

    /** Returns this review with duplicates allowed, or nothing if a row repeats that a person has not answered for. */
    public Optional<Review> allowingDuplicatesIn(Set<Integer> answeredRows) throws IOException {
        return answeredRows.containsAll(repeatedRows())
                ? Optional.of(new Review(issuing.allowingDuplicates(), request))
                : Optional.empty();
    }

    /**
     * Issues exactly the orders of the preview, byte for byte, or nothing. If the day has ended, or another run has taken
     * a number or given cause for a new warning, the result has the error {@code CHANGED}. So has any second call.
     */
    public Result<Batch> issue() throws IOException {
        return issuing.run(request, shown);
    }
}

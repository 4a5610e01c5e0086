package kz.esep.orders;

import java.io.IOException;
import java.util.List;
import kz.esep.core.Result;
import kz.esep.orders.internal.Issuing;
import kz.esep.orders.internal.Plan;
import kz.esep.orders.internal.Request;

/** A batch that can be shown to a person before it is issued. The ledger is not locked meanwhile. Thread-safe. */
public final class Review {
    private final Issuing issuing;
    private final Request request;
    private final Plan shown;

    Review(Issuing issuing, Request request) throws IOException {
        this.issuing = issuing;
        this.request = request;
        this.shown = issuing.preview(request);
    }

    /** Returns the orders as they would be issued, with their warnings, or the errors. Nothing has changed yet. */
    public Result<Batch> preview() {
        return shown.result();
    }

    /** Returns the rows that {@link Issuer#onlyNew()} would leave out now, also if the preview has errors. */
    public List<Batch.LeftOut> issuedAlready() throws IOException {
        return issuing.issuedAlready(request);
    }

    /**
     * Issues exactly the orders of the preview, byte for byte, or nothing. If the day has ended, or another run has taken
     * a number or given cause for a new warning, the result has the error {@code CHANGED}. So has any second call.
     */
    public Result<Batch> issue() throws IOException {
        return issuing.run(request, shown);
    }
}

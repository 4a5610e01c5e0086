package kz.esep.orders.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Severity;
import kz.esep.orders.Batch;
import kz.esep.orders.internal.IssueOptions.Flag;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.NewOrder;

/**
 * Issues a batch in an order that is safe to stop at any point. The ledger is committed before any file appears, so
 * the folder never holds an order that the ledger lacks; the reverse is possible, and the next run reports it.
 *
 * @param progress told of each finished step, so that tests can stop the process there
 */
public record Issuing(Path ledger, Path folder, IssueOptions options, Consumer<Issuing.Step> progress) {

    public enum Step {
        PLANNED,
        FILE_STAGED,
        INSERTED,
        COMMITTED,
        FILE_PUBLISHED,
        MARKED
    }

    public Issuing allowingDuplicates() {
        return new Issuing(ledger, folder, options.with(Flag.ALLOW_DUPLICATES), progress);
    }

    /** Returns what would be issued now, and changes nothing. */
    public BatchPlan preview(BatchRequest request) throws IOException {
        Descriptor format = request.format().descriptor();
        try (Database database = Database.forReading(ledger, List.of(format))) {
            return plan(request, database, BatchTime.of(format, options));
        }
    }

    /** Returns the rows that are not new, and changes nothing. */
    public List<Batch.LeftOut> issuedAlready(BatchRequest request) throws IOException {
        Descriptor format = request.format().descriptor();
        try (Database database = Database.forReading(ledger, List.of(format))) {
            return new IssuedRows(database.orders().of(format), BatchTime.of(format, options))
                    .among(request.proposals()).stream()
                            .map(IssuedRows.Match::leftOut)
                            .toList();
        }
    }

    public Result<Batch> run(BatchRequest request) throws IOException {
        if (options.has(Flag.DRY_RUN) || request.findings().stream().anyMatch(Finding::isError)) {
            return preview(request).result();
        }
        // A batch that is refused should not leave a ledger behind, and a new one has no orders to slow the preview.
        if (Database.isNew(ledger)) {
            Result<Batch> first = preview(request).result();
            // If another run has started the ledger meanwhile, the preview saw its files but not its numbers.
            if (!first.isValid() && Database.isNew(ledger)) {
                return first;
            }
        }
        Descriptor format = request.format().descriptor();
        try (Database database = Database.forWriting(ledger, List.of(format))) {
            BatchPlan plan = plan(request, database, BatchTime.of(format, options));
            return plan.result().isValid() ? write(plan, database) : plan.result();
        }
    }

    /** Issues exactly what a preview showed, or nothing. The ledger was not locked in between. */
    public Result<Batch> run(BatchRequest request, BatchPlan shown) throws IOException {
        if (options.has(Flag.DRY_RUN) || !shown.result().isValid()) {
            return shown.result();
        }
        try (Database database = Database.forWriting(ledger, List.of(shown.format()))) {
            BatchTime now = BatchTime.of(shown.format(), options);
            BatchPlan plan =
                    plan(request, database, new BatchTime(shown.moment().acting(), now.actual(), now.zone()));
            if (now.today().equals(shown.moment().today()) && plan.isShownBy(shown)) {
                return write(plan, database);
            }
            Finding changed = OrderMessages.get("changed").toFinding(Severity.ERROR, options.language());
            return Result.failure(Stream.concat(
                            plan.findings().stream()
                                    .filter(finding -> !shown.findings().contains(finding)),
                            Stream.of(changed))
                    .toList());
        }
    }

    private BatchPlan plan(BatchRequest request, Database database, BatchTime now) throws IOException {
        return new Planner(request.format(), database.orders(), folder, options, now).plan(request);
    }

    private Result<Batch> write(BatchPlan plan, Database database) throws IOException {
        progress.accept(Step.PLANNED);
        database.orders().markWritten(plan.foundInPlace());
        try (var outbox = new Outbox(folder, ledger)) {
            // Staging comes before the commit, so that a full disk uses no number.
            for (NewOrder order : plan.orders()) {
                outbox.stage(String.valueOf(order.file().getFileName()), order.content());
                progress.accept(Step.FILE_STAGED);
            }
            List<Long> ids = database.orders()
                    .insert(
                            plan.format(),
                            plan.orders(),
                            plan.moment().today(),
                            plan.moment().actual(),
                            null);
            progress.accept(Step.INSERTED);
            database.commit();
            progress.accept(Step.COMMITTED);
            new Delivery(outbox, database, progress).of(ids);
        }
        return plan.result();
    }
}

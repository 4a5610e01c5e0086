package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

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
import kz.esep.orders.LedgerAccess;
import kz.esep.orders.LedgerException;
import kz.esep.orders.LogEntry;
import kz.esep.orders.internal.IssueOptions.Flag;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.LedgerPlace;
import kz.esep.orders.internal.ledger.LedgerPlace.Use;
import kz.esep.orders.internal.ledger.NewOrder;
import org.jspecify.annotations.Nullable;

/**
 * Issues a batch in an order that is safe to stop at any point. The ledger is committed before any file appears, so
 * the folder never holds an order that the ledger lacks; the reverse is possible, and the next run reports it.
 *
 * @param folder where files go, or null where they wait for approval
 * @param progress told of each finished step, so that tests can stop the process there
 */
public record Issuing(
        LedgerPlace ledger, @Nullable Path folder, IssueOptions options, Consumer<Issuing.Step> progress) {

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
        try (Database database = open(Use.PREVIEW, format)) {
            return plan(request, database, BatchTime.of(format, options.in(database)));
        }
    }

    /** Returns the rows that are not new, and changes nothing. */
    public List<Batch.LeftOut> issuedAlready(BatchRequest request) throws IOException {
        Descriptor format = request.format().descriptor();
        try (Database database = open(Use.PREVIEW, format)) {
            return new IssuedRows(database.orders().of(format), BatchTime.of(format, options.in(database)))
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
        if (ledger.isNew()) {
            Result<Batch> first = preview(request).result();
            // If another run has started the ledger meanwhile, the preview saw its files but not its numbers.
            if (!first.isValid() && ledger.isNew()) {
                return first;
            }
        }
        Descriptor format = request.format().descriptor();
        try (Database database = open(Use.WRITE, format)) {
            BatchPlan plan = plan(request, database, BatchTime.of(format, options.in(database)));
            return plan.result().isValid() ? write(plan, database) : plan.result();
        }
    }

    /** Issues exactly what a preview showed, or nothing. The ledger was not locked in between. */
    public Result<Batch> run(BatchRequest request, BatchPlan shown) throws IOException {
        if (options.has(Flag.DRY_RUN) || !shown.result().isValid()) {
            return shown.result();
        }
        try (Database database = open(Use.WRITE, shown.format())) {
            BatchTime now = BatchTime.of(shown.format(), options.in(database));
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

    private Database open(Use use, Descriptor format) throws IOException {
        Database database = ledger.open(use, List.of(format));
        database.orClose(() -> {
            database.demand(LedgerAccess::clerk, "esep_clerk");
            if (database.access().approval()) {
                String login = database.access().login();
                new Expiry(database, options).record(batch -> batch.maker().equals(login));
            } else if (folder == null) {
                throw new LedgerException(OrderMessages.get("ledger.no-folder"), null);
            }
        });
        return database;
    }

    private BatchPlan plan(BatchRequest request, Database database, BatchTime now) throws IOException {
        return new Planner(request.format(), database, folder, options, now).plan(request);
    }

    private Result<Batch> write(BatchPlan plan, Database database) throws IOException {
        progress.accept(Step.PLANNED);
        database.orders().markWritten(plan.foundInPlace(), LogEntry.Event.WRITTEN);
        if (plan.needsApproval()) {
            List<Long> ids = insert(plan, database);
            Long batch = ids.isEmpty()
                    ? plan.waiting()
                    : database.orders().detail(ids.get(0)).batch();
            commit(database);
            return plan.result(batch);
        }
        try (var outbox = new Outbox(requireNonNull(folder), ledger)) {
            // Staging comes before the commit, so that a full disk uses no number.
            for (NewOrder order : plan.orders()) {
                outbox.stage(String.valueOf(order.file().getFileName()), order.content());
                progress.accept(Step.FILE_STAGED);
            }
            List<Long> ids = insert(plan, database);
            commit(database);
            new Delivery(outbox, database, progress).of(ids);
        }
        return plan.result();
    }

    private List<Long> insert(BatchPlan plan, Database database) throws IOException {
        List<Long> ids = database.orders()
                .insert(
                        plan.format(),
                        plan.orders(),
                        plan.moment().today(),
                        plan.moment().actual(),
                        null);
        progress.accept(Step.INSERTED);
        return ids;
    }

    private void commit(Database database) throws IOException {
        database.commit();
        progress.accept(Step.COMMITTED);
    }
}

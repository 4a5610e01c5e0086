package kz.esep.orders.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import kz.esep.core.Finding;
import kz.esep.core.Result;
import kz.esep.core.model.Severity;
import kz.esep.orders.Batch;
import kz.esep.orders.LedgerAccess;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerException;
import kz.esep.orders.LogEntry;
import kz.esep.orders.WaitingBatch;
import kz.esep.orders.internal.IssueOptions.Flag;
import kz.esep.orders.internal.Issuing.Step;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.LedgerPlace;
import kz.esep.orders.internal.ledger.LedgerPlace.Use;
import kz.esep.orders.internal.ledger.StoredOrder;
import org.jspecify.annotations.Nullable;

/**
 * Lists and ends the wait of batches. An approval is committed before any file appears, so a stop leaves what a stopped
 * issue leaves.
 *
 * @param progress told of each finished step, so that tests can stop the process there
 */
public record Approving(
        LedgerPlace ledger, @Nullable Path folder, IssueOptions options, Consumer<Issuing.Step> progress) {
    private static final int LATEST = 20;

    public List<WaitingBatch> pending() throws IOException {
        List<Long> ids = waitingIds();
        List<WaitingBatch> batches = new ArrayList<>();
        try (Database database = open(Use.READ)) {
            for (long id : ids) {
                batches.add(new BatchCheck(database, id, options).asPrepared());
            }
        }
        return batches;
    }

    /** A look also ends the batches that have truly expired. One that only would have by another day is just left out. */
    public List<Long> waitingIds() throws IOException {
        List<Long> ids;
        boolean expiring;
        try (Database database = open(Use.READ)) {
            ids = new Expiry(database, options).waiting();
            expiring = ids.size() < database.orders().waiting().size()
                    && database.access().mayRecord();
        }
        if (expiring) {
            try (Database database = open(Use.WRITE)) {
                new Expiry(database, options).record(batch -> false);
                database.commit();
            }
        }
        return ids;
    }

    public List<LogEntry> latestDecisions() throws IOException {
        try (Database database = open(Use.READ)) {
            return database.log().latestDecisions(LATEST);
        }
    }

    public WaitingBatch review(long id) throws IOException {
        try (Database database = open(Use.READ)) {
            if (!database.access().mayRecord()) {
                return new BatchCheck(database, id, options).asPrepared();
            }
        }
        try (Database database = open(Use.PREVIEW)) {
            new Expiry(database, options).record(batch -> Objects.equals(batch.batch(), id));
            return new BatchCheck(database, id, options).against(folder);
        }
    }

    public Result<Batch> approve(WaitingBatch reviewed) throws IOException {
        try (Database database = open(Use.WRITE)) {
            database.demand(LedgerAccess::approver, "esep_approver");
            if (BatchCheck.firstOf(database, reviewed.id())
                    .maker()
                    .equals(database.access().login())) {
                throw new LedgerException(OrderMessages.get("ledger.own-batch", reviewed.id()), null);
            } else if (folder == null) {
                throw new LedgerException(OrderMessages.get("ledger.no-folder"), null);
            }
            new Expiry(database, options).record(batch -> Objects.equals(batch.batch(), reviewed.id()));
            var check = new BatchCheck(database, reviewed.id(), options);
            WaitingBatch now = check.against(folder);
            List<Finding> findings = new ArrayList<>(now.findings());
            if (now.isApprovable() && !(reviewed.isApprovable() && isShownBy(now, reviewed))) {
                findings.add(OrderMessages.get("changed").toFinding(Severity.ERROR, options.language()));
            }
            if (!options.has(Flag.DRY_RUN)) {
                if (findings.stream().anyMatch(Finding::isError)) {
                    database.commit();
                } else {
                    write(check, folder, database);
                }
            }
            return Result.of(findings, () -> into(folder, now.batch()));
        }
    }

    public Result<LogEntry> end(long id, boolean onlyOwn, String reason) throws IOException {
        try (Database database = open(Use.WRITE)) {
            LedgerDetail first = BatchCheck.firstOf(database, id);
            boolean own = first.maker().equals(database.access().login());
            if (!own && onlyOwn) {
                throw new LedgerException(OrderMessages.get("ledger.not-own-batch", id, first.maker()), null);
            } else if (!own) {
                database.demand(LedgerAccess::approver, "esep_approver");
            }
            Finding ended = BatchCheck.ended(database, id, options.language()).orElse(null);
            if (ended != null) {
                return Result.failure(List.of(ended));
            }
            database.log()
                    .decide(
                            own ? LogEntry.Event.WITHDRAWN : LogEntry.Event.REJECTED_BY_APPROVER,
                            id,
                            reason.strip(),
                            first.entry().day());
            LogEntry decision = database.log().decisionOn(id).orElseThrow();
            if (!options.has(Flag.DRY_RUN)) {
                database.commit();
            }
            return Result.of(List.of(), () -> decision);
        }
    }

    private Database open(Use use) throws IOException {
        if (ledger.file().isPresent()) {
            throw new LedgerException(OrderMessages.get("ledger.no-approval", ledger), null);
        }
        return ledger.open(use, OrderFormats.descriptors(OrderFormats.issuable()));
    }

    private void write(BatchCheck check, Path target, Database database) throws IOException {
        progress.accept(Step.PLANNED);
        List<StoredOrder> orders = check.approveInto(target);
        progress.accept(Step.INSERTED);
        try (var outbox = new Outbox(target, ledger)) {
            for (StoredOrder order : orders) {
                outbox.stage(order.entry().fileName(), database.orders().clearedContent(order.entry()));
                progress.accept(Step.FILE_STAGED);
            }
            database.commit();
            progress.accept(Step.COMMITTED);
            new Delivery(outbox, database, progress)
                    .of(orders.stream().map(order -> order.entry().id()).toList());
        }
    }

    private static boolean isShownBy(WaitingBatch now, WaitingBatch shown) {
        return Set.copyOf(shown.findings()).containsAll(now.findings())
                && shown.batch().orders().equals(now.batch().orders());
    }

    private static Batch into(Path folder, Batch batch) {
        return new Batch(
                batch.format(),
                batch.orders().stream()
                        .map(order -> new Batch.Order(folder.resolve(order.file()), order.number(), order.fields()))
                        .toList());
    }
}

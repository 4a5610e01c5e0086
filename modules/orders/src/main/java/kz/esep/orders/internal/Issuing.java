package kz.esep.orders.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Result;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.Batch;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LedgerException;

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

    public Result<Batch> run(Format<?> format, List<Proposal> proposals, List<Finding> earlier) throws IOException {
        List<Finding> findings = new ArrayList<>(earlier);
        boolean hopeless = findings.stream().anyMatch(Finding::isError);
        try (Database database =
                options.dryRun() || hopeless ? Database.forReading(ledger) : Database.forWriting(ledger)) {
            List<Long> foundInPlace = reviewUnfinished(database, findings);
            var planner = new Planner(format, database, folder, options, findings);
            List<Planned> orders = planner.plan(proposals);
            findings.sort(Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column));
            Result<Batch> result = Result.of(
                    findings,
                    () -> new Batch(
                            format.descriptor(),
                            orders.stream()
                                    .map(order -> new Batch.Order(
                                            folder.resolve(order.file().fileName()),
                                            order.number(),
                                            order.file().fields()))
                                    .toList()));
            if (result.isValid() && !options.dryRun()) {
                progress.accept(Step.PLANNED);
                database.markWritten(foundInPlace);
                write(orders, planner.today(), database);
            }
            return result;
        }
    }

    /** Warns of each order that a stopped run may not have written, and returns those that it evidently did. */
    private List<Long> reviewUnfinished(Database database, List<Finding> findings) throws IOException {
        List<Long> inPlace = new ArrayList<>();
        for (LedgerEntry entry : database.unfinished()) {
            if (Files.isRegularFile(entry.file())
                    && Arrays.equals(Files.readAllBytes(entry.file()), database.content(entry.id()))) {
                inPlace.add(entry.id());
            } else {
                Message message =
                        Say.that("maybe-unwritten", entry.fileName(), entry.summary(), entry.day(), entry.id());
                findings.add(message.toFinding(Severity.WARNING, options.language()));
            }
        }
        return inPlace;
    }

    private void write(List<Planned> orders, LocalDate day, Database database) throws IOException {
        try (var outbox = new Outbox(folder, ledger)) {
            // Staging comes before the commit, so that a full disk uses no number.
            for (Planned order : orders) {
                outbox.stage(order.file().fileName(), order.file().bytes());
                progress.accept(Step.FILE_STAGED);
            }
            List<Long> ids = database.insert(orders, day, options.clock().instant(), folder);
            progress.accept(Step.INSERTED);
            database.commit();
            progress.accept(Step.COMMITTED);
            publish(orders, ids, outbox, database);
        }
    }

    private void publish(List<Planned> orders, List<Long> ids, Outbox outbox, Database database)
            throws LedgerException {
        int published = 0;
        try {
            for (Planned order : orders) {
                outbox.publish(order.file().fileName());
                published++;
                progress.accept(Step.FILE_PUBLISHED);
            }
            outbox.sync();
            database.markWritten(ids);
            progress.accept(Step.MARKED);
            database.commit();
        } catch (IOException e) {
            throw new LedgerException(Say.that("ledger.half-written", published, orders.size(), e), e);
        }
    }
}

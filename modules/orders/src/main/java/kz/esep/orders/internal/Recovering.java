package kz.esep.orders.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LogEntry;
import kz.esep.orders.Recovery;
import kz.esep.orders.Unfinished;
import kz.esep.orders.internal.IssueOptions.Flag;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.LedgerPlace;
import kz.esep.orders.internal.ledger.OrderStore;
import org.jspecify.annotations.Nullable;

/**
 * Finishes the orders of stopped runs. All is decided under the ledger's lock, so no two callers write one order.
 *
 * @param folder where files are written, or null for where each was to go
 */
public record Recovering(LedgerPlace ledger, @Nullable Path folder, IssueOptions options) {

    public static List<Unfinished> unfinished(OrderStore ledger) throws IOException {
        List<Unfinished> orders = new ArrayList<>();
        for (LedgerEntry entry : ledger.unfinished()) {
            orders.add(new Unfinished(entry, holds(entry.file(), ledger.content(entry.id()))));
        }
        return orders;
    }

    public Recovery run(Recovery.Answer answer) throws IOException {
        if (answer.shown().isEmpty() || ledger.isNew()) {
            return new Recovery(List.of(), List.of(), List.of(), List.of());
        }
        Formats formats = OrderFormats.issuable().withLocale(options.locale());
        try (Database database = ledger.open(LedgerPlace.Use.WRITE, OrderFormats.descriptors(formats))) {
            database.demandToRecord();
            OrderStore orders = database.orders();
            List<LedgerEntry> inPlace = new ArrayList<>();
            List<LedgerEntry> missing = new ArrayList<>();
            for (LedgerEntry entry : orders.unfinished()) {
                byte[] content = orders.content(entry.id());
                boolean there = holds(entry.file(), content) || holds(target(entry), content);
                (there ? inPlace : missing).add(entry);
            }
            List<LedgerEntry> arrived = missing.stream()
                    .filter(Set.copyOf(answer.arrived())::contains)
                    .toList();
            orders.markWritten(inPlace.stream().map(LedgerEntry::id).toList(), LogEntry.Event.WRITTEN);
            orders.markWritten(arrived.stream().map(LedgerEntry::id).toList(), LogEntry.Event.CONFIRMED);
            missing.retainAll(Set.copyOf(answer.toWrite()));
            boolean singly = answer.rest() == Recovery.Rest.WRITE_AFTER_A_LOOK
                    && answer.shown().stream().filter(order -> !order.inPlace()).count() == 1;
            List<Finding> findings = new ArrayList<>();
            List<LedgerEntry> toWrite = fitToWrite(
                    missing, database, new RecoveryCheck(orders, formats, options.in(database)), singly, findings);
            if (!options.has(Flag.DRY_RUN)) {
                database.commit();
                write(toWrite, database);
            }
            return new Recovery(inPlace, toWrite, arrived, findings);
        }
    }

    private List<LedgerEntry> fitToWrite(
            List<LedgerEntry> missing, Database database, RecoveryCheck check, boolean singly, List<Finding> findings)
            throws IOException {
        List<LedgerEntry> fit = new ArrayList<>();
        for (LedgerEntry entry : missing) {
            Optional<Phrase> obstacle = outOfReach(entry, database);
            obstacle = obstacle.isPresent() ? obstacle : check.obstacle(entry, target(entry));
            Phrase reason = (obstacle.isPresent() || singly ? obstacle : check.signOfArrival(entry)).orElse(null);
            if (reason == null) {
                fit.add(entry);
                check.age(entry).ifPresent(old -> findings.add(old.toFinding(Severity.WARNING, options.language())));
            } else {
                findings.add(OrderMessages.get("not-recovered", entry.fileName(), reason, entry.id())
                        .toFinding(Severity.ERROR, options.language()));
            }
        }
        return fit;
    }

    /** On a shared ledger, an order's folder may be one of another computer, which no sending system watches here. */
    private Optional<Phrase> outOfReach(LedgerEntry order, Database database) throws IOException {
        if (!database.orders().isCleared(order.id())) {
            return Optional.of(OrderMessages.get("ledger.unapproved", order.fileName()));
        }
        String writer = database.orders().writerOf(order.id());
        boolean here = folder != null
                || ledger.file().isPresent()
                || (writer.equals(database.access().login())
                        && folderOf(order).isAbsolute()
                        && Files.isDirectory(folderOf(order)));
        return here
                ? Optional.empty()
                : Optional.of(OrderMessages.get("not-recovered.elsewhere", writer, folderOf(order)));
    }

    private void write(List<LedgerEntry> orders, Database database) throws IOException {
        Map<Path, List<LedgerEntry>> byFolder =
                orders.stream().collect(groupingBy(this::folderOf, LinkedHashMap::new, toList()));
        for (List<LedgerEntry> entries : byFolder.values()) {
            try (var outbox = new Outbox(folderOf(entries.get(0)), ledger)) {
                for (LedgerEntry entry : entries) {
                    outbox.stage(entry.fileName(), database.orders().content(entry.id()));
                }
                new Delivery(outbox, database, step -> {})
                        .of(entries.stream().map(LedgerEntry::id).toList());
            }
        }
    }

    private Path folderOf(LedgerEntry order) {
        return folder != null ? folder : requireNonNullElse(order.file().getParent(), Path.of(""));
    }

    private Path target(LedgerEntry order) {
        return folderOf(order).resolve(order.fileName());
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        try {
            return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content);
        } catch (NoSuchFileException justTaken) {
            return false;
        }
    }
}

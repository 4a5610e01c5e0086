package kz.esep.orders.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.Recovery;
import kz.esep.orders.Unfinished;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.Orders;

/** Finishes the orders of stopped runs. All is decided under the ledger's lock, so no two callers write one order. */
public record Recovering(Path ledger, Path folder, IssueOptions options) {

    public static List<Unfinished> unfinished(Orders ledger) throws IOException {
        List<Unfinished> orders = new ArrayList<>();
        for (LedgerEntry entry : ledger.unfinished()) {
            orders.add(new Unfinished(entry, holds(entry.file(), ledger.content(entry.id()))));
        }
        return orders;
    }

    /** If a person has looked into one order singly, that word counts for more than the order of the files. */
    public Recovery run(Recovery.Choice choice, Predicate<LedgerEntry> chosen, boolean singly) throws IOException {
        if (Database.isNew(ledger)) {
            return new Recovery(List.of(), List.of(), List.of(), List.of());
        }
        Formats formats = Formats.installed().withLocale(options.locale());
        List<Descriptor> issuable = formats.all().stream()
                .map(Format::descriptor)
                .filter(format -> format.numbering() != null)
                .toList();
        try (Database database = Database.forWriting(ledger, issuable)) {
            Orders orders = database.orders();
            List<LedgerEntry> inPlace = new ArrayList<>();
            List<LedgerEntry> missing = new ArrayList<>();
            for (LedgerEntry entry : orders.unfinished()) {
                byte[] content = orders.content(entry.id());
                if (holds(entry.file(), content) || holds(folder.resolve(entry.fileName()), content)) {
                    inPlace.add(entry);
                } else if (chosen.test(entry)) {
                    missing.add(entry);
                }
            }
            List<LedgerEntry> arrived = choice == Recovery.Choice.ARRIVED ? missing : List.of();
            orders.markWritten(Stream.concat(inPlace.stream(), arrived.stream())
                    .map(LedgerEntry::id)
                    .toList());
            List<Finding> findings = new ArrayList<>();
            List<LedgerEntry> toWrite = choice == Recovery.Choice.WRITE
                    ? fitToWrite(missing, new RecoveryCheck(orders, formats, folder, options), singly, findings)
                    : List.of();
            if (!options.dryRun()) {
                database.commit();
                write(toWrite, database);
            }
            return new Recovery(inPlace, toWrite, arrived, findings);
        }
    }

    private List<LedgerEntry> fitToWrite(
            List<LedgerEntry> missing, RecoveryCheck check, boolean singly, List<Finding> findings) throws IOException {
        List<LedgerEntry> fit = new ArrayList<>();
        for (LedgerEntry entry : missing) {
            Optional<Phrase> obstacle = check.obstacle(entry);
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

    private void write(List<LedgerEntry> entries, Database database) throws IOException {
        if (!entries.isEmpty()) {
            try (var outbox = new Outbox(folder, ledger)) {
                for (LedgerEntry entry : entries) {
                    outbox.stage(entry.fileName(), database.orders().content(entry.id()));
                }
                new Delivery(outbox, database, step -> {})
                        .of(
                                entries.stream().map(LedgerEntry::id).toList(),
                                entries.stream().map(LedgerEntry::fileName).toList());
            }
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        try {
            return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content);
        } catch (NoSuchFileException justTaken) {
            return false;
        }
    }
}

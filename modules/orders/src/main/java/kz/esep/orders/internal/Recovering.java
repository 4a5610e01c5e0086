package kz.esep.orders.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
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

    public Recovery run(Recovery.Choice choice, Predicate<LedgerEntry> chosen) throws IOException {
        if (Database.isNew(ledger)) {
            return new Recovery(List.of(), List.of(), List.of(), List.of());
        }
        Formats formats = Formats.installed().withLocale(options.locale());
        List<Descriptor> cancellable = formats.all().stream()
                .map(Format::descriptor)
                .filter(format -> format.terms().cancelling() != null)
                .toList();
        List<LedgerEntry> inPlace = new ArrayList<>();
        List<LedgerEntry> toWrite = new ArrayList<>();
        List<LedgerEntry> arrived = new ArrayList<>();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Finding> findings = new ArrayList<>();
        try (Database database = Database.forWriting(ledger, cancellable)) {
            Orders orders = database.orders();
            for (LedgerEntry entry : orders.unfinished()) {
                byte[] content = orders.content(entry.id());
                if (holds(entry.file(), content) || holds(folder.resolve(entry.fileName()), content)) {
                    inPlace.add(entry);
                } else if (chosen.test(entry) && choice == Recovery.Choice.ARRIVED) {
                    arrived.add(entry);
                } else if (chosen.test(entry)) {
                    obstacle(entry, content, orders, formats, names)
                            .ifPresentOrElse(
                                    reason ->
                                            findings.add(Say.that("not-recovered", entry.fileName(), reason, entry.id())
                                                    .toFinding(Severity.ERROR, options.language())),
                                    () -> toWrite.add(entry));
                }
            }
            if (!options.dryRun()) {
                orders.markWritten(Stream.concat(inPlace.stream(), arrived.stream())
                        .map(LedgerEntry::id)
                        .toList());
                database.commit();
                write(toWrite, database);
            }
        }
        return new Recovery(inPlace, toWrite, arrived, findings);
    }

    private Optional<Phrase> obstacle(
            LedgerEntry entry, byte[] content, Orders orders, Formats formats, Set<String> names) throws IOException {
        LedgerEntry cancellation = orders.cancellationOf(entry).orElse(null);
        Format<?> format = formats.find(entry.format()).orElse(null);
        if (cancellation != null) {
            return Optional.of(
                    Say.that("duplicate.cancelled", entry.number(), cancellation.fileName(), cancellation.day()));
        } else if (Files.exists(folder.resolve(entry.fileName()), LinkOption.NOFOLLOW_LINKS)
                || !names.add(entry.fileName())) {
            return Optional.of(Say.that("file-exists", entry.fileName()));
        } else if (format == null) {
            return Optional.of(Say.that("not-recovered.format", entry.format()));
        }
        return format
                .withClock(Moment.of(format.descriptor(), options).clock())
                .validate(Input.of(content).named(entry.fileName()))
                .findings()
                .stream()
                .filter(Finding::isError)
                .findFirst()
                .map(error -> language -> error.message());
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

package kz.esep.orders;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Phrase;
import kz.esep.orders.internal.DataFolder;
import kz.esep.orders.internal.Importing;
import kz.esep.orders.internal.IssueOptions;
import kz.esep.orders.internal.OrderFormats;
import kz.esep.orders.internal.OrderMessages;
import kz.esep.orders.internal.Outbox;
import kz.esep.orders.internal.Recovering;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.Restoring;
import org.jspecify.annotations.Nullable;

/**
 * The SQLite file that holds every issued order with its bytes. Any number of threads and processes may share it. It
 * is opened for each call, so there is nothing to close, and it is created by the first issue.
 */
public final class Ledger {
    private final Path file;

    private Ledger(Path file) {
        this.file = file.toAbsolutePath().normalize();
    }

    /** Returns the ledger in a file. */
    public static Ledger at(Path file) {
        return new Ledger(file);
    }

    /** Returns the ledger in the user's data folder, which {@code XDG_DATA_HOME} overrides on any system. */
    public static Ledger ofUser() {
        return at(DataFolder.of(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"))
                .resolve("esep")
                .resolve("ledger.db"));
    }

    /** Returns the ledger's file, which need not exist yet. */
    public Path file() {
        return file;
    }

    /** Tells whether the next issue would start the ledger, so that it knows none of the firm's orders. */
    public boolean isNew() throws IOException {
        return Database.isNew(file);
    }

    /** Returns all orders, oldest first. */
    public List<LedgerEntry> entries() throws IOException {
        try (Database database = Database.forReading(file, List.of())) {
            return database.orders().all();
        }
    }

    /**
     * Returns orders with what else is known of them, oldest first. A null argument matches any order.
     *
     * @param day the day on which they were issued
     * @param format their format's code, in any case
     * @param text a part of one of their values or of their file's name, in any case
     */
    public List<LedgerDetail> find(@Nullable LocalDate day, @Nullable String format, @Nullable String text)
            throws IOException {
        try (Database database = Database.forReading(file, cancellable())) {
            return database.orders().details(day, format, text);
        }
    }

    /** Returns the orders that stopped runs have left, oldest first. {@link Issuer#recover} finishes them. */
    public List<Unfinished> unfinished() throws IOException {
        try (Database database = Database.forReading(file, List.of())) {
            return Recovering.unfinished(database.orders());
        }
    }

    /** Returns the bytes that were issued. */
    public byte[] content(LedgerEntry entry) throws IOException {
        try (Database database = Database.forReading(file, List.of())) {
            return database.orders().content(entry.id());
        }
    }

    /**
     * Takes in orders that were sent earlier or elsewhere, so that their numbers are not used and they are not repeated.
     * A file that is refused does not stop the others, and one that is known already changes nothing.
     */
    public List<Imported> importFiles(List<Path> orders, Locale locale) throws IOException {
        return new Importing(file, Formats.installed().withLocale(locale), IssueOptions.DEFAULT.with(locale))
                .run(orders);
    }

    /**
     * Copies the ledger as it is between two runs. Others may be issuing.
     *
     * @throws FileAlreadyExistsException if the target exists
     * @throws NoSuchFileException if the ledger does not
     */
    public void backUpTo(Path target) throws IOException {
        if (isNew()) {
            throw new NoSuchFileException(file.toString());
        }
        try (Database database = Database.asItIs(file)) {
            database.copyTo(target);
        }
    }

    /**
     * Makes the ledger hold what a backup holds, in one step. Others may be issuing, and the ledger may be damaged.
     *
     * @return the file that keeps the replaced ledger, or nothing if there was none
     * @throws LedgerException if the backup is no sound ledger; nothing has changed then
     */
    public Optional<Path> restoreFrom(Path backup) throws IOException {
        return Restoring.replace(file, backup.toAbsolutePath().normalize());
    }

    /** Returns the orders of this ledger that another one lacks, oldest first. */
    public List<LedgerEntry> missingFrom(Ledger other) throws IOException {
        Function<LedgerEntry, List<?>> identity =
                entry -> List.of(entry.format(), entry.issuer(), entry.number(), entry.day(), entry.summary());
        Set<List<?>> held = other.entries().stream().map(identity).collect(toSet());
        return entries().stream()
                .filter(entry -> !held.contains(identity.apply(entry)))
                .toList();
    }

    /**
     * Returns why an order should perhaps not be written again: it was delivered, is cancelled, or can no longer be sent.
     *
     * @param formats the formats that judge it, with the day and language to use
     */
    public List<Phrase> warningsBeforeExport(LedgerDetail order, Formats formats) throws IOException {
        LedgerEntry entry = order.entry();
        List<Phrase> warnings = new ArrayList<>();
        if (entry.written()) {
            warnings.add(OrderMessages.get("ledger.export.delivered", entry.fileName(), entry.day()));
        }
        if (order.cancelledBy() != null) {
            warnings.add(OrderMessages.get("ledger.export.cancelled", entry.fileName(), order.cancelledBy()));
        }
        formats.validate(Input.of(content(entry)).named(entry.fileName())).findings().stream()
                .filter(Finding::isError)
                .forEach(error -> warnings.add(OrderMessages.get(
                        "ledger.export.stale", entry.fileName(), (Phrase) language -> error.message())));
        return warnings;
    }

    /**
     * Writes an order's file again, byte for byte, and records it as written.
     *
     * @throws FileAlreadyExistsException if the folder has a file of that name
     * @throws LedgerException if the entry is an unfinished one, and the order has been finished since
     */
    public Path export(LedgerEntry entry, Path folder) throws IOException {
        try (Database database = Database.forWriting(file, cancellable());
                var outbox = new Outbox(folder, file)) {
            if (!entry.written() && database.orders().isWritten(entry.id())) {
                throw new LedgerException(OrderMessages.get("ledger.finished", entry.fileName()), null);
            }
            outbox.stage(entry.fileName(), database.orders().content(entry.id()));
            outbox.publishNext();
            outbox.sync();
            database.orders().markWritten(List.of(entry.id()));
            database.commit();
        }
        return folder.resolve(entry.fileName());
    }

    /** Records that an order's file was written after all, so that later runs stop warning of it. */
    public void confirm(LedgerEntry entry) throws IOException {
        try (Database database = Database.forWriting(file, cancellable())) {
            database.orders().markWritten(List.of(entry.id()));
            database.commit();
        }
    }

    /** Which orders cancel which is read from their files, for a ledger from before that was recorded. */
    private static List<Descriptor> cancellable() {
        return OrderFormats.descriptors(OrderFormats.cancellable());
    }
}

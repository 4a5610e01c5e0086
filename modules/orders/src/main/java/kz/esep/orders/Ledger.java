package kz.esep.orders;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Phrase;
import kz.esep.core.support.DatabaseUrl;
import kz.esep.orders.internal.DataFolder;
import kz.esep.orders.internal.Delivery;
import kz.esep.orders.internal.Importing;
import kz.esep.orders.internal.IssueOptions;
import kz.esep.orders.internal.Marking;
import kz.esep.orders.internal.OrderFormats;
import kz.esep.orders.internal.OrderMessages;
import kz.esep.orders.internal.Outbox;
import kz.esep.orders.internal.Recovering;
import kz.esep.orders.internal.UsualValues;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.LedgerFile;
import kz.esep.orders.internal.ledger.LedgerPlace;
import kz.esep.orders.internal.ledger.LedgerPlace.Use;
import kz.esep.orders.internal.ledger.LedgerServer;
import kz.esep.orders.internal.ledger.OrderSearch;
import kz.esep.orders.internal.ledger.StoredValues;
import org.jspecify.annotations.Nullable;

/**
 * The SQLite file or PostgreSQL database that holds every order with its bytes, and the log of who did what. Any number of
 * threads and processes may share it. It is opened for each call, so there is nothing to close. A file is created by
 * the first issue, and a database by {@link #init}.
 */
public final class Ledger {
    private final LedgerPlace place;

    private Ledger(LedgerPlace place) {
        this.place = place;
    }

    /**
     * Returns the ledger in a file.
     *
     * @throws IllegalArgumentException if the path was made from the URL of a server
     */
    public static Ledger at(Path file) {
        if (file.toString().matches("(?is)postgres(ql)?:[/\\\\].*")) {
            throw new IllegalArgumentException("The URL of a ledger is given as a String, not as a Path");
        }
        return new Ledger(new LedgerFile(file.toAbsolutePath().normalize()));
    }

    /** Returns the ledger in a file, or at a URL like {@code postgresql://user@host:5432/database}. Passwords are found as by psql. */
    public static Ledger at(String location) throws LedgerException {
        return at(location, System.getenv());
    }

    /** Like {@link #at(String)}, with other variables than the process's own, such as {@code PGPASSWORD}. */
    public static Ledger at(String location, Map<String, String> environment) throws LedgerException {
        return DatabaseUrl.isMeant(location)
                ? new Ledger(new LedgerServer(DatabaseUrl.parse(location, environment)
                        .orElseThrow(() -> new LedgerException(OrderMessages.get("ledger.url"), null))))
                : at(Path.of(location));
    }

    /** Returns the ledger in the user's data folder, which {@code XDG_DATA_HOME} overrides on any system. */
    public static Ledger ofUser() {
        return at(DataFolder.of(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"))
                .resolve("esep")
                .resolve("ledger.db"));
    }

    /** Returns this ledger under another login, which is kept in memory only. A file has no login, and stays as it is. */
    public Ledger withLogin(String user, String password) {
        return place instanceof LedgerServer server
                ? new Ledger(new LedgerServer(server.url().withLogin(user, password)))
                : this;
    }

    /** Tells whether the ledger is in PostgreSQL, and not in a file. */
    public boolean isShared() {
        return place.file().isEmpty();
    }

    /**
     * Returns the ledger's file, which need not exist yet.
     *
     * @throws IllegalStateException if the ledger {@linkplain #isShared() is shared}
     */
    public Path file() {
        return place.file().orElseThrow(() -> new IllegalStateException(place + " is no file"));
    }

    /** Tells whether the next issue would start the ledger, so that it knows none of the firm's orders. */
    public boolean isNew() throws IOException {
        return place.isNew();
    }

    /** Returns who the user is, and what the ledger allows. */
    public LedgerAccess access() throws IOException {
        try (Database database = place.read()) {
            return database.access();
        }
    }

    /** Returns the clock that orders are dated by: the server's, or this computer's for a file. */
    public Clock clock() throws IOException {
        return place.clock();
    }

    /**
     * Makes the ledger, and on a server the roles {@code esep_clerk}, {@code esep_approver} and {@code esep_auditor}. It is
     * for the database's administrator, and can be called again.
     *
     * @param approval true turns approval on, which a file refuses. False never turns it off
     */
    public void init(boolean approval) throws IOException {
        place.init(approval, issuable());
    }

    /**
     * Moves this file's orders and log to a shared ledger, as its administrator, and closes the file to issuing. It can be
     * called again after a stop.
     *
     * @return how many orders the shared ledger lacked
     * @throws LedgerException if a number stands for different orders in the two; nothing has changed then
     */
    public int copyTo(Ledger shared) throws IOException {
        if (place instanceof LedgerFile file && shared.place instanceof LedgerServer server) {
            return server.takeOver(file, issuable());
        }
        throw new LedgerException(OrderMessages.get("ledger.copy"), null);
    }

    /** Returns all orders, oldest first. */
    public List<LedgerEntry> entries() throws IOException {
        try (Database database = place.read()) {
            return database.orders().all();
        }
    }

    /**
     * Returns orders with what else is known of them, oldest first. A null argument matches any order.
     *
     * @param day the day on which they were issued
     * @param format their format's code, in any case
     * @param text a part of one of their values or of their file's name, in any case and with any spaces
     */
    public List<LedgerDetail> find(@Nullable LocalDate day, @Nullable String format, @Nullable String text)
            throws IOException {
        try (Database database = place.open(Use.READ, cancellable())) {
            return database.search()
                    .between(day, day)
                    .ofFormat(format)
                    .holding(text)
                    .details();
        }
    }

    /**
     * Returns the orders of some days with their values. An approved order belongs to the day of its approval. The
     * arguments are those of {@link #find}, and a null day leaves that end open.
     */
    public Register register(
            @Nullable LocalDate first, @Nullable LocalDate last, @Nullable String format, @Nullable String text)
            throws IOException {
        return new Register(
                lines(search -> search.between(first, last).ofFormat(format).holding(text)));
    }

    /** Returns the order that has a {@link LedgerEntry#id()}, with its values. */
    public Optional<Register.Line> order(long id) throws IOException {
        return lines(search -> search.withId(id)).stream().findFirst();
    }

    /** Returns what the firm's latest orders usually give the fields with the trait {@code usual}, by XML name. */
    public Map<String, String> usualValues(Descriptor format) throws IOException {
        try (Database database = place.read()) {
            return UsualValues.of(database.orders(), format);
        }
    }

    /** Returns the whole log, oldest first. */
    public List<LogEntry> log() throws IOException {
        try (Database database = place.read()) {
            return database.log().all();
        }
    }

    /** Returns the lines of the log about one order and its batch, oldest first. */
    public List<LogEntry> history(LedgerEntry order) throws IOException {
        try (Database database = place.read()) {
            return database.log().ofOrder(order.id());
        }
    }

    /**
     * Records what has become of an order that is out. A later mark corrects an earlier one, and the log keeps both.
     *
     * @param state {@link OrderState#SENT}, {@link OrderState#ACCEPTED} or {@link OrderState#REJECTED}
     * @param note any text, or empty
     * @return warnings, such as that the order and its replacement now both stand
     */
    public List<Phrase> mark(LedgerEntry order, OrderState state, String note) throws IOException {
        return new Marking(place).mark(order, state, note);
    }

    /** Returns the orders that stopped runs have left, oldest first. {@link Issuer#recover} finishes them. */
    public List<Unfinished> unfinished() throws IOException {
        try (Database database = place.read()) {
            return Recovering.unfinished(database.orders());
        }
    }

    /**
     * Returns the bytes that were issued.
     *
     * @throws LedgerException if the ledger asks for approval, and the order has neither got one nor been written before that
     */
    public byte[] content(LedgerEntry entry) throws IOException {
        try (Database database = place.read()) {
            return database.orders().clearedContent(entry);
        }
    }

    /**
     * Takes in orders that were sent earlier or elsewhere, so that their numbers are not used and they are not repeated.
     * A file that is refused does not stop the others, and one that is known already changes nothing.
     */
    public List<Imported> importFiles(List<Path> orders, Locale locale) throws IOException {
        return new Importing(place, Formats.installed().withLocale(locale), IssueOptions.DEFAULT.with(locale))
                .run(orders);
    }

    /**
     * Copies the ledger into a file, as it is between two runs. Others may be issuing.
     *
     * @throws FileAlreadyExistsException if the target exists
     * @throws NoSuchFileException if the ledger does not
     */
    public void backUpTo(Path target) throws IOException {
        place.backUpTo(target);
    }

    /**
     * Makes the ledger hold what a backup holds, in one step. Others may be issuing, and the ledger may be damaged.
     * A shared ledger loses nothing: its administrator only adds what it lacks.
     *
     * @return the file that keeps the replaced ledger, or nothing if there was none
     * @throws LedgerException if the backup is no sound ledger; nothing has changed then
     */
    public Optional<Path> restoreFrom(Path backup) throws IOException {
        return place.restoreFrom(backup.toAbsolutePath().normalize(), issuable());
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
        if (order.state() == OrderState.REJECTED) {
            warnings.add(OrderMessages.get("ledger.export.rejected", entry.fileName()));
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
     * @throws LedgerException if the entry is an unfinished one, and the order has been finished since, or if
     * {@link #content} refuses it
     */
    public Path export(LedgerEntry entry, Path folder) throws IOException {
        Path target = folder.resolve(entry.fileName());
        try (Database database = place.open(Use.WRITE, cancellable())) {
            database.demandToRecord();
            byte[] content = database.orders().clearedContent(entry);
            if (!entry.written() && database.orders().isWritten(entry.id())) {
                throw new LedgerException(OrderMessages.get("ledger.finished", entry.fileName()), null);
            } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(target.toString());
            }
            try (var outbox = new Outbox(folder, place)) {
                outbox.stage(entry.fileName(), content);
                // No file appears that the log does not tell of.
                database.log()
                        .add(
                                LogEntry.Event.EXPORTED,
                                entry.id(),
                                folder.toAbsolutePath().normalize().toString());
                database.commit();
                new Delivery(outbox, database, step -> {}).of(List.of(entry.id()));
            }
        }
        return target;
    }

    /** Records that an order's file was written after all, so that later runs stop warning of it. */
    public void confirm(LedgerEntry entry) throws IOException {
        try (Database database = place.open(Use.WRITE, cancellable())) {
            database.demandToRecord();
            database.orders().demandIssued(entry);
            database.orders().markWritten(List.of(entry.id()), LogEntry.Event.CONFIRMED);
            database.commit();
        }
    }

    /** Returns the ledger's file, or its URL without a password. */
    @Override
    public String toString() {
        return place.toString();
    }

    LedgerPlace place() {
        return place;
    }

    private List<Register.Line> lines(UnaryOperator<OrderSearch> conditions) throws IOException {
        Map<String, StoredValues.Reader> readers = new HashMap<>();
        issuable().forEach(format -> readers.put(format.id(), new StoredValues.Reader(format)));
        try (Database database = place.open(Use.READ, cancellable())) {
            return conditions.apply(database.search()).read((order, content) -> {
                StoredValues.Reader reader = readers.get(order.entry().format());
                return reader == null
                        ? new Register.Line(order, null, Map.of())
                        : new Register.Line(
                                order, reader.format(), reader.read(content).fields());
            });
        }
    }

    private static List<Descriptor> issuable() {
        return OrderFormats.descriptors(OrderFormats.issuable());
    }

    /** Which orders cancel which is read from their files, for a ledger from before that was recorded. */
    private static List<Descriptor> cancellable() {
        return OrderFormats.descriptors(OrderFormats.cancellable());
    }
}

package kz.esep.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.archive.internal.Context;
import kz.esep.archive.internal.day.DayReader;
import kz.esep.archive.internal.day.ExpectedReports;
import kz.esep.archive.internal.load.Arrival;
import kz.esep.archive.internal.load.Loader;
import kz.esep.archive.internal.sql.Dialect;
import kz.esep.archive.internal.sql.Postgres;
import kz.esep.archive.internal.sql.Session;
import kz.esep.archive.internal.sql.Sqlite;
import kz.esep.archive.internal.store.Decisions;
import kz.esep.archive.internal.store.KeptBytes;
import kz.esep.archive.internal.store.Reports;
import kz.esep.archive.internal.tables.RecordTables;
import kz.esep.archive.internal.tables.RowSearch;
import kz.esep.core.Formats;
import kz.esep.core.support.DatabaseUrl;
import org.jspecify.annotations.Nullable;

/**
 * Every report with its bytes, in an SQLite file or in the schema {@code esep} of a PostgreSQL database. Immutable and
 * thread-safe. Each call opens a connection of its own, and any number of processes may share an archive. A failure of
 * the database is an {@link ArchiveException}.
 */
public final class Archive {
    /** The name of the archive that the command and the desk keep beside the ledger, unless another is named. */
    public static final String FILE_NAME = "archive.db";

    private final Dialect database;
    private final Formats formats;
    private final Locale locale;
    private final Clock clock;
    private final List<String> expected;

    private Archive(Dialect database, Formats formats, Locale locale, Clock clock, List<String> expected) {
        this.database = database;
        this.formats = formats.withLocale(locale);
        this.locale = locale;
        this.clock = clock;
        this.expected = List.copyOf(expected);
    }

    /** Returns the archive in an SQLite file. The first load makes the file, but never its folder. */
    public static Archive at(Path file) {
        return in(new Sqlite(file.toAbsolutePath()));
    }

    /**
     * Returns the archive in a file, or at a URL like {@code postgresql://user@host:port/database}. The password is
     * found as psql finds it: in the URL, in {@code PGPASSWORD} of the environment, or in the password file.
     */
    public static Archive at(String location, Map<String, String> environment) throws ArchiveException {
        return DatabaseUrl.isMeant(location)
                ? in(new Postgres(
                        DatabaseUrl.parse(location, environment).orElseThrow(() -> ArchiveMessages.failure("url"))))
                : at(Path.of(location));
    }

    /** Returns this archive for these formats only. The default is all that are installed. */
    public Archive withFormats(Formats formats) {
        return new Archive(database, formats, locale, clock, expected);
    }

    /** Returns this archive with findings and remarks in the locale's language. The default is English. */
    public Archive withLocale(Locale locale) {
        return new Archive(database, formats, locale, clock, expected);
    }

    /** Returns this archive with another clock, which gives the day of loading. */
    public Archive withClock(Clock clock) {
        return new Archive(database, formats, locale, clock, expected);
    }

    /**
     * Returns this archive with the reports that each working day must have. Each is a format's code, such as {@code
     * TNT_Ses1_FIN}, which a firm's code or an account may follow after a colon.
     */
    public Archive expecting(List<String> reports) throws ArchiveException {
        for (String report : reports) {
            if (formats.find(ExpectedReports.format(report)).isEmpty()) {
                throw ArchiveMessages.failure("expected", report);
            }
        }
        return new Archive(database, formats, locale, clock, reports);
    }

    /** Returns the file, unless the archive is in PostgreSQL. */
    public Optional<Path> file() {
        return database.file();
    }

    /** Returns the day that it is in Almaty. */
    public LocalDate today() {
        return context().today();
    }

    /** Tells whether the archive has been made. A server that cannot be reached is a failure, and not a no. */
    public boolean exists() throws IOException {
        if (file().filter(file -> !Files.isRegularFile(file)).isPresent()) {
            return false;
        }
        try (Session session = open()) {
            return database.version(session) > 0;
        }
    }

    /** Makes the archive unless it is there, and brings its tables up to date with the schemas, as every load does. */
    public List<Loaded> prepare() throws IOException {
        return load(List.of(), null);
    }

    /** Like {@link #load(List, LocalDate, Consumer)}, and returns what became of each file. */
    public List<Loaded> load(List<Path> paths, @Nullable LocalDate day) throws IOException {
        List<Loaded> all = new ArrayList<>();
        load(paths, day, all::add);
        return all;
    }

    /**
     * Loads files, and those in and below folders. Each loads whole or not at all, and one that fails does not stop the
     * others. Files arrive in the order given. Those of a folder arrive in the order of their times, and together if these
     * are less than a minute apart.
     *
     * @param day the day of the files that give none, or null for today
     * @param listener is told of each file once it is safely stored
     */
    public void load(List<Path> paths, @Nullable LocalDate day, Consumer<Loaded> listener) throws IOException {
        load(Arrival.of(paths, database.file().orElse(null)), true, day, listener);
    }

    /**
     * Loads files that a person has handed over at once, so that none is the later. A removed report comes back.
     *
     * @param names the name to keep for each file, in the order in which they are to be numbered
     */
    public void loadTogether(Map<Path, String> names, @Nullable LocalDate day, Consumer<Loaded> listener)
            throws IOException {
        load(Arrival.together(names), true, day, listener);
    }

    /** Makes the rows of every kept file again under this program's schemas, even if they are older than the archive's. */
    public void rebuild(Consumer<Loaded> listener) throws IOException {
        try (Session session = open()) {
            new Loader(session, context(), listener).rebuild();
        }
    }

    /** Returns the files of the days from one to another, both included, by day and then as they were loaded. */
    public List<ArchivedReport> list(LocalDate from, LocalDate to) throws IOException {
        return read(session -> new Reports(session).between(from, to));
    }

    /** Returns one file's entry. */
    public ArchivedReport report(long id) throws IOException {
        return read(session -> new Reports(session).kept(id));
    }

    /** Writes a file's bytes as they came. The stream is left open. */
    public void export(long id, OutputStream out) throws IOException {
        read(session -> {
            try (InputStream bytes =
                    new KeptBytes(session).open(new Reports(session).kept(id).id())) {
                return bytes.transferTo(out);
            }
        });
    }

    /**
     * Records that a person has seen a correction or a refusal. A report that is unclear or replaced then stands in the
     * place of all that it overlaps.
     *
     * @return what those were about, and no report of that day now is
     */
    public List<Cover> accept(long id) throws IOException {
        try (Session session = open()) {
            return session.writing(() -> new Decisions(session).accept(id));
        }
    }

    /** Returns what {@link #accept} would return now, and changes nothing. */
    public List<Cover> lostByAccepting(long id) throws IOException {
        return read(session -> new Decisions(session).lostByAccepting(id));
    }

    /** Deletes a file's bytes and rows. A report that it had replaced stands again. */
    public void remove(long id) throws IOException {
        try (Session session = open()) {
            session.writing(() -> {
                RecordTables.delete(session, new Reports(session).kept(id).format(), id);
                return new Decisions(session).remove(id);
            });
        }
    }

    /** Returns what is due on a day, and what needs attention. */
    public Day day(LocalDate date) throws IOException {
        return read(session -> DayReader.day(session, context(), date, expected));
    }

    /** Returns the days that have files, from one to another, both included. */
    public List<DaySummary> days(LocalDate from, LocalDate to) throws IOException {
        return read(session -> DayReader.summaries(session, context(), from, to));
    }

    /** Returns the last day before a date that has files. */
    public Optional<LocalDate> dayBefore(LocalDate date) throws IOException {
        return read(session -> new Reports(session).dayBefore(date));
    }

    /** Returns the current reports in which a text or a number that names something has this text, the latest first. */
    public List<SearchHit> search(String text, int most) throws IOException {
        return read(session -> RowSearch.find(session, text, most));
    }

    /** Returns a text that changes whenever any process loads, accepts or removes a report. It reads no file. */
    public String revision() throws IOException {
        return read(session -> new Reports(session).revision());
    }

    /** Returns the file's path, or the URL without a password. */
    @Override
    public String toString() {
        return database.toString();
    }

    void load(List<Arrival> arrivals, boolean mayCreate, @Nullable LocalDate day, Consumer<Loaded> listener)
            throws IOException {
        try (Session session = Session.open(database, mayCreate)) {
            new Loader(session, context(), listener).load(arrivals, day);
        }
    }

    private static Archive in(Dialect database) {
        return new Archive(database, Formats.installed(), Locale.ENGLISH, Clock.systemUTC(), List.of());
    }

    private Context context() {
        return new Context(formats, locale, clock);
    }

    private Session open() throws IOException {
        return Session.open(database, false);
    }

    private interface Reading<T> {
        T from(Session session) throws IOException;
    }

    private <T> T read(Reading<T> reading) throws IOException {
        try (Session session = open()) {
            return session.reading(() -> reading.from(session));
        }
    }
}

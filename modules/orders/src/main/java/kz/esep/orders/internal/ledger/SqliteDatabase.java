package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import kz.esep.core.model.Descriptor;
import kz.esep.core.support.AtomicFile;
import kz.esep.core.support.SqliteFiles;
import kz.esep.orders.LedgerException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/** An open ledger file. */
final class SqliteDatabase extends Database {
    /** The pages of a ledger without orders. Its migration takes longer than a preview, and the gate makes thousands. */
    private static volatile byte @Nullable [] emptyLedger;

    private final Path file;
    private @Nullable Path privateCopy;

    private SqliteDatabase(Path file, String location) throws LedgerException {
        super(connect(file, location));
        this.file = file;
    }

    /** Opens a ledger and brings it up to date for some formats. That too is undone unless the caller commits. */
    static SqliteDatabase forWriting(Path file, List<Descriptor> formats) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return asItIs(file)
                .begin(formats, "PRAGMA synchronous = FULL", "BEGIN EXCLUSIVE", "PRAGMA locking_mode = EXCLUSIVE");
    }

    /** Opens a ledger without ever writing to it. One that is out of date is read through a copy, and a new one is empty. */
    static SqliteDatabase forReading(Path file, List<Descriptor> formats) throws IOException {
        if (isNew(file)) {
            return emptyInMemory(file).begin(formats, "BEGIN");
        }
        SqliteDatabase original = asItIs(file);
        try {
            original.update("BEGIN");
            boolean current = LedgerFormat.isCurrent(original);
            for (Descriptor format : formats) {
                current = current && new RepeatIndex(original, format).isCurrent();
            }
            if (current) {
                return original;
            }
        } catch (LedgerException | RuntimeException e) {
            original.close();
            throw e;
        }
        original.close();
        return privateCopy(file, formats);
    }

    /** Opens a ledger without checking, locking or migrating it. */
    static SqliteDatabase asItIs(Path file) throws LedgerException {
        return new SqliteDatabase(file, SqliteFiles.location(file.toUri()));
    }

    /** Opens a copy that is brought up to date, and deleted on closing. */
    static SqliteDatabase privateCopy(Path file, List<Descriptor> formats) throws IOException {
        try (SqliteDatabase original = asItIs(file)) {
            return temporary(file, original.snapshot(), formats);
        }
    }

    /** Opens an empty ledger that is deleted on closing, and goes by the name of a file that it will be copied to. */
    static SqliteDatabase draftOf(Path file) throws IOException {
        return temporary(file, Files.createTempFile("esep", ".db"), List.of());
    }

    /** Tells whether no order has ever been recorded in the file. */
    static boolean isNew(Path file) throws IOException {
        return Files.notExists(file) || Files.size(file) == 0;
    }

    /** Writes the ledger, as it is between two runs, into a new file. No transaction may be open. */
    void copyTo(Path target) throws IOException {
        try (AtomicFile copy = AtomicFile.beside(target)) {
            Path snapshot = snapshot();
            try {
                Files.copy(snapshot, copy.stream());
            } finally {
                Files.delete(snapshot);
            }
            copy.commitAsNew();
        }
    }

    /** Returns the file that is open, which is another than the ledger's for a private copy. */
    Path openFile() {
        return requireNonNullElse(privateCopy, file);
    }

    Path file() {
        return file;
    }

    @Override
    public Clock clock() {
        return Clock.systemUTC();
    }

    /** The lock on a file lasts as long as the process. */
    @Override
    public void checkLock() {}

    @Override
    public void close() throws IOException {
        try {
            super.close();
        } finally {
            if (privateCopy != null) {
                Files.deleteIfExists(privateCopy);
            }
        }
    }

    /** Whoever may write the file may do anything with it, so there is nobody to approve. */
    @Override
    String loginAndRoles() {
        return "NULL, 1, 0, 1";
    }

    @Override
    void withoutTriggers(Work work) throws IOException {
        List<Map.Entry<String, String>> triggers = query(
                "SELECT name, sql FROM main.sqlite_master WHERE type = 'trigger'",
                row -> Map.entry(row.getString(1), row.getString(2)));
        for (Map.Entry<String, String> trigger : triggers) {
            update("DROP TRIGGER main.\"" + trigger.getKey() + "\"");
        }
        work.run();
        for (Map.Entry<String, String> trigger : triggers) {
            update(trigger.getValue());
        }
    }

    @Override
    LedgerException failure(Throwable cause) {
        return SqliteFailures.of(file, cause);
    }

    private static Connection connect(Path file, String location) throws LedgerException {
        var config = new SQLiteConfig();
        config.setBusyTimeout((int) PATIENCE.toMillis());
        // The driver would leave a query of its own open after each insert, which stops a copy.
        config.setGetGeneratedKeys(false);
        try {
            return config.createConnection("jdbc:sqlite:" + location);
        } catch (SQLException | UnsatisfiedLinkError e) {
            throw SqliteFailures.of(file, e);
        }
    }

    private static SqliteDatabase emptyInMemory(Path name) throws IOException {
        var database = new SqliteDatabase(name, ":memory:");
        database.orClose(() -> {
            try {
                var driver = (SQLiteConnection) database.connection;
                byte[] pages = emptyLedger;
                if (pages == null) {
                    LedgerFormat.migrate(database);
                    emptyLedger = driver.serialize("main");
                } else {
                    driver.deserialize("main", pages);
                }
            } catch (SQLException e) {
                throw database.failure(e);
            }
        });
        return database;
    }

    private static SqliteDatabase temporary(Path name, Path copy, List<Descriptor> formats) throws IOException {
        var database = new SqliteDatabase(name, SqliteFiles.location(copy.toUri()));
        database.privateCopy = copy;
        return database.begin(formats, "PRAGMA journal_mode = OFF", "BEGIN");
    }

    /** Returns a temporary copy, which the caller deletes. */
    private Path snapshot() throws IOException {
        LedgerFormat.version(this);
        Path copy = Files.createTempFile("esep", ".db");
        try {
            update("VACUUM INTO ?", copy.toString());
        } catch (LedgerException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
        return copy;
    }

    private SqliteDatabase begin(List<Descriptor> formats, String... opening) throws IOException {
        orClose(() -> {
            for (String sql : opening) {
                update(sql);
            }
            LedgerFormat.migrate(this);
            index(formats);
        });
        return this;
    }
}

package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.model.Descriptor;
import kz.esep.core.support.AtomicFile;
import kz.esep.core.support.SqliteFiles;
import kz.esep.orders.LedgerException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/**
 * One use of the ledger. A writer holds SQLite's exclusive lock until it closes, across commits. So numbers are given
 * out one run at a time, and an unfinished order that another run sees always comes from a run that has died.
 */
public final class Database implements Closeable {
    private static final int WAIT_MILLISECONDS = 300_000;

    interface Column<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    private final Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private @Nullable Path privateCopy;

    private Database(Path file, String location) throws LedgerException {
        this.file = file;
        var config = new SQLiteConfig();
        config.setBusyTimeout(WAIT_MILLISECONDS);
        try {
            this.connection = config.createConnection("jdbc:sqlite:" + location);
        } catch (SQLException | UnsatisfiedLinkError e) {
            throw SqliteFailures.of(file, e);
        }
    }

    /** Opens a ledger and brings it up to date for some formats. That too is undone unless the caller commits. */
    public static Database forWriting(Path file, List<Descriptor> formats) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return new Database(file, SqliteFiles.location(file.toUri()))
                .begin(formats, "PRAGMA synchronous = FULL", "BEGIN EXCLUSIVE", "PRAGMA locking_mode = EXCLUSIVE");
    }

    /** Opens a ledger without ever writing to it. One that is out of date is read through a copy, and a new one is empty. */
    public static Database forReading(Path file, List<Descriptor> formats) throws IOException {
        if (isNew(file)) {
            return new Database(file, ":memory:").begin(formats, "BEGIN");
        }
        Database original = asItIs(file);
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
    public static Database asItIs(Path file) throws LedgerException {
        return new Database(file, SqliteFiles.location(file.toUri()));
    }

    /** Opens a copy that is brought up to date, and deleted on closing. */
    static Database privateCopy(Path file, List<Descriptor> formats) throws IOException {
        Path copy;
        try (Database original = asItIs(file)) {
            copy = original.snapshot();
        }
        var database = new Database(file, SqliteFiles.location(copy.toUri()));
        database.privateCopy = copy;
        return database.begin(formats, "PRAGMA journal_mode = OFF", "BEGIN");
    }

    /** Writes the ledger, as it is between two runs, into a new file. No transaction may be open. */
    public void copyTo(Path target) throws IOException {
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

    /** Tells whether no order has ever been recorded in the file. */
    public static boolean isNew(Path file) throws IOException {
        return Files.notExists(file) || Files.size(file) == 0;
    }

    public OrderStore orders() {
        return new OrderStore(this);
    }

    /** Makes the changes so far durable, and keeps the lock. */
    public void commit() throws LedgerException {
        update("COMMIT");
        update("BEGIN");
    }

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw SqliteFailures.of(file, e);
        } finally {
            if (privateCopy != null) {
                Files.deleteIfExists(privateCopy);
            }
        }
    }

    /** Returns the file that is open, which is another than the ledger's for a private copy. */
    Path openFile() {
        return requireNonNullElse(privateCopy, file);
    }

    Path file() {
        return file;
    }

    <T> List<T> query(String sql, Column<T> column, @Nullable Object... arguments) throws LedgerException {
        List<T> values = new ArrayList<>();
        try {
            PreparedStatement statement = statements.get(sql);
            if (statement == null) {
                statement = connection.prepareStatement(sql);
                statements.put(sql, statement);
            }
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            if (statement.execute()) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        values.add(column.read(rows));
                    }
                }
            }
        } catch (LedgerException e) {
            throw e;
        } catch (SQLException | IOException e) {
            throw SqliteFailures.of(file, e);
        }
        return values;
    }

    <T> Optional<T> first(String sql, Column<T> column, @Nullable Object... arguments) throws LedgerException {
        return query(sql + " LIMIT 1", column, arguments).stream().findFirst();
    }

    void update(String sql, @Nullable Object... arguments) throws LedgerException {
        query(sql, ResultSet::getRow, arguments);
    }

    private Database begin(List<Descriptor> formats, String... opening) throws IOException {
        try {
            for (String sql : opening) {
                update(sql);
            }
            LedgerFormat.migrate(this);
            for (Descriptor format : formats) {
                new RepeatIndex(this, format).refresh();
            }
            return this;
        } catch (LedgerException | RuntimeException e) {
            close();
            throw e;
        }
    }
}

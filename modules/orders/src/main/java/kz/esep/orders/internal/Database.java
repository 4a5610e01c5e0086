package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LedgerException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * One use of the ledger. A writer holds SQLite's exclusive lock until it closes, across commits. So numbers are given
 * out one run at a time, and an unfinished order that another run sees always comes from a run that has died.
 */
public final class Database implements Closeable {
    private static final int WAIT_MILLISECONDS = 300_000;
    private static final String ENTRIES =
            "SELECT id, format, issuer, number, day, folder, file_name, summary, written FROM orders ";
    private static final String IN_SERIES = "WHERE format = ? AND issuer_key = ? AND period = ? ";

    private interface Column<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Connection connection;

    private Database(Path file, String location) throws LedgerException {
        this.file = file;
        var config = new SQLiteConfig();
        config.setBusyTimeout(WAIT_MILLISECONDS);
        try {
            this.connection = config.createConnection("jdbc:sqlite:" + location);
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    public static Database forWriting(Path file) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return new Database(file, location(file))
                .begin("PRAGMA synchronous = FULL", "BEGIN EXCLUSIVE", "PRAGMA locking_mode = EXCLUSIVE");
    }

    /** Opens a ledger whose changes, such as a migration, are never committed. One that does not exist is empty. */
    public static Database forReading(Path file) throws IOException {
        boolean absent = Files.notExists(file) || Files.size(file) == 0;
        return new Database(file, absent ? ":memory:" : location(file)).begin("BEGIN");
    }

    public List<LedgerEntry> entries() throws LedgerException {
        return query(ENTRIES + "ORDER BY id", Database::entry);
    }

    public byte[] content(long id) throws LedgerException {
        return query("SELECT content FROM orders WHERE id = ?", row -> row.getBytes(1), id).stream()
                .findFirst()
                .orElseThrow();
    }

    public void markWritten(List<Long> ids) throws LedgerException {
        for (long id : ids) {
            update("UPDATE orders SET written = 1 WHERE id = ?", id);
        }
    }

    /** Makes the changes so far durable, and keeps the lock. */
    public void commit() throws LedgerException {
        update("COMMIT");
        update("BEGIN");
    }

    @Override
    public void close() throws LedgerException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    List<LedgerEntry> unfinished() throws LedgerException {
        return query(ENTRIES + "WHERE written = 0 ORDER BY id", Database::entry);
    }

    List<String> numbers(Series series) throws LedgerException {
        return query(
                "SELECT number FROM orders " + IN_SERIES + "ORDER BY id",
                row -> row.getString(1),
                series.format(),
                series.issuer(),
                series.period());
    }

    Optional<LedgerEntry> withNumber(Series series, String number) throws LedgerException {
        return query(
                        ENTRIES + IN_SERIES + "AND number = ?",
                        Database::entry,
                        series.format(),
                        series.issuer(),
                        series.period(),
                        number)
                .stream()
                .findFirst();
    }

    Optional<LedgerEntry> withFingerprint(String format, LocalDate day, String fingerprint) throws LedgerException {
        return query(
                        ENTRIES + "WHERE day = ? AND fingerprint = ? AND +format = ? LIMIT 1",
                        Database::entry,
                        day.toString(),
                        fingerprint,
                        format)
                .stream()
                .findFirst();
    }

    List<Long> insert(List<Planned> orders, LocalDate day, Instant moment, Path folder) throws LedgerException {
        String sql =
                "INSERT INTO orders (format, issuer, issuer_key, period, number, day, issued_at, fingerprint, summary, folder, file_name, content)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id";
        List<Long> ids = new ArrayList<>();
        for (Planned order : orders) {
            Series series = order.series();
            ids.addAll(query(
                    sql,
                    row -> row.getLong(1),
                    series.format(),
                    order.issuer(),
                    series.issuer(),
                    series.period(),
                    order.number(),
                    day.toString(),
                    moment.toString(),
                    order.fingerprint(),
                    order.summary(),
                    folder.toAbsolutePath().normalize().toString(),
                    order.file().fileName(),
                    order.file().bytes()));
        }
        return ids;
    }

    private Database begin(String... statements) throws LedgerException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
            LedgerFormat.migrate(connection, LedgerFormat.version(connection, file));
            return this;
        } catch (SQLException | LedgerException e) {
            close();
            throw e instanceof LedgerException refused ? refused : failure(file, (SQLException) e);
        }
    }

    private <T> List<T> query(String sql, Column<T> column, Object... arguments) throws LedgerException {
        List<T> values = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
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
        } catch (SQLException e) {
            throw failure(file, e);
        }
        return values;
    }

    private void update(String sql, Object... arguments) throws LedgerException {
        query(sql, ResultSet::getRow, arguments);
    }

    private static LedgerEntry entry(ResultSet row) throws SQLException {
        return new LedgerEntry(
                row.getLong("id"),
                row.getString("format"),
                row.getString("issuer"),
                row.getString("number"),
                LocalDate.parse(row.getString("day")),
                Path.of(row.getString("folder"), row.getString("file_name")),
                row.getString("summary"),
                row.getBoolean("written"));
    }

    /** As a URI, since the driver would read a question mark in a plain path as the start of its options. */
    private static String location(Path file) {
        return file.toUri().toASCIIString();
    }

    private static LedgerException failure(Path file, SQLException cause) {
        int code = cause.getErrorCode() & 0xFF;
        String key = code == SQLiteErrorCode.SQLITE_NOTADB.code
                ? "ledger.foreign"
                : code == SQLiteErrorCode.SQLITE_BUSY.code ? "ledger.busy" : "ledger.failed";
        return new LedgerException(Say.that(key, file, String.valueOf(cause.getMessage())), cause);
    }
}

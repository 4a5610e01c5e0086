package kz.esep.archive.internal.sql;

import java.io.Closeable;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import kz.esep.archive.ArchiveException;
import kz.esep.archive.internal.ArchiveMessages;
import org.jspecify.annotations.Nullable;

/** One connection to an archive. */
public final class Session implements Closeable {
    public interface Work<T> {
        T run() throws IOException;
    }

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    public interface Filling {
        void into(Dialect.RowSink rows) throws IOException, SQLException;
    }

    private final Dialect dialect;
    private final Connection connection;
    private final boolean mayCreate;

    private Session(Dialect dialect, Connection connection, boolean mayCreate) {
        this.dialect = dialect;
        this.connection = connection;
        this.mayCreate = mayCreate;
    }

    public static Session open(Dialect dialect, boolean mayCreate) throws ArchiveException {
        try {
            return new Session(dialect, dialect.connect(mayCreate), mayCreate);
        } catch (SQLException | UnsatisfiedLinkError e) {
            throw failure(dialect, e);
        }
    }

    /** Tells whether the database refused the values of one file, and so is itself in order. */
    public static boolean isAboutValues(ArchiveException failure) {
        return failure.getCause() instanceof SQLException cause
                && String.valueOf(cause.getSQLState()).matches("(22|54).*");
    }

    public Dialect dialect() {
        return dialect;
    }

    public <T> T reading(Work<T> work) throws IOException {
        return transaction(false, work);
    }

    /** Does work whole or not at all, while no other writer runs. */
    public <T> T writing(Work<T> work) throws IOException {
        return transaction(true, work);
    }

    public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... arguments) throws ArchiveException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            List<T> values = new ArrayList<>();
            if (statement.execute()) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        values.add(reader.read(rows));
                    }
                }
            }
            return values;
        } catch (SQLException e) {
            throw failure(dialect, e);
        }
    }

    public List<String> texts(String sql, @Nullable Object... arguments) throws ArchiveException {
        return query(sql, row -> row.getString(1), arguments);
    }

    public long number(String sql, @Nullable Object... arguments) throws ArchiveException {
        return query(sql, row -> row.getLong(1), arguments).get(0);
    }

    public void update(String sql, @Nullable Object... arguments) throws ArchiveException {
        query(sql, ResultSet::getRow, arguments);
    }

    /** Runs a statement in which a question mark is no parameter. */
    public void execute(String sql) throws ArchiveException {
        try (Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(sql);
        } catch (SQLException e) {
            throw failure(dialect, e);
        }
    }

    public void fill(String table, List<SqlColumn> columns, Filling filling) throws IOException {
        try (Dialect.RowSink rows = dialect.rows(connection, table, columns)) {
            filling.into(rows);
            rows.finish();
        } catch (SQLException e) {
            throw failure(dialect, e);
        }
    }

    @Override
    public void close() throws ArchiveException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(dialect, e);
        }
    }

    private <T> T transaction(boolean writing, Work<T> work) throws IOException {
        try {
            for (String sql : dialect.begin(writing)) {
                execute(sql);
            }
            ArchiveFormat.check(this, writing && mayCreate);
            T result = work.run();
            execute("COMMIT");
            return result;
        } catch (IOException | RuntimeException | Error e) {
            try {
                execute("ROLLBACK");
            } catch (ArchiveException alreadyOver) {
                e.addSuppressed(alreadyOver);
            }
            throw e;
        }
    }

    private static ArchiveException failure(Dialect dialect, Throwable cause) {
        String reason = String.valueOf(cause.getMessage()).replaceAll("\\s+", " ");
        return new ArchiveException(
                ArchiveMessages.get("archive.failed", dialect, ArchiveMessages.whole(reason)), cause);
    }
}

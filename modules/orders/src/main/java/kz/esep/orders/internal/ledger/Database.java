package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.LedgerAccess;
import kz.esep.orders.LedgerException;
import kz.esep.orders.internal.OrderMessages;
import org.jspecify.annotations.Nullable;

/**
 * One use of the ledger. A writer holds the ledger's lock until it closes, across commits. So numbers are given out one
 * run at a time, and an unfinished order that another run sees always comes from a run that has died.
 */
public abstract sealed class Database implements Closeable permits SqliteDatabase, PostgresDatabase {
    /** How long a run waits for the lock. */
    static final Duration PATIENCE = Duration.ofMinutes(5);

    interface Column<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    /** Some statements. */
    public interface Work {
        void run() throws IOException;
    }

    final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private @Nullable LedgerAccess access;

    Database(Connection connection) {
        this.connection = connection;
    }

    public OrderStore orders() {
        return new OrderStore(this);
    }

    public LedgerLog log() {
        return new LedgerLog(this);
    }

    public OrderSearch search() {
        return new OrderSearch(this);
    }

    public LedgerAccess access() throws LedgerException {
        if (access == null) {
            access = query(
                            "SELECT " + loginAndRoles() + ", approval, moved_to FROM ledger",
                            row -> new LedgerAccess(
                                    requireNonNullElse(row.getString(1), System.getProperty("user.name")),
                                    row.getBoolean(2),
                                    row.getBoolean(3),
                                    row.getBoolean(4),
                                    row.getBoolean(5),
                                    row.getString(6)))
                    .get(0);
        }
        return access;
    }

    /** Refuses, in plainer words than the database would, what the login's roles do not allow. */
    public void demand(Predicate<LedgerAccess> right, String role) throws LedgerException {
        if (!right.test(access())) {
            throw new LedgerException(OrderMessages.get("ledger.role", access().login(), role), null);
        }
    }

    public void demandToRecord() throws LedgerException {
        demand(LedgerAccess::mayRecord, "esep_clerk / esep_approver");
    }

    /** Returns the clock that all users of the ledger share. */
    public abstract Clock clock();

    /** Makes the changes so far durable, and keeps the lock. */
    public void commit() throws LedgerException {
        update("COMMIT");
        update("BEGIN");
    }

    /** Fails if the lock has been lost, so that another run may be finishing this one's orders. */
    public abstract void checkLock() throws LedgerException;

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Returns the SQL for the login, or null for the system's user, and for being clerk, approver and administrator. */
    abstract String loginAndRoles();

    /** Lets rows be copied as they are, inside the caller's transaction. */
    abstract void withoutTriggers(Work work) throws IOException;

    abstract LedgerException failure(Throwable cause);

    /** Statements are written for SQLite, in the SQL that both share. */
    String translated(String sql) {
        return sql;
    }

    /** Runs the first steps of a use, and closes the database if they fail. */
    public final void orClose(Work opening) throws IOException {
        try {
            opening.run();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    final void index(List<Descriptor> formats) throws LedgerException {
        for (Descriptor format : formats) {
            new RepeatIndex(this, format).refresh();
        }
    }

    final <T> List<T> query(String sql, Column<T> column, @Nullable Object... arguments) throws LedgerException {
        List<T> values = new ArrayList<>();
        try {
            PreparedStatement statement = statements.get(sql);
            if (statement == null) {
                statement = connection.prepareStatement(translated(sql));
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
            throw failure(e);
        }
        return values;
    }

    final <T> Optional<T> first(String sql, Column<T> column, @Nullable Object... arguments) throws LedgerException {
        return query(sql + " LIMIT 1", column, arguments).stream().findFirst();
    }

    /** Returns the one number that a query gives, which is 0 for null. */
    final long number(String sql, @Nullable Object... arguments) throws LedgerException {
        return query(sql, row -> row.getLong(1), arguments).get(0);
    }

    final void update(String sql, @Nullable Object... arguments) throws LedgerException {
        query(sql, ResultSet::getRow, arguments);
    }
}

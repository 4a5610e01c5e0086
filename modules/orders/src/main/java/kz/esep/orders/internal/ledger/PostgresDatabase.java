package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Properties;
import kz.esep.core.support.DatabaseUrl;
import kz.esep.orders.LedgerException;
import kz.esep.orders.internal.OrderMessages;
import org.postgresql.Driver;

/** A connection to a ledger in PostgreSQL. The lock is the session's, so the server frees it when the client is gone. */
final class PostgresDatabase extends Database {
    /** How long the server may be silent beyond the wait for the lock. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    /**
     * A switched-off computer loses its lock within a minute. A commit is on disk before any file appears. Every look-up
     * has an index, which the planner must take even before it has statistics.
     */
    private static final String SETTINGS = """
            SET search_path = esep_ledger, pg_temp; SET default_transaction_isolation = 'read committed';
            SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3;
            SET enable_seqscan = off; SET jit = off;
            SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';
            SET lock_timeout =\s""" + PATIENCE.toMillis();

    private final DatabaseUrl url;
    private Duration ahead = Duration.ZERO;

    private PostgresDatabase(DatabaseUrl url) throws LedgerException {
        super(connect(url));
        this.url = url;
    }

    /** Connects and takes the lock, which readers share. The ledger need not exist. */
    static PostgresDatabase locked(DatabaseUrl url, boolean alone) throws IOException {
        var database = new PostgresDatabase(url);
        database.orClose(() -> {
            database.update(SETTINGS);
            database.update("SELECT pg_advisory_lock" + (alone ? "(" : "_shared(") + LedgerFormat.APPLICATION_ID + ")");
            database.update("BEGIN");
            Instant now = database.query("SELECT now()", row -> row.getObject(1, OffsetDateTime.class))
                    .get(0)
                    .toInstant();
            database.ahead = Duration.between(Instant.now(), now);
        });
        return database;
    }

    @Override
    public Clock clock() {
        return Clock.offset(Clock.systemUTC(), ahead);
    }

    @Override
    public void commit() throws LedgerException {
        try {
            super.commit();
        } catch (LedgerException lost) {
            throw new LedgerException(OrderMessages.get("ledger.commit-lost", url), lost.getCause());
        }
    }

    @Override
    public void checkLock() throws LedgerException {
        update("SELECT 1");
    }

    @Override
    String loginAndRoles() {
        return """
                session_user, pg_has_role(session_user, to_regrole('esep_clerk'), 'MEMBER'),
                pg_has_role(session_user, to_regrole('esep_approver'), 'MEMBER'),
                pg_has_role((SELECT relowner FROM pg_class WHERE oid = 'ledger'::regclass), 'USAGE')""";
    }

    @Override
    void withoutTriggers(Work work) throws IOException {
        update("ALTER TABLE orders DISABLE TRIGGER USER; ALTER TABLE log DISABLE TRIGGER USER");
        work.run();
        update("ALTER TABLE orders ENABLE TRIGGER USER; ALTER TABLE log ENABLE TRIGGER USER");
    }

    @Override
    String translated(String sql) {
        return sql.replaceAll("INDEXED BY \\w+ ", "");
    }

    @Override
    LedgerException failure(Throwable cause) {
        return failure(url, cause);
    }

    private static LedgerException failure(DatabaseUrl url, Throwable cause) {
        String state = cause instanceof SQLException sql ? requireNonNullElse(sql.getSQLState(), "") : "";
        String words = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        String key = switch (state) {
            case "28P01", "28000", "08004" -> "ledger.login";
            case "42501" -> "ledger.forbidden";
            case "55P03" -> "ledger.busy";
            default -> state.startsWith("08") || state.startsWith("57P") ? "ledger.unreachable" : "ledger.failed";
        };
        return new LedgerException(OrderMessages.get(key, url, words), cause, key.equals("ledger.login"));
    }

    private static Connection connect(DatabaseUrl url) throws LedgerException {
        try {
            Properties properties = url.properties();
            properties.setProperty(
                    "socketTimeout", String.valueOf(PATIENCE.plus(GRACE).toSeconds()));
            properties.setProperty("loginTimeout", String.valueOf(GRACE.toSeconds()));
            Connection connection = new Driver().connect(url.jdbc(), properties);
            if (connection == null) {
                throw new SQLException("The host or port is not valid.");
            }
            return connection;
        } catch (SQLException e) {
            throw failure(url, e);
        }
    }
}

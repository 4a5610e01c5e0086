package kz.esep.archive.internal.sql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static kz.esep.archive.internal.sql.Dialect.literal;
import static kz.esep.archive.internal.sql.Dialect.quoted;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.core.model.Kind;
import kz.esep.core.support.DatabaseUrl;
import kz.esep.core.support.SqlType;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** An archive in the schema {@code esep} of a PostgreSQL database. */
public record Postgres(DatabaseUrl url) implements Dialect {
    /** "EseA" in ASCII: the advisory lock that a writer holds. */
    private static final int LOCK = 0x45736541;

    private static final int BUFFER = 1 << 16;
    private static final int TO_MICROSECONDS = "00:00:00.000000".length();

    @Override
    public Optional<Path> file() {
        return Optional.empty();
    }

    @Override
    public Connection connect(boolean create) throws SQLException {
        Properties properties = url.properties();
        properties.setProperty("currentSchema", "esep");

        Connection connection = new Driver().connect(url.jdbc(), properties);
        if (connection == null) {
            throw new SQLException("The host or port is not valid.");
        }
        return connection;
    }

    /** A writer must see what the one before it committed, whatever level the server starts transactions at. */
    @Override
    public List<String> begin(boolean writing) {
        return writing
                ? List.of("BEGIN ISOLATION LEVEL READ COMMITTED", "SELECT pg_advisory_xact_lock(" + LOCK + ")")
                : List.of("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    }

    @Override
    public int version(Session session) throws IOException {
        return session.number(
                                "SELECT count(*) FROM pg_tables WHERE schemaname = 'esep' AND tablename = 'archive_version'")
                        == 0
                ? 0
                : (int) session.number("SELECT max(version) FROM esep.archive_version");
    }

    @Override
    public void setVersion(Session session, int version) throws IOException {
        if (!session.texts("SHOW server_encoding").equals(List.of("UTF8"))) {
            throw ArchiveMessages.failure("encoding", url);
        }
        // IF NOT EXISTS would demand the right to create a schema even where an administrator has made it.
        if (session.number("SELECT count(*) FROM pg_namespace WHERE nspname = 'esep'") == 0) {
            session.execute("CREATE SCHEMA esep");
        }
        session.execute("CREATE TABLE IF NOT EXISTS esep.archive_version (version INTEGER PRIMARY KEY)");
        session.update("INSERT INTO esep.archive_version VALUES (?)", version);
    }

    @Override
    public String type(SqlType type) {
        return type.name();
    }

    @Override
    public String bytesType() {
        return "BYTEA";
    }

    @Override
    public List<String> names(Session session) throws IOException {
        return session.texts("SELECT lower(relname) FROM pg_class WHERE relnamespace = 'esep'::regnamespace");
    }

    @Override
    public String definition(SqlColumn column) {
        return quoted(column.name()) + " " + type(column.type());
    }

    /** A foreign key would be checked row by row, which takes several times as long as the load. */
    @Override
    public String recordKeys(@Nullable String parent) {
        return "PRIMARY KEY (report_id, row_no)";
    }

    @Override
    public void comment(Session session, String kind, String name, String title) throws IOException {
        session.execute("COMMENT ON " + kind + " " + quoted(name) + " IS " + literal(title));
    }

    @Override
    public void comment(Session session, String table, SqlColumn column) throws IOException {
        session.execute(
                "COMMENT ON COLUMN " + quoted(table) + "." + quoted(column.name()) + " IS " + literal(column.title()));
    }

    @Override
    public void replaceView(Session session, String name, String select) throws IOException {
        session.execute("CREATE OR REPLACE VIEW " + quoted(name) + " AS " + select);
    }

    @Override
    public void widen(Session session, Map<String, List<SqlColumn>> columns, String view, String select)
            throws IOException {
        PostgresViews views = PostgresViews.setAside(
                session,
                Stream.concat(columns.keySet().stream(), Stream.of(view)).toList());
        for (Map.Entry<String, List<SqlColumn>> table : columns.entrySet()) {
            for (SqlColumn column : table.getValue()) {
                session.execute("ALTER TABLE " + quoted(table.getKey()) + " ALTER COLUMN " + quoted(column.name())
                        + " TYPE " + type(column.type()));
            }
        }
        views.putBack(view, select);
    }

    @Override
    public RowSink rows(Connection connection, String table, List<SqlColumn> columns) throws SQLException {
        CopyIn copy = connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("COPY " + quoted(table)
                        + columns.stream()
                                .map(column -> quoted(column.name()))
                                .collect(joining(", ", " (", ") FROM STDIN")));
        SqlType[] types = columns.stream().map(SqlColumn::type).toArray(SqlType[]::new);
        return new RowSink() {
            private final StringBuilder lines = new StringBuilder();

            @Override
            public void add(String[] cells) throws SQLException {
                for (int i = 0; i < cells.length; i++) {
                    lines.append(fitted(cells[i], types[i])).append(i == cells.length - 1 ? '\n' : '\t');
                }
                if (lines.length() > BUFFER) {
                    send();
                }
            }

            @Override
            public void finish() throws SQLException {
                send();
                copy.endCopy();
            }

            @Override
            public void close() throws SQLException {
                if (copy.isActive()) {
                    copy.cancelCopy();
                }
            }

            private void send() throws SQLException {
                byte[] bytes = lines.toString().getBytes(UTF_8);
                copy.writeToCopy(bytes, 0, bytes.length);
                lines.setLength(0);
            }
        };
    }

    /** Without fresh statistics, the first queries of a large report would get plans for an empty one. */
    @Override
    public void grown(Session session, String table) throws IOException {
        session.execute("ANALYZE " + quoted(table));
    }

    @Override
    public String toString() {
        return url.toString();
    }

    /** A date keeps the day that it spells. PostgreSQL would round nanoseconds, perhaps into the next day. */
    private static String fitted(String cell, SqlType type) {
        return switch (type) {
            case DATE ->
                cell.length() <= "2024-06-14".length()
                        ? cell
                        : Kind.DATE.parse(cell).toString();
            case TIME -> cell.substring(0, Math.min(cell.length(), TO_MICROSECONDS));
            case TIMESTAMP -> cell.substring(0, Math.min(cell.length(), cell.indexOf('T') + 1 + TO_MICROSECONDS));
            default -> cell;
        };
    }
}

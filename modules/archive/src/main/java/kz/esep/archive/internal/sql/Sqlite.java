package kz.esep.archive.internal.sql;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static kz.esep.archive.internal.sql.Dialect.quoted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.archive.ArchiveException;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.core.support.SqlType;
import kz.esep.core.support.SqliteFiles;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** An archive in a file. Every value is text there, since SQLite would turn a decimal into a floating point number. */
public record Sqlite(Path path) implements Dialect {
    /** "EseA" in ASCII, which tells an archive from a ledger and from any other SQLite file. */
    private static final int APPLICATION_ID = 0x45736541;

    private static final int WAIT_MILLISECONDS = 600_000;
    private static final int BATCH = 1000;

    @Override
    public Optional<Path> file() {
        return Optional.of(path);
    }

    @Override
    public Connection connect(boolean create) throws SQLException, ArchiveException {
        if (!Files.isDirectory(requireNonNullElse(path.getParent(), path))) {
            throw ArchiveMessages.failure("no-folder", path);
        } else if (!create && Files.notExists(path)) {
            throw ArchiveMessages.failure("absent", path);
        }
        var config = new SQLiteConfig();
        config.setBusyTimeout(WAIT_MILLISECONDS);
        config.setGetGeneratedKeys(false);
        return config.createConnection("jdbc:sqlite:" + SqliteFiles.location(path.toUri()));
    }

    @Override
    public List<String> begin(boolean writing) {
        return List.of(writing ? "BEGIN IMMEDIATE" : "BEGIN");
    }

    @Override
    public int version(Session session) throws IOException {
        if (session.number("PRAGMA application_id") != APPLICATION_ID
                && !names(session).isEmpty()) {
            throw ArchiveMessages.failure("foreign", path);
        }
        return (int) session.number("PRAGMA user_version");
    }

    @Override
    public void setVersion(Session session, int version) throws IOException {
        session.execute("PRAGMA application_id = " + APPLICATION_ID);
        session.execute("PRAGMA user_version = " + version);
    }

    @Override
    public String type(SqlType type) {
        return type == SqlType.BIGINT ? "BIGINT" : "TEXT";
    }

    @Override
    public String bytesType() {
        return "BLOB";
    }

    @Override
    public List<String> names(Session session) throws IOException {
        return session.texts("SELECT lower(name) FROM sqlite_schema");
    }

    /** SQLite keeps the text of a definition, and so a comment inside it. */
    @Override
    public String definition(SqlColumn column) {
        return quoted(column.name()) + " /* " + column.title().replace("*/", "* /") + " */ " + type(column.type());
    }

    @Override
    public String recordKeys(@Nullable String parent) {
        return "PRIMARY KEY (report_id, row_no), FOREIGN KEY "
                + (parent == null
                        ? "(report_id) REFERENCES archive_reports"
                        : "(report_id, parent_no) REFERENCES " + quoted(parent) + " (report_id, row_no)");
    }

    @Override
    public void replaceView(Session session, String name, String select) throws IOException {
        session.execute("DROP VIEW IF EXISTS " + quoted(name));
        session.execute("CREATE VIEW " + quoted(name) + " AS " + select);
    }

    @Override
    public void widen(Session session, Map<String, List<SqlColumn>> columns, String view, String select)
            throws IOException {
        replaceView(session, view, select);
    }

    @Override
    public RowSink rows(Connection connection, String table, List<SqlColumn> columns) throws SQLException {
        PreparedStatement insert = connection.prepareStatement("INSERT INTO " + quoted(table)
                + columns.stream().map(column -> quoted(column.name())).collect(joining(", ", " (", ")"))
                + columns.stream().map(column -> "?").collect(joining(", ", " VALUES (", ")")));
        return new RowSink() {
            private long rows;

            @Override
            public void add(String[] cells) throws SQLException {
                for (int i = 0; i < cells.length; i++) {
                    insert.setString(i + 1, CopyText.value(cells[i]));
                }
                insert.addBatch();
                if (++rows % BATCH == 0) {
                    finish();
                }
            }

            @Override
            public void finish() throws SQLException {
                insert.executeBatch();
            }

            @Override
            public void close() throws SQLException {
                insert.close();
            }
        };
    }

    @Override
    public void grown(Session session, String table) {}

    @Override
    public String toString() {
        return path.toString();
    }
}

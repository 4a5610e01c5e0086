package kz.esep.archive.internal.sql;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.archive.ArchiveException;
import kz.esep.core.support.SqlType;
import org.jspecify.annotations.Nullable;

/** One database, and what it does in its own way. Its text is its location, without a password. */
public interface Dialect {
    /** Takes the rows of one table. Each is the cells of its columns, in {@link CopyText}. */
    interface RowSink extends AutoCloseable {
        void add(String[] cells) throws SQLException;

        void finish() throws SQLException;

        @Override
        void close() throws SQLException;
    }

    Optional<Path> file();

    Connection connect(boolean create) throws SQLException, ArchiveException;

    /** Returns the statements that start a transaction. Writers wait for each other, and a reader sees one moment. */
    List<String> begin(boolean writing);

    /** Returns the version of the archive's own tables, or 0 if there are none. */
    int version(Session session) throws IOException;

    /** Makes a place for the tables if need be, and records their version. */
    void setVersion(Session session, int version) throws IOException;

    String type(SqlType type);

    String bytesType();

    /** Returns the names of all tables, views and indexes in lower case, also those of users. */
    List<String> names(Session session) throws IOException;

    /** Returns a column as CREATE TABLE and ALTER TABLE take it. */
    String definition(SqlColumn column);

    /** Returns what ends a CREATE TABLE of records, whose rows refer to those of a parent table if there is one. */
    String recordKeys(@Nullable String parent);

    /** Gives a table or a view, as its kind says, a comment. */
    default void comment(Session session, String kind, String name, String title) throws IOException {}

    default void comment(Session session, String table, SqlColumn column) throws IOException {}

    /** Makes a view, or replaces it by one with the same columns first. Views over it and rights on it stay. */
    void replaceView(Session session, String name, String select) throws IOException;

    /** Like {@link #replaceView}, and first gives columns wider types, by their tables. The view's may change too. */
    void widen(Session session, Map<String, List<SqlColumn>> columns, String view, String select) throws IOException;

    RowSink rows(Connection connection, String table, List<SqlColumn> columns) throws SQLException;

    /** A table has been given many rows. */
    void grown(Session session, String table) throws IOException;

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}

package kz.esep.archive.internal.tables;

import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kz.esep.archive.internal.sql.Session;
import kz.esep.archive.internal.sql.SqlColumn;
import kz.esep.core.support.SqlType;
import kz.esep.core.table.Column;

/** The names that one format's tables and columns have been given. A name is never taken back, whatever the XSD does. */
final class Catalogue {
    /** Stands as the record of the view's columns, whose fields are the headings of the CSV. */
    static final String VIEW = "";

    /** Stands as the field of a record's number, and so names the record's table. */
    static final String NUMBER = "";

    /**
     * One column.
     *
     * @param record the path of its record
     * @param field the path of its field
     * @param searched whether its values are texts or numbers that name something
     */
    record Entry(String record, String field, String table, SqlColumn column, boolean searched) {
        Entry with(SqlType type, String title) {
            return new Entry(
                    record,
                    field,
                    table,
                    new SqlColumn(column.name(), column.type().widenedBy(type), title),
                    searched);
        }
    }

    private final Session session;
    private final String format;
    private final Map<String, Map<String, Entry>> entries = new HashMap<>();

    Catalogue(Session session, String format) throws IOException {
        this.session = session;
        this.format = format;
        session.query(
                        "SELECT * FROM archive_columns WHERE format = ? ORDER BY position",
                        row -> new Entry(
                                row.getString("record"),
                                row.getString("field"),
                                row.getString("table_name"),
                                new SqlColumn(
                                        row.getString("column_name"),
                                        SqlType.valueOf(row.getString("type")),
                                        row.getString("title")),
                                row.getBoolean("searched")),
                        format)
                .forEach(entry -> fields(entry.record()).put(entry.field(), entry));
    }

    static String field(Column column) {
        return column.place().path() + "/" + column.field().name();
    }

    Optional<Entry> find(String record, String field) {
        return Optional.ofNullable(fields(record).get(field));
    }

    Entry get(String record, String field) {
        return find(record, field).orElseThrow();
    }

    /** Returns a record's columns in the order in which they were added. */
    List<Entry> of(String record) {
        return List.copyOf(fields(record).values());
    }

    /** Returns the names of a record's columns, to choose a new one beside them. */
    Set<String> names(String record) {
        return of(record).stream().map(entry -> entry.column().name()).collect(toCollection(HashSet::new));
    }

    /** Tells whether the entry is new or has changed. */
    boolean put(Entry entry) throws IOException {
        if (entry.equals(fields(entry.record()).put(entry.field(), entry))) {
            return false;
        }
        session.update(
                "INSERT INTO archive_columns VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"
                        + " ON CONFLICT (format, record, field) DO UPDATE SET type = excluded.type, title = excluded.title",
                format,
                entry.record(),
                entry.field(),
                fields(entry.record()).size(),
                entry.table(),
                entry.column().name(),
                entry.column().type().name(),
                entry.column().title(),
                entry.searched());
        return true;
    }

    private Map<String, Entry> fields(String record) {
        return entries.computeIfAbsent(record, first -> new LinkedHashMap<>());
    }
}

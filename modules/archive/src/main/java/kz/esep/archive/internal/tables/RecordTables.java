package kz.esep.archive.internal.tables;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static kz.esep.archive.internal.sql.Dialect.quoted;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kz.esep.archive.internal.sql.Dialect;
import kz.esep.archive.internal.sql.Session;
import kz.esep.archive.internal.sql.SqlColumn;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Trait;
import kz.esep.core.support.SchemaTables;
import kz.esep.core.support.SqlNames;
import kz.esep.core.support.SqlType;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.Table;
import kz.esep.core.table.Tables;

/** The tables of one format, one for each of its records. They only grow. All of it runs in a writer's transaction. */
public final class RecordTables {
    /** A row of PostgreSQL must fit a page of 8 KB, so a record with more fields goes on in another table. */
    private static final int COLUMNS_IN_A_TABLE = 300;

    private static final long MANY_ROWS = 10_000;
    private static final List<SqlColumn> KEYS = List.of(
            new SqlColumn("report_id", SqlType.BIGINT, "The report, in archive_reports"),
            new SqlColumn("row_no", SqlType.BIGINT, "The number of this block in its file"),
            new SqlColumn("parent_no", SqlType.BIGINT, "The row_no of the block around it"));

    private final Session session;
    private final Dialect dialect;
    private final Tables tables;
    private final Catalogue catalogue;
    private final Map<String, List<SqlColumn>> widened = new HashMap<>();

    public RecordTables(Session session, Tables tables) throws IOException {
        this.session = session;
        this.dialect = session.dialect();
        this.tables = tables;
        this.catalogue = new Catalogue(session, tables.root().descriptor().id());
    }

    public static void delete(Session session, String format, long id) throws IOException {
        for (String table : session.texts(
                "SELECT DISTINCT table_name FROM archive_columns WHERE format = ? AND record <> ''", format)) {
            session.execute("DELETE FROM " + quoted(table) + " WHERE report_id = " + id);
        }
    }

    /** Adds and widens what these tables need, and returns the headings for which the view has no room. */
    public List<String> provide() throws IOException {
        // The main table chooses its headings first.
        Table main = tables.main();
        for (BlockPlace record : SchemaTables.records(tables)) {
            provide(record);
        }
        return new FormatView(session, catalogue, tables, main).provide(widened);
    }

    public void insert(long id, RecordRows rows) throws IOException {
        for (BlockPlace record : rows.records()) {
            List<Column> columns = tables.columnsOf(record);
            Map<String, List<Integer>> parts = new LinkedHashMap<>();
            parts.put(catalogue.get(record.path(), Catalogue.NUMBER).table(), new ArrayList<>());
            for (int i = 0; i < columns.size(); i++) {
                parts.computeIfAbsent(entry(record, columns.get(i)).table(), first -> new ArrayList<>())
                        .add(i);
            }
            for (Map.Entry<String, List<Integer>> part : parts.entrySet()) {
                List<SqlColumn> targets = new ArrayList<>(KEYS);
                part.getValue()
                        .forEach(i -> targets.add(entry(record, columns.get(i)).column()));
                session.fill(part.getKey(), targets, sink -> rows.replay(record, id, part.getValue(), sink));
                if (tables.count(record) >= MANY_ROWS) {
                    dialect.grown(session, part.getKey());
                }
            }
        }
    }

    private Catalogue.Entry entry(BlockPlace record, Column column) {
        return catalogue.get(record.path(), Catalogue.field(column));
    }

    private void provide(BlockPlace record) throws IOException {
        String path = record.path();
        Set<String> existing =
                catalogue.of(path).stream().map(Catalogue.Entry::table).collect(toSet());
        Set<String> names = catalogue.names(path);
        KEYS.forEach(key -> names.add(key.name()));
        Map<String, List<SqlColumn>> added = new LinkedHashMap<>();
        if (existing.isEmpty()) {
            String table = newTable(record, added);
            catalogue.put(new Catalogue.Entry(path, Catalogue.NUMBER, table, KEYS.get(1), false));
        }
        for (Column column : tables.columnsOf(record)) {
            Field field = column.field();
            SqlType type = SqlType.of(field);
            String title = field.title().in(Language.EN);
            Catalogue.Entry known =
                    catalogue.find(path, Catalogue.field(column)).orElse(null);
            if (known != null) {
                update(known, known.with(type, title));
                continue;
            }
            List<Catalogue.Entry> before = catalogue.of(path);
            String table = before.size() % COLUMNS_IN_A_TABLE == 0
                    ? newTable(record, added)
                    : before.get(before.size() - 1).table();
            var fresh = new SqlColumn(SqlNames.free(SqlNames.column(column), names), type, title);
            catalogue.put(new Catalogue.Entry(
                    path,
                    Catalogue.field(column),
                    table,
                    fresh,
                    field.type().kind() == kz.esep.core.model.Kind.TEXT || field.is(Trait.IDENTIFIER)));
            added.computeIfAbsent(table, first -> new ArrayList<>()).add(fresh);
        }
        for (Map.Entry<String, List<SqlColumn>> table : added.entrySet()) {
            if (existing.contains(table.getKey())) {
                for (SqlColumn column : table.getValue()) {
                    session.execute(
                            "ALTER TABLE " + quoted(table.getKey()) + " ADD COLUMN " + dialect.definition(column));
                }
            } else {
                create(record, table.getKey(), table.getValue());
            }
            for (SqlColumn column : table.getValue()) {
                dialect.comment(session, table.getKey(), column);
            }
        }
    }

    private void update(Catalogue.Entry known, Catalogue.Entry now) throws IOException {
        if (catalogue.put(now)) {
            dialect.comment(session, now.table(), now.column());
        }
        if (now.column().type() != known.column().type()) {
            widened.computeIfAbsent(now.table(), first -> new ArrayList<>()).add(now.column());
        }
    }

    private String newTable(BlockPlace record, Map<String, List<SqlColumn>> added) throws IOException {
        Set<String> taken = new HashSet<>(dialect.names(session));
        taken.addAll(added.keySet());
        String table = SqlNames.free(SqlNames.table(record, tables), taken);
        added.put(table, new ArrayList<>(KEYS));
        return table;
    }

    private void create(BlockPlace record, String table, List<SqlColumn> columns) throws IOException {
        BlockPlace outer = record.parent();
        String parent = outer == null
                ? null
                : catalogue.get(outer.record().path(), Catalogue.NUMBER).table();
        session.execute(columns.stream()
                .map(dialect::definition)
                .collect(joining(
                        ",\n  ",
                        "CREATE TABLE " + quoted(table) + " (\n  ",
                        ",\n  " + dialect.recordKeys(parent) + ")")));
        dialect.comment(
                session,
                "TABLE",
                table,
                record.block().title().in(Language.EN) + " (" + record.path() + ")"
                        + (parent == null ? "" : ", in " + parent));
        if (parent != null) {
            String index = SqlNames.free(table + "_by_parent", new HashSet<>(dialect.names(session)));
            session.execute("CREATE INDEX " + quoted(index) + " ON " + quoted(table) + " (report_id, parent_no)");
        }
    }
}

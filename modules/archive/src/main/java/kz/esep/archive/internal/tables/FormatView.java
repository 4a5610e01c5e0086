package kz.esep.archive.internal.tables;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static kz.esep.archive.internal.sql.Dialect.literal;
import static kz.esep.archive.internal.sql.Dialect.quoted;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kz.esep.archive.internal.sql.Dialect;
import kz.esep.archive.internal.sql.Session;
import kz.esep.archive.internal.sql.SqlColumn;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.support.SqlNames;
import kz.esep.core.support.SqlType;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.Table;
import kz.esep.core.table.Tables;

/**
 * The view that gives a format's current reports as their CSV would. The main table of a wide schema depends on the
 * file, so the view has a part for each main table that has been met. Its columns only grow, and new ones go last.
 */
final class FormatView {
    /** PostgreSQL allows no more. */
    private static final int MOST_COLUMNS = 1600;

    // No heading of a field starts like these.
    private static final String DAY = "#day";
    private static final String ID = "#id";

    /** In the reports of one main table, a field gives the values under a heading. */
    private record Source(String mainTable, String record, String field, String heading) {}

    private final Session session;
    private final Catalogue catalogue;
    private final Tables tables;
    private final Table main;
    private final Descriptor format;
    private final String name;
    private final List<Catalogue.Entry> changed = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Set<String> names;
    private boolean retyped;

    FormatView(Session session, Catalogue catalogue, Tables tables, Table main) throws IOException {
        this.session = session;
        this.catalogue = catalogue;
        this.tables = tables;
        this.main = main;
        this.format = tables.root().descriptor();
        Catalogue.Entry first = catalogue.find(Catalogue.VIEW, Column.REPORT).orElse(null);
        this.name = first != null
                ? first.table()
                : SqlNames.free(
                        SqlNames.view(format), new HashSet<>(session.dialect().names(session)));
        this.names = catalogue.names(Catalogue.VIEW);
        names.addAll(List.of("report", "day", "report_id"));
    }

    /** Returns the headings for which there is no room. */
    List<String> provide(Map<String, List<SqlColumn>> widened) throws IOException {
        List<Source> wanted = wantedSources();
        put(Column.REPORT, new SqlColumn("report", SqlType.TEXT, "The code of the format"), false);
        for (Column column : main.columns()) {
            for (Source source : wanted) {
                if (source.heading().equals(column.name())) {
                    provide(column, catalogue.get(source.record(), source.field()));
                }
            }
        }
        put(DAY, new SqlColumn("day", SqlType.DATE, "The day of the report"), false);
        put(ID, new SqlColumn("report_id", SqlType.BIGINT, "The report, in archive_reports"), false);
        if (store(wanted) || !changed.isEmpty() || !widened.isEmpty()) {
            define(widened);
        }
        return leftOut;
    }

    private List<Source> wantedSources() {
        List<Source> sources = new ArrayList<>();
        String of = main.place().path();
        for (BlockPlace record : main.records()) {
            int[] own = main.columnsOf(record);
            sources.add(new Source(of, record.path(), Catalogue.NUMBER, heading(own[own.length - 1])));
            for (Column column : tables.columnsOf(record)) {
                sources.add(new Source(
                        of,
                        record.path(),
                        Catalogue.field(column),
                        heading(main.columnsOf(column.place())[column.index()])));
            }
        }
        return sources;
    }

    private String heading(int column) {
        return column < 0 ? "" : main.columns().get(column).name();
    }

    private void provide(Column column, Catalogue.Entry source) throws IOException {
        Catalogue.Entry known = catalogue.find(Catalogue.VIEW, column.name()).orElse(null);
        SqlType type = source.column().type();
        String title = column.title().in(Language.EN);
        if (known != null) {
            Catalogue.Entry now = known.with(type, title);
            retyped |= now.column().type() != known.column().type();
            put(column.name(), now.column(), known.searched());
        } else if (names.size() < MOST_COLUMNS) {
            put(column.name(), new SqlColumn(SqlNames.free(column.name(), names), type, title), source.searched());
        } else {
            leftOut.add(column.name());
        }
    }

    private void put(String heading, SqlColumn column, boolean searched) throws IOException {
        var entry = new Catalogue.Entry(Catalogue.VIEW, heading, name, column, searched);
        if (catalogue.put(entry)) {
            changed.add(entry);
        }
    }

    /** A file of a wide schema adds to what others have used, while a narrow schema says all. Tells of any change. */
    private boolean store(List<Source> wanted) throws IOException {
        String of = main.place().path();
        Set<Source> known = sources().stream()
                .filter(source -> source.mainTable().equals(of))
                .collect(toSet());
        if (!tables.isWide() && !Set.copyOf(wanted).containsAll(known)) {
            session.update("DELETE FROM archive_view_sources WHERE format = ? AND main_table = ?", format.id(), of);
            known = Set.of();
        }
        boolean stored = false;
        for (Source source : wanted) {
            if (!known.contains(source)
                    && !(source.heading().isEmpty()
                            && known.stream().anyMatch(other -> other.record().equals(source.record())))) {
                session.update(
                        "INSERT INTO archive_view_sources VALUES (?, ?, ?, ?, ?)"
                                + " ON CONFLICT (format, main_table, record, field) DO UPDATE SET heading = excluded.heading",
                        format.id(),
                        of,
                        source.record(),
                        source.field(),
                        source.heading());
                stored = true;
            }
        }
        return stored;
    }

    private List<Source> sources() throws IOException {
        return session.query(
                "SELECT main_table, record, field, heading FROM archive_view_sources WHERE format = ? ORDER BY main_table, record, field",
                row -> new Source(row.getString(1), row.getString(2), row.getString(3), row.getString(4)),
                format.id());
    }

    private void define(Map<String, List<SqlColumn>> widened) throws IOException {
        String select =
                sources().stream().collect(groupingBy(Source::mainTable, TreeMap::new, toList())).values().stream()
                        .flatMap(sources -> {
                            List<String> records = sources.stream()
                                    .map(Source::record)
                                    .distinct()
                                    .sorted()
                                    .toList();
                            return records.stream().map(record -> rowsOf(record, records, sources));
                        })
                        .collect(joining("\nUNION ALL\n"));
        Dialect dialect = session.dialect();
        if (retyped || !widened.isEmpty()) {
            dialect.widen(session, widened, name, select);
        } else {
            dialect.replaceView(session, name, select);
        }
        dialect.comment(session, "VIEW", name, format.title().in(Language.EN));
        for (Catalogue.Entry entry : changed) {
            dialect.comment(session, name, entry.column());
        }
    }

    /** Selects a row for each record at one place that holds no other of the main table. */
    private String rowsOf(String record, List<String> records, List<Source> sources) {
        var from = new StringBuilder("\nFROM archive_reports r");
        Map<String, String> values =
                new HashMap<>(Map.of(Column.REPORT, literal(format.id()), DAY, "r.day", ID, "r.id"));
        String outer = null;
        for (String step : records.stream()
                .filter(other -> other.equals(record) || isInside(record, other))
                .toList()) {
            String table = tableOf(step);
            from.append("\nJOIN ")
                    .append(table)
                    .append(" ON ")
                    .append(table)
                    .append(".report_id = r.id")
                    .append(outer == null ? "" : " AND " + table + ".parent_no = " + outer + ".row_no");
            Set<String> joined = new HashSet<>(Set.of(table));
            for (Source source : sources) {
                if (source.record().equals(step) && !source.heading().isEmpty()) {
                    Catalogue.Entry entry = catalogue.get(step, source.field());
                    String part = quoted(entry.table());
                    values.put(
                            source.heading(), part + "." + quoted(entry.column().name()));
                    if (joined.add(part)) {
                        from.append("\nLEFT JOIN " + part + " ON " + part + ".report_id = r.id AND " + part
                                + ".row_no = " + table + ".row_no");
                    }
                }
            }
            outer = table;
        }
        from.append("\nWHERE r.format = " + literal(format.id()) + " AND r.state = 'current' AND r.main_table = "
                + literal(sources.get(0).mainTable()));
        records.stream()
                .filter(inner -> isInside(inner, record)
                        && records.stream().noneMatch(between -> isInside(inner, between) && isInside(between, record)))
                .forEach(inner -> from.append("\nAND NOT EXISTS (SELECT 1 FROM " + tableOf(inner)
                        + " WHERE report_id = r.id AND parent_no = " + tableOf(record) + ".row_no)"));
        return catalogue.of(Catalogue.VIEW).stream()
                .map(entry -> "CAST(" + values.getOrDefault(entry.field(), "NULL") + " AS "
                        + session.dialect().type(entry.column().type()) + ") AS "
                        + quoted(entry.column().name()))
                .collect(joining(", ", "SELECT ", from));
    }

    private String tableOf(String record) {
        return quoted(catalogue.get(record, Catalogue.NUMBER).table());
    }

    private static boolean isInside(String inner, String outer) {
        return inner.startsWith(outer + "/");
    }
}

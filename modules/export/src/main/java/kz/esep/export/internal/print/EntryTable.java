package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kz.esep.core.Node;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.table.Column;
import kz.esep.core.internal.table.Tables;
import kz.esep.core.internal.table.Usage;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Field;
import kz.esep.core.model.ValueType;

/** Prints a list of a published schema: the values that most entries have as columns, and all else in lines below each. */
final class EntryTable {
    /** What fits across a page at full size, by the usual length of each kind of value. */
    private static final int CHARACTERS = 105;

    private final Place place;
    private final List<Column> columns;
    private final List<String> headings;
    private final Widths widths;
    private final String style;
    private final Display display;
    private final Html html;

    EntryTable(Place place, Tables tables, String style, Display display, Html html) {
        this.place = place;
        this.columns = choose(place, tables);
        this.headings = RowTable.headings(columns, display);
        this.widths = new Widths(headings);
        this.style = style;
        this.display = display;
        this.html = html;
    }

    void start() throws IOException {
        Place holder = requireNonNull(place.parent());
        List<String> titles = Blocks.titles(holder, display);
        titles.add(display.of(place.block().title()));
        html.element("h3", "", String.join(Blocks.BETWEEN_TITLES, titles))
                .markup("<table class=\"rows entries " + style + "\">");
        if (!columns.isEmpty() && !place.block().isValue()) {
            html.markup("<thead><tr>");
            for (int i = 0; i < columns.size(); i++) {
                html.cell("th", columns.get(i).field(), headings.get(i));
            }
            html.markup("</tr></thead>");
        }
        html.markup("<tbody>\n");
    }

    void entry(Node record) throws IOException {
        List<Fact> rest = Fact.of(record, display);
        html.markup("<tr class=\"entry\">");
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Optional<Fact> fact = rest.stream()
                    .filter(each -> each.place().equals(column.place()) && each.field() == column.index())
                    .findFirst();
            fact.ifPresent(rest::remove);
            String cell = fact.map(Fact::shown).orElse("");
            html.cell("td", column.field(), cell);
            widths.fit(i, column.field(), cell);
        }
        html.markup(columns.isEmpty() ? "<td></td></tr>\n" : "</tr>\n");
        line("", rest);
    }

    /** Prints a record from inside an entry. */
    void detail(ReadNode record) throws IOException {
        List<String> titles = Blocks.titles(requireNonNull(record.place().parent()), display);
        if (!record.block().isValue()) {
            titles.add(display.of(record.block().title()));
        }
        line(String.join(Blocks.BETWEEN_TITLES, titles), Fact.of(record, display));
    }

    void finish() throws IOException {
        html.markup("</tbody></table>\n");
    }

    int width() {
        return widths.total();
    }

    String css() {
        return widths.css(style);
    }

    private void line(String heading, List<Fact> facts) throws IOException {
        if (!facts.isEmpty()) {
            html.markup("<tr class=\"detail\"><td colspan=\"" + Math.max(1, columns.size()) + "\">");
            if (!heading.isEmpty()) {
                html.element("span", "of", heading).markup(" ");
            }
            for (Fact fact : facts) {
                html.labelled(fact.label(0), fact.shown());
            }
            html.markup("</td></tr>\n");
        }
    }

    /** Takes amounts first, then what most entries have, then what lies nearest the entry, while there is room. */
    private static List<Column> choose(Place record, Tables tables) {
        Usage usage = tables.usage();
        List<Column> used = tables.columnsOf(record).stream()
                .filter(column -> usage.count(column.place(), column.index()) > 0)
                .filter(column -> column.field().ownText()
                        || column.place().block().text().isEmpty()
                        || column.place().block().fields().size() > 2
                        || !column.field().required())
                .toList();
        List<Column> byWeight = used.stream()
                .sorted(Comparator.<Column, Boolean>comparing(column ->
                                !(column.field().isAmount() && column.field().required()))
                        .thenComparingLong(column -> -usage.count(column.place(), column.index()))
                        .thenComparingLong(column -> column.place()
                                .path()
                                .chars()
                                .filter(c -> c == '/')
                                .count()))
                .toList();
        Set<Column> chosen = new HashSet<>();
        int room = CHARACTERS;
        for (Column column : byWeight) {
            room -= usualWidth(column.field());
            if (room >= 0) {
                chosen.add(column);
            }
        }
        return used.stream().filter(chosen::contains).toList();
    }

    private static int usualWidth(Field field) {
        ValueType type = field.type();
        return switch (type.kind()) {
            case TEXT ->
                type.codes().isEmpty() && !type.isBoolean()
                        ? Math.max(
                                10,
                                Math.min(20, requireNonNullElse(type.limits().maxLength(), 20)))
                        : 10;
            case DECIMAL, INTEGER -> 16;
            case DATE, TIME -> 12;
            case DATE_TIME -> 24;
        };
    }
}

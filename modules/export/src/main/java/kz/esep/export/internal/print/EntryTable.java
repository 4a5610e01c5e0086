package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kz.esep.core.model.Field;
import kz.esep.core.model.ValueType;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.Tables;
import kz.esep.export.support.Display;

/** Prints a list of a published schema: the values that most entries have as columns, and all else in lines below each. */
final class EntryTable extends PrintedTable {
    /** What fits across a page at full size, by the usual length of each kind of value. */
    private static final int CHARACTERS = 105;

    private final BlockPlace place;

    EntryTable(BlockPlace place, Tables tables, String style, Display display, Html html) {
        super(choose(place, tables), style, display, html);
        this.place = place;
    }

    @Override
    void start() throws IOException {
        BlockPlace holder = requireNonNull(place.parent());
        List<String> titles = display.titles(holder);
        titles.add(display.of(place.block().title()));
        html.element("h3", "", String.join(Display.BETWEEN_TITLES, titles))
                .markup("<table class=\"rows entries " + style + "\">");
        if (!columns.isEmpty() && !place.block().isValue()) {
            writeHeadings();
        }
        html.markup("<tbody>\n");
    }

    @Override
    void open(PlacedNode record, boolean inner) throws IOException {
        if (inner) {
            detail(record);
        } else {
            entry(record);
        }
    }

    private void entry(PlacedNode record) throws IOException {
        List<Fact> rest = Fact.of(record, display);
        html.markup("<tr class=\"entry\">");
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Optional<Fact> fact = rest.stream()
                    .filter(each -> each.place().equals(column.place()) && each.field() == column.index())
                    .findFirst();
            fact.ifPresent(rest::remove);
            writeCell(i, fact.map(Fact::shown).orElse(""));
        }
        html.markup(columns.isEmpty() ? "<td></td></tr>\n" : "</tr>\n");
        line("", rest);
    }

    private void detail(PlacedNode record) throws IOException {
        List<String> titles = display.titles(requireNonNull(record.place().parent()));
        if (!record.block().isValue()) {
            titles.add(display.of(record.block().title()));
        }
        line(String.join(Display.BETWEEN_TITLES, titles), Fact.of(record, display));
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
    private static List<Column> choose(BlockPlace record, Tables tables) {
        List<Column> used = tables.columnsOf(record).stream()
                .filter(column -> tables.count(column) > 0)
                .filter(column -> column.field().ownText()
                        || column.place().block().text().isEmpty()
                        || column.place().block().fields().size() > 2
                        || !column.field().required())
                .toList();
        List<Column> byWeight = used.stream()
                .sorted(Comparator.<Column, Boolean>comparing(column ->
                                !(column.field().isAmount() && column.field().required()))
                        .thenComparingLong(column -> -tables.count(column))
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

package kz.esep.export.internal.print;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import kz.esep.core.Node;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.Tables;
import kz.esep.export.support.Display;
import kz.esep.export.support.ShownTable;
import kz.esep.export.support.Totals;

/** What a report's page says of the whole: the headline above its body, and the totals below. */
final class Summary {
    private static final int MOST_VALUES = 4;
    private static final int SHORT = 12;
    private static final int NARROW = 4;

    private record Entry(Field field, NavigableSet<String> values) {}

    private final Map<String, Entry> headline = new LinkedHashMap<>();
    private final Totals totals;
    private final Display display;

    Summary(Tables document, Display display) {
        this.totals = new Totals(document.root().block());
        this.display = display;
    }

    void add(PlacedNode record) {
        record.withSingles(this::addToHeadline);
        record.withSingles(totals::add);
    }

    /** The headline has the names that occur, and the span of the dates. */
    private void addToHeadline(Node node) {
        List<Field> fields = node.block().fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            String text = node.value(i);
            if (field.is(Trait.HEADLINE) && text != null) {
                NavigableSet<String> values = headline.computeIfAbsent(
                                field.name(), name -> new Entry(field, new TreeSet<>()))
                        .values();
                values.add(text);
                if (values.size() > MOST_VALUES) {
                    values.remove(values.lower(values.last()));
                }
            }
        }
    }

    void writeHeadline(Html html) throws IOException {
        html.markup("<div class=\"group headline\">");
        for (Entry entry : headline.values()) {
            List<String> shown = entry.values().stream()
                    .map(text -> display.value(entry.field(), text))
                    .toList();
            String value = entry.field().type().kind().isTemporal() && shown.size() > 1
                    ? shown.get(0) + " – " + shown.get(shown.size() - 1)
                    : shown.stream()
                            .limit(MOST_VALUES - 1)
                            .collect(joining(", ", "", shown.size() == MOST_VALUES ? ", …" : ""));
            html.labelled(display.of(entry.field().title()), value);
        }
        html.markup("</div>\n");
    }

    void writeTotals(Html html) throws IOException {
        List<ShownTable> sheets = totals.sheets(display);
        String caveat = totals.caveat(display);
        if (!sheets.isEmpty() || !caveat.isEmpty()) {
            html.element("h2", "", display.label("totals"));
        }
        // Tables that stand side by side cannot break across pages, so only short ones do.
        boolean beside = sheets.size() == 2
                && sheets.stream()
                        .allMatch(sheet ->
                                sheet.rows().size() <= SHORT && sheet.headings().size() <= NARROW);
        html.markup(beside ? "<table class=\"beside\"><tr>" : "");
        for (ShownTable sheet : sheets) {
            html.markup(beside ? "<td class=\"half\">" : "");
            write(sheet, html);
            html.markup(beside ? "</td>" : "");
        }
        html.markup(beside ? "</tr></table>\n" : "");
        if (!caveat.isEmpty()) {
            html.element("p", "", caveat);
        }
    }

    private static void write(ShownTable sheet, Html html) throws IOException {
        html.markup("<table class=\"rows totals\"><thead><tr>");
        for (ShownTable.Heading heading : sheet.headings()) {
            html.element("th", heading.amount() ? "n" : "", heading.title());
        }
        html.markup("</tr></thead><tbody>\n");
        for (List<String> row : sheet.rows()) {
            html.markup("<tr>");
            for (int i = 0; i < row.size(); i++) {
                html.element("td", sheet.headings().get(i).amount() ? "n" : "", row.get(i));
            }
            html.markup("</tr>\n");
        }
        html.markup("</tbody></table>\n");
    }
}

package kz.esep.export.internal.print;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.table.Column;
import kz.esep.core.internal.table.Table;
import kz.esep.core.internal.tree.ReadNode;

/** Prints the records of one place, with all inside them, as tables that share their column widths. */
final class RowTable {
    private final Table table;
    private final List<Column> columns;
    private final List<String> headings;
    private final Map<Place, int[]> indexes = new HashMap<>();
    private final String style;
    private final Display display;
    private final Html html;
    private final String[] cells;
    private final Widths widths;
    private Totals totals;
    private int rows;

    RowTable(Table table, String style, Display display, Html html) {
        this.table = table;
        this.columns = table.columns();
        this.style = style;
        this.display = display;
        this.html = html;
        this.headings = headings(columns, display);
        this.cells = new String[columns.size()];
        this.widths = new Widths(headings);
        this.totals = new Totals(table.place().block());
        Arrays.fill(cells, "");
    }

    /** A title that an earlier column has is led by that of its record. */
    static List<String> headings(List<Column> columns, Display display) {
        Set<String> taken = new HashSet<>();
        return columns.stream()
                .map(column -> {
                    String title = Blocks.title(column.place(), column.field(), display);
                    return taken.add(title)
                            ? title
                            : display.of(column.place().record().block().title()) + Blocks.BETWEEN_TITLES + title;
                })
                .toList();
    }

    void start() throws IOException {
        totals = new Totals(table.place().block());
        rows = 0;
        html.markup("<table class=\"rows " + style + "\"><thead><tr>");
        for (int i = 0; i < columns.size(); i++) {
            html.cell("th", columns.get(i).field(), headings.get(i));
        }
        html.markup("</tr></thead><tbody>\n");
    }

    /** Takes a record's values. Those of an outer record stand only in the first of its rows. */
    void open(List<ReadNode> blocks) {
        for (ReadNode node : blocks) {
            totals.add(node);
            int[] own = indexes.computeIfAbsent(node.place(), table::columnsOf);
            for (int i = 0; i < node.block().fields().size(); i++) {
                cells[own[i]] = display.value(node.block().fields().get(i), node.value(i));
            }
        }
    }

    void endRow() throws IOException {
        row("<tr>");
        rows++;
    }

    /** Ends a table, with totals unless they would only repeat its rows. */
    void finish() throws IOException {
        if (totals.rowCount() < rows) {
            for (List<String> total : totals.rowsUnder(columns, display)) {
                total.toArray(cells);
                cells[0] = cells[0].isEmpty() ? display.label("total") : cells[0];
                row("<tr class=\"total\">");
            }
        }
        html.markup("</tbody></table>\n");
    }

    int width() {
        return widths.total();
    }

    String css() {
        return widths.css(style);
    }

    private void row(String startTag) throws IOException {
        html.markup(startTag);
        for (int i = 0; i < cells.length; i++) {
            html.cell("td", columns.get(i).field(), cells[i]);
            widths.fit(i, columns.get(i).field(), cells[i]);
            cells[i] = "";
        }
        html.markup("</tr>\n");
    }
}

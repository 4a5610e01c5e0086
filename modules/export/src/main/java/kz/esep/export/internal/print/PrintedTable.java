package kz.esep.export.internal.print;

import java.io.IOException;
import java.util.List;
import kz.esep.core.table.Column;
import kz.esep.core.table.PlacedNode;
import kz.esep.export.support.Display;

/** Prints the records of one place, with all inside them, as tables that share their column widths. */
abstract class PrintedTable {
    final List<Column> columns;
    final Display display;
    final Html html;
    final Widths widths;
    final String style;
    private final List<String> headings;

    PrintedTable(List<Column> columns, String style, Display display, Html html) {
        this.columns = columns;
        this.style = style;
        this.display = display;
        this.html = html;
        this.headings = display.headings(columns);
        this.widths = new Widths(headings);
    }

    abstract void start() throws IOException;

    /** Takes a record of the table's own place, or one from inside it. */
    abstract void open(PlacedNode record, boolean inner) throws IOException;

    /** The record that opened last has ended, and held no other. */
    void endInnermost() throws IOException {}

    void finish() throws IOException {
        html.markup("</tbody></table>\n");
    }

    final void writeHeadings() throws IOException {
        html.markup("<thead><tr>");
        for (int i = 0; i < columns.size(); i++) {
            html.cell("th", columns.get(i).field(), headings.get(i));
        }
        html.markup("</tr></thead>");
    }

    final void writeCell(int column, String text) throws IOException {
        html.cell("td", columns.get(column).field(), text);
        widths.fit(column, columns.get(column).field(), text);
    }
}

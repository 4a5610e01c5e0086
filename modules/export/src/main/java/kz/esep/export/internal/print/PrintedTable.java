package kz.esep.export.internal.print;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.table.Column;
import kz.esep.core.table.PlacedNode;
import kz.esep.export.support.Display;

/** Prints the records of one place, with all inside them, as tables that share their column widths. */
abstract class PrintedTable {
    /** A longer text wraps; a number never does. */
    private static final int WIDEST_TEXT = 22;

    private static final int HEADING_LINES = 3;
    private static final int PADDING = 2;

    final List<Column> columns;
    final Display display;
    final Html html;

    final String style;
    private final List<String> headings;
    /** The characters that each column needs. */
    private final int[] widths;

    PrintedTable(List<Column> columns, String style, Display display, Html html) {
        this.columns = columns;
        this.style = style;
        this.display = display;
        this.html = html;
        this.headings = display.headings(columns);
        this.widths = headings.stream()
                .mapToInt(heading -> Math.max(
                        longestWord(heading) + 1, Math.min(WIDEST_TEXT, heading.length() / HEADING_LINES + PADDING)))
                .toArray();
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
        Field field = columns.get(column).field();
        html.cell("td", field, text);
        int needed = field.type().kind() == Kind.TEXT ? Math.min(text.length() + 1, WIDEST_TEXT) : text.length();
        widths[column] = Math.max(widths[column], needed);
    }

    /** Returns the characters that a row needs. */
    final int width() {
        return IntStream.of(widths).map(width -> width + PADDING).sum();
    }

    final String css() {
        return IntStream.range(0, widths.length)
                .mapToObj(i -> "." + style + " th:nth-child(" + (i + 1) + ") { width: "
                        + BigDecimal.valueOf((widths[i] + PADDING) * 1000L / width(), 1) + "%; }\n")
                .collect(joining());
    }

    private static int longestWord(String text) {
        return Stream.of(text.split("[ -]", -1)).mapToInt(String::length).max().orElse(0);
    }
}

package kz.esep.export.internal.print;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.Node;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.export.internal.Columns;

/** Prints the blocks of one kind, with all inside them, as tables that share their column widths. */
final class RowTable {
    /** A longer text wraps; a number never does. */
    private static final int WIDEST_TEXT = 22;

    private static final int PADDING = 2;

    private final Block top;
    private final String style;
    private final Columns columns;
    private final Display display;
    private final Html html;
    private final String[] cells;
    private final int[] widths;
    private Totals totals;
    private int rows;

    RowTable(Block top, String style, Display display, Html html) {
        this.top = top;
        this.style = style;
        this.columns = new Columns(top);
        this.display = display;
        this.html = html;
        this.cells = new String[columns.all().size()];
        this.widths = columns.all().stream()
                .mapToInt(column -> longestWord(display.of(column.field().title())) + 1)
                .toArray();
        this.totals = new Totals(top, display);
        Arrays.fill(cells, "");
    }

    void start() throws IOException {
        totals = new Totals(top, display);
        rows = 0;
        html.markup("<table class=\"rows " + style + "\"><thead><tr>");
        for (Columns.Column column : columns.all()) {
            html.cell("th", column.field(), display.of(column.field().title()));
        }
        html.markup("</tr></thead><tbody>\n");
    }

    void open(Node node) {
        totals.add(node);
        int[] indexes = columns.of(node.block());
        for (int i = 0; i < indexes.length; i++) {
            cells[indexes[i]] = display.value(node.block().fields().get(i), node.text(i));
        }
    }

    /** Prints a row if the block is innermost. An outer block's values stand only in the first of its rows. */
    void close(Node node) throws IOException {
        if (node.isInnermost()) {
            row("<tr>");
            rows++;
        }
    }

    /** Ends a table, with totals unless they would only repeat its rows. */
    void finish() throws IOException {
        for (Map<String, String> total : totals.rowCount() < rows ? totals.rows() : List.<Map<String, String>>of()) {
            Arrays.setAll(
                    cells, i -> total.getOrDefault(columns.all().get(i).field().name(), ""));
            cells[0] = cells[0].isEmpty() ? display.label("total") : cells[0];
            row("<tr class=\"total\">");
        }
        html.markup("</tbody></table>\n");
    }

    /** Returns the characters that a row needs. */
    int width() {
        return IntStream.of(widths).map(width -> width + PADDING).sum();
    }

    String css() {
        return IntStream.range(0, widths.length)
                .mapToObj(i -> "." + style + " th:nth-child(" + (i + 1) + ") { width: "
                        + BigDecimal.valueOf((widths[i] + PADDING) * 1000L / width(), 1) + "%; }\n")
                .collect(joining());
    }

    private void row(String startTag) throws IOException {
        html.markup(startTag);
        for (int i = 0; i < cells.length; i++) {
            Field field = columns.all().get(i).field();
            html.cell("td", field, cells[i]);
            widths[i] = Math.max(
                    widths[i],
                    field.type().kind() == Kind.TEXT
                            ? Math.min(cells[i].length() + 1, WIDEST_TEXT)
                            : cells[i].length());
            cells[i] = "";
        }
        html.markup("</tr>\n");
    }

    private static int longestWord(String text) {
        return Stream.of(text.split("[ -]", -1)).mapToInt(String::length).max().orElse(0);
    }
}

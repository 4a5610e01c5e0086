package kz.esep.export.internal.print;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.Table;
import kz.esep.export.support.Display;
import kz.esep.export.support.Totals;

/** Prints a row for each innermost record, and totals below. */
final class RowTable extends PrintedTable {
    private final Table table;
    private final Map<BlockPlace, int[]> indexes = new HashMap<>();
    private final String[] cells;
    private Totals totals;
    private int rows;

    RowTable(Table table, String style, Display display, Html html) {
        super(table.columns(), style, display, html);
        this.table = table;
        this.cells = new String[columns.size()];
        this.totals = new Totals(table.place().block());
        Arrays.fill(cells, "");
    }

    @Override
    void start() throws IOException {
        totals = new Totals(table.place().block());
        rows = 0;
        html.markup("<table class=\"rows " + style + "\">");
        writeHeadings();
        html.markup("<tbody>\n");
    }

    /** Takes a record's values. Those of an outer record stand only in the first of its rows. */
    @Override
    void open(PlacedNode record, boolean inner) {
        for (PlacedNode node : record.withSingles()) {
            totals.add(node);
            int[] own = indexes.computeIfAbsent(node.place(), table::columnsOf);
            for (int i = 0; i < node.block().fields().size(); i++) {
                cells[own[i]] = display.value(node.block().fields().get(i), node.value(i));
            }
        }
    }

    @Override
    void endInnermost() throws IOException {
        row("<tr>");
        rows++;
    }

    /** Ends a table, with totals unless they would only repeat its rows. */
    @Override
    void finish() throws IOException {
        if (totals.rowCount() < rows) {
            for (List<String> total : totals.rowsUnder(columns, display)) {
                total.toArray(cells);
                cells[0] = cells[0].isEmpty() ? display.label("total") : cells[0];
                row("<tr class=\"total\">");
            }
        }
        super.finish();
    }

    private void row(String startTag) throws IOException {
        html.markup(startTag);
        for (int i = 0; i < cells.length; i++) {
            writeCell(i, cells[i]);
            cells[i] = "";
        }
        html.markup("</tr>\n");
    }
}

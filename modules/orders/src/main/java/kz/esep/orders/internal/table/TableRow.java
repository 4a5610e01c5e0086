package kz.esep.orders.internal.table;

import java.util.List;

/**
 * A row without its blank cells.
 *
 * @param number the row's number as its author sees it
 * @param width how many cells the file has for it, or {@link #ANY_WIDTH} where a cell's place is explicit
 * @param hidden whether a spreadsheet hides it
 */
record TableRow(int number, List<TableCell> cells, int width, boolean hidden) {
    static final int ANY_WIDTH = Integer.MAX_VALUE;
}

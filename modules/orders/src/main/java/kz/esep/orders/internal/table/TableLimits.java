package kz.esep.orders.internal.table;

import java.util.List;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.Say;

/** Keeps a table within a small heap. One instance counts one file. */
public final class TableLimits {
    public static final int ROWS = 20_000;
    static final int FILE_BYTES = 16 << 20;
    static final int COLUMNS = 256;
    static final int CELL_LENGTH = 10_000;
    static final int UNPACKED_BYTES = 100 << 20;

    /** For the parts of a workbook that its reader keeps whole, such as the shared strings. */
    static final int UNPACKED_PART_BYTES = 8 << 20;

    private static final int CELLS = 400_000;
    private static final int CHARACTERS = 6_000_000;
    private static final int ROWS_ABOVE_THE_DATA = 100;

    private int rows;
    private int cells;
    private long characters;

    /** Adds a row to a sheet, unless it is blank. */
    void add(TableRow row, List<TableRow> sheet) {
        if (row.cells().isEmpty()) {
            return;
        }
        cells += row.cells().size();
        characters +=
                row.cells().stream().mapToInt(cell -> cell.text().length()).sum();
        if (++rows > ROWS + ROWS_ABOVE_THE_DATA || cells > CELLS || characters > CHARACTERS) {
            throw new Refusal(Say.that("limit.rows", ROWS, CELLS, CHARACTERS), row.number(), 0);
        }
        if (row.cells().stream()
                .anyMatch(cell -> cell.column() > COLUMNS || cell.text().length() > CELL_LENGTH)) {
            throw oversizedRow(row.number());
        }
        sheet.add(row);
    }

    static Refusal oversizedRow(int number) {
        return new Refusal(Say.that("limit.row", COLUMNS, CELL_LENGTH), number, 0);
    }
}

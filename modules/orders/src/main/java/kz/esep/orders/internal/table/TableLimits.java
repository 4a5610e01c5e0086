package kz.esep.orders.internal.table;

import java.util.List;
import kz.esep.core.spi.Refusal;

/** Keeps a table within a small heap. One instance counts one sheet or file. */
public final class TableLimits {
    public static final int ROWS = 20_000;
    static final int FILE_BYTES = 16 << 20;
    public static final int COLUMNS = 256;
    static final int CELL_LENGTH = 10_000;
    public static final int CELLS = 400_000;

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
        if (!count(
                1,
                row.cells().size(),
                row.cells().stream().mapToInt(cell -> cell.text().length()).sum())) {
            throw tooMuch(row.number());
        }
        if (row.cells().stream().anyMatch(TableLimits::isOversized)) {
            throw oversizedRow(row.number());
        }
        sheet.add(row);
    }

    /** Counts more of the table, and tells whether it still fits. */
    boolean count(int moreRows, int moreCells, int moreCharacters) {
        rows += moreRows;
        cells += moreCells;
        characters += moreCharacters;
        return rows <= ROWS + ROWS_ABOVE_THE_DATA && cells <= CELLS && characters <= CHARACTERS;
    }

    static boolean isOversized(TableCell cell) {
        return cell.column() > COLUMNS || cell.text().length() > CELL_LENGTH;
    }

    static Refusal tooMuch(int row) {
        return new Refusal(TableMessages.get("limit.rows", ROWS, CELLS, CHARACTERS), row, 0);
    }

    static Refusal oversizedRow(int number) {
        return new Refusal(TableMessages.get("limit.row", COLUMNS, CELL_LENGTH), number, 0);
    }
}

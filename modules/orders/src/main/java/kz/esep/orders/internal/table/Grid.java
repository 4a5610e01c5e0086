package kz.esep.orders.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table that are not blank.
 *
 * @param sheet its name, if it is a sheet of a workbook
 * @param hiddenColumns the columns that a spreadsheet hides, from 1
 * @param otherSheets the first rows of each other visible sheet that has no header, by its name
 */
record Grid(
        List<TableRow> rows,
        @Nullable String sheet,
        Set<Integer> hiddenColumns,
        Map<String, List<TableRow>> otherSheets) {

    static Grid of(List<TableRow> rows) {
        return new Grid(rows, null, Set.of(), Map.of());
    }

    Grid beside(Map<String, List<TableRow>> others) {
        return new Grid(rows, sheet, hiddenColumns, others);
    }
}

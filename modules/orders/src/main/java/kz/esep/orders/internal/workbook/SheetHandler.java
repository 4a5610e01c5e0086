package kz.esep.orders.internal.workbook;

import java.util.Set;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Takes the parts of one sheet, in any order. Rows and columns count from 0. */
public interface SheetHandler {
    /** In points. Nothing can be read in a lower row. */
    double LOWEST_ROW = 5;

    /** In characters, with the padding. Not one digit fits into a narrower column. */
    double NARROWEST_COLUMN = 1.5;

    /** Gives each sheet its handler, or null to pass it over. */
    interface Factory {
        @Nullable
        SheetHandler open(String name, boolean visible);
    }

    void cell(int row, int column, CellContent content, CellAppearance look);

    void hideRow(int row);

    /** Hides or shows columns. The last word on a column counts. */
    void columns(int first, int last, boolean hidden);

    void rule(FormatConditions.Rule rule);

    void merge(CellRangeAddress range);

    /** Tells that the rest of the sheet may be left out. */
    boolean isFull();

    /** Ends the sheet, whose formulas all have these marks. */
    void end(Set<CellAppearance.Mark> ofFormulas);
}

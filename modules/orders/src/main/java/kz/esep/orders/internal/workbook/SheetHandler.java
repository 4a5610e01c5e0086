package kz.esep.orders.internal.workbook;

import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Takes the parts of one sheet, in any order. Rows and columns count from 0. */
public interface SheetHandler {

    /** Gives each sheet its handler, or null to pass it over. */
    interface Factory {
        @Nullable
        SheetHandler open(String name, boolean visible);
    }

    void cell(int row, int column, Content content);

    void hideRow(int row);

    void hideColumns(int first, int last);

    void merge(CellRangeAddress range);

    /** Tells that the rest of the sheet may be left out. */
    boolean isFull();

    void end();
}

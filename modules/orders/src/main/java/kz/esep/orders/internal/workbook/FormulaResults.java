package kz.esep.orders.internal.workbook;

import java.util.EnumSet;
import java.util.Set;
import kz.esep.orders.internal.workbook.CellAppearance.Mark;

/** What XLSX and XLS alike say about the saved results of formulas. */
final class FormulaResults {
    private FormulaResults() {}

    static Set<Mark> formula(boolean sumsItsColumn, boolean alwaysCalculated) {
        Set<Mark> marks = EnumSet.of(Mark.FORMULA);
        if (sumsItsColumn) {
            marks.add(Mark.COLUMN_SUM);
        }
        if (alwaysCalculated) {
            marks.add(Mark.VOLATILE);
        }
        return marks;
    }

    /** Returns the marks of every formula, by how the workbook is calculated. */
    static Set<Mark> doubts(boolean awaited, boolean manual, boolean onSaving) {
        if (awaited || (manual && !onSaving)) {
            return Set.of(Mark.STALE);
        }
        return manual ? Set.of(Mark.MANUAL) : Set.of();
    }
}

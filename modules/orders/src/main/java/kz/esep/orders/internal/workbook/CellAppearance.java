package kz.esep.orders.internal.workbook;

import java.util.EnumSet;
import java.util.Set;

/**
 * What a cell shows beyond the value that it stores.
 *
 * @param section the part of its number format that shows the value
 */
public record CellAppearance(FormatSection section, Set<CellAppearance.Mark> marks, CellColours paint) {
    public static final CellAppearance PLAIN = new CellAppearance(FormatSection.GENERAL, Set.of(), CellColours.PLAIN);

    public enum Mark {
        /** All or part of it is struck through or crossed out. */
        STRUCK,
        /** All or part of it has the colour of its background. */
        FAINT,
        TINY,
        /** Some of its digits are raised, lowered or much smaller than the others. */
        DIGITS_APART,
        /** A text cell of a workbook, which needs no guard against being taken for a number or formula. */
        TEXT_CELL,
        /** Its number format has no place for the value. */
        UNSHOWN,
        /** A right-to-left override turns its characters round. */
        REVERSED,
        /** Other direction marks move its words. */
        REORDERED,
        /** A conditional format may strike it, hide it or change its number format. */
        CONDITIONAL,
        /** The workbook calculates with numbers as they are shown. */
        PRECISION_AS_SHOWN,
        FORMULA,
        /** A formula that adds up its own column. */
        COLUMN_SUM,
        /** A formula whose saved result the workbook itself does not trust. */
        STALE,
        /** A formula that is calculated anew on every opening. */
        VOLATILE,
        /** A formula that is calculated only on request and on saving. */
        MANUAL
    }

    public boolean has(Mark mark) {
        return marks.contains(mark);
    }

    public CellAppearance with(Set<Mark> more) {
        if (marks.containsAll(more)) {
            return this;
        }
        Set<Mark> all = EnumSet.copyOf(more);
        all.addAll(marks);
        return new CellAppearance(section, all, paint);
    }
}

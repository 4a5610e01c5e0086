package kz.esep.orders.internal.workbook;

import java.util.EnumSet;
import java.util.Set;
import kz.esep.orders.internal.workbook.CellAppearance.Mark;
import kz.esep.orders.internal.workbook.Palette.Colour;

/**
 * What of a font decides whether a text can be read, and whether it is meant.
 *
 * @param points its size, or 0 if none is given
 * @param shifted whether it is a superscript or subscript
 */
record CellFont(boolean struck, double points, boolean shifted, Colour colour) {
    static final CellFont PLAIN = new CellFont(false, 0, false, Colour.BLACK);

    /** Stands for the cell's font, in a text whose runs may have their own. */
    static final CellFont OF_THE_CELL = new CellFont(false, -1, false, Colour.BLACK);

    private static final double SMALLEST_POINTS = 4;

    /** Returns what it does to a text on any background. */
    Set<Mark> marks() {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        if (struck) {
            marks.add(Mark.STRUCK);
        }
        if (points > 0 && points < SMALLEST_POINTS) {
            marks.add(Mark.TINY);
        }
        return marks;
    }
}

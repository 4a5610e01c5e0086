package kz.esep.orders.internal.workbook;

import java.util.EnumSet;
import java.util.Set;
import kz.esep.orders.internal.workbook.CellAppearance.Mark;
import kz.esep.orders.internal.workbook.Palette.Colour;
import org.jspecify.annotations.Nullable;

/**
 * What a rule does to a cell for which it holds.
 *
 * @param marks those that it gives to any cell
 * @param ink the colour of the text, or null to keep the cell's
 * @param fill the background, or null to keep the cell's
 */
record Restyling(
        Set<Mark> marks, @Nullable Colour ink, @Nullable Colour fill) {

    boolean isEmpty() {
        return marks.isEmpty() && ink == null && fill == null;
    }

    Set<Mark> marksOn(CellColours own, Palette palette) {
        var merged = new CellColours(ink == null ? own.inks() : Set.of(ink), fill == null ? own.fill() : fill);
        if (merged.equals(own) || !merged.isFaint(palette)) {
            return marks;
        }
        Set<Mark> all = EnumSet.of(Mark.FAINT);
        all.addAll(marks);
        return all;
    }
}

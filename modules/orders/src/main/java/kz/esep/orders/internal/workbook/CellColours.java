package kz.esep.orders.internal.workbook;

import java.util.Set;
import kz.esep.orders.internal.workbook.Palette.Colour;
import org.jspecify.annotations.Nullable;

/**
 * The colours of a cell.
 *
 * @param inks those of its text
 * @param fill its background, or null if that is a pattern or gradient
 */
record CellColours(Set<Colour> inks, @Nullable Colour fill) {
    static final CellColours PLAIN = new CellColours(Set.of(Colour.BLACK), Colour.WHITE);

    boolean isFaint(Palette palette) {
        return fill != null && inks.stream().anyMatch(ink -> palette.areAlike(ink, fill));
    }
}

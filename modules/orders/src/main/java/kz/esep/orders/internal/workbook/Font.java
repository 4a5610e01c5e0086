package kz.esep.orders.internal.workbook;

import kz.esep.orders.internal.workbook.Palette.Colour;

/**
 * What of a font decides whether a text can be read, and whether it is meant.
 *
 * @param points its size, or 0 if none is given
 */
record Font(boolean struck, double points, Colour colour) {
    static final Font PLAIN = new Font(false, 0, Colour.BLACK);

    /** Stands for the cell's font, in a text whose runs may have their own. */
    static final Font OF_THE_CELL = new Font(false, -1, Colour.BLACK);

    private static final double SMALLEST_POINTS = 4;

    boolean isTiny() {
        return points > 0 && points < SMALLEST_POINTS;
    }
}

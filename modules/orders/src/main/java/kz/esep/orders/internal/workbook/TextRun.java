package kz.esep.orders.internal.workbook;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A part of a cell's text that is not blank, and has one font. */
record TextRun(CellFont font, boolean hasDigits) {
    static final List<TextRun> PLAIN = List.of(new TextRun(CellFont.OF_THE_CELL, false));

    /** Pasting mixes sizes that are a point or two apart, which sets nothing apart. */
    private static final double MUCH_SMALLER = 0.8;

    static TextRun of(String text, CellFont font) {
        return new TextRun(font, text.chars().anyMatch(Character::isDigit));
    }

    /** Returns runs in as little memory as tells how they look. */
    static List<TextRun> distinct(List<TextRun> runs) {
        return runs.stream().allMatch(run -> run.font.equals(CellFont.OF_THE_CELL))
                ? PLAIN
                : runs.stream().distinct().toList();
    }

    /** Tells whether some digits are raised, lowered or much smaller than others, as tiyn and footnotes are. */
    static boolean setDigitsApart(List<TextRun> runs, CellFont ofTheCell) {
        if (runs.size() < 2) {
            return false;
        }
        List<CellFont> fonts = runs.stream()
                .filter(TextRun::hasDigits)
                .map(run -> run.fontIn(ofTheCell))
                .toList();
        DoubleSummaryStatistics sizes = fonts.stream()
                .mapToDouble(font -> font.points() > 0 ? font.points() : ofTheCell.points())
                .filter(points -> points > 0)
                .summaryStatistics();
        return fonts.stream().map(CellFont::shifted).distinct().count() > 1
                || sizes.getMin() <= MUCH_SMALLER * sizes.getMax();
    }

    CellFont fontIn(CellFont ofTheCell) {
        return font.equals(CellFont.OF_THE_CELL) ? ofTheCell : font;
    }
}

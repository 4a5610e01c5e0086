package kz.esep.orders.internal.workbook;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A part of a cell's text that is not blank, and has one font. */
record Run(Font font, boolean hasDigits) {
    static final List<Run> PLAIN = List.of(new Run(Font.OF_THE_CELL, false));

    /** Pasting mixes sizes that are a point or two apart, which sets nothing apart. */
    private static final double MUCH_SMALLER = 0.8;

    static Run of(String text, Font font) {
        return new Run(font, text.chars().anyMatch(Character::isDigit));
    }

    /** Returns runs in as little memory as tells how they look. */
    static List<Run> distinct(List<Run> runs) {
        return runs.stream().allMatch(run -> run.font.equals(Font.OF_THE_CELL))
                ? PLAIN
                : runs.stream().distinct().toList();
    }

    /** Tells whether some digits are raised, lowered or much smaller than others, as tiyn and footnotes are. */
    static boolean setDigitsApart(List<Run> runs, Font ofTheCell) {
        if (runs.size() < 2) {
            return false;
        }
        List<Font> fonts = runs.stream()
                .filter(Run::hasDigits)
                .map(run -> run.fontIn(ofTheCell))
                .toList();
        DoubleSummaryStatistics sizes = fonts.stream()
                .mapToDouble(font -> font.points() > 0 ? font.points() : ofTheCell.points())
                .filter(points -> points > 0)
                .summaryStatistics();
        return fonts.stream().map(Font::shifted).distinct().count() > 1
                || sizes.getMin() <= MUCH_SMALLER * sizes.getMax();
    }

    Font fontIn(Font ofTheCell) {
        return font.equals(Font.OF_THE_CELL) ? ofTheCell : font;
    }
}

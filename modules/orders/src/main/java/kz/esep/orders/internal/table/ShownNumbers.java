package kz.esep.orders.internal.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import kz.esep.orders.internal.workbook.FormatSection;
import org.apache.poi.ss.format.CellFormat;

/** What a number format makes of a number, as far as that changes its meaning. */
final class ShownNumbers {
    private static final Pattern PLAIN = Pattern.compile("(?i)|general|@|#*0?");
    private static final Pattern SCALED = Pattern.compile("%|[0#?],+(?![,0#?])");
    private static final Pattern DEPENDS_ON_THE_LOCALE = Pattern.compile("[.,]|[eE][+-]");
    private static final Pattern FILLS_WITH_A_DIGIT = Pattern.compile("\\*\\d");
    private static final Pattern LOCALE = Pattern.compile("\\[\\$-[^]]*]");

    private ShownNumbers() {}

    /** Tells whether a format shows a percentage, thousands or millions. */
    static boolean isScaled(FormatSection format) {
        return SCALED.matcher(format.symbols()).find();
    }

    /** Tells whether the format may add zeros or other signs, which are then part of an identifier. */
    static boolean hasMask(TableCell cell) {
        return !PLAIN.matcher(cell.format().format()).matches()
                && (cell.format().symbols().startsWith("00") || !dependsOnTheLocale(cell.format()));
    }

    private static boolean dependsOnTheLocale(FormatSection format) {
        boolean fraction = format.inside().contains("/") && !format.format().matches(".*[\\\\\"]/.*");
        return fraction || DEPENDS_ON_THE_LOCALE.matcher(format.symbols()).find();
    }

    /** Returns a number as its mask shows it, unless that differs between machines or widths, or rounds or hides it. */
    static Optional<String> masked(TableCell cell, String digits) {
        if (!digits.matches("\\d+")
                || dependsOnTheLocale(cell.format())
                || FILLS_WITH_A_DIGIT.matcher(cell.format().format()).find()) {
            return Optional.empty();
        }
        try {
            String shown = CellFormat.getInstance(
                            Locale.ROOT, LOCALE.matcher(cell.format().format()).replaceAll(""))
                    .apply(new BigDecimal(digits))
                    .text
                    .strip();
            // POI answers a format that it cannot apply with that format in quotes, or with an exception.
            return Optional.of(shown)
                    .filter(text ->
                            !text.contains("\"") && text.replaceAll("\\D", "").contains(digits));
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }
}

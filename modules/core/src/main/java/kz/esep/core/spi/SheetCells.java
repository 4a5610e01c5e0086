package kz.esep.core.spi;

import static java.util.Objects.requireNonNullElse;

import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.ValueType;

/** What writers and readers of workbooks must agree on. */
public final class SheetCells {
    /** The significant digits that a number cell keeps. */
    public static final int DIGITS = 15;

    /** The cell format that keeps a text as it is typed. */
    public static final String TEXT = "@";

    private SheetCells() {}

    /** Tells whether a field's values must be text cells, so that no digit or leading zero is lost. */
    public static boolean holdsText(Field field) {
        return !field.isAmount() && !field.type().kind().isTemporal();
    }

    /** Returns the cell format for a field's values. */
    public static String format(Field field) {
        int scale = field.type().scale();
        if (field.type().verbatim() && field.isAmount()) {
            // A published schema does not say which whole numbers are names, and its decimals are only a limit.
            return scale == 0 && !field.type().hasFreeScale() ? "0" : "#,##0.00" + "#".repeat(DIGITS - 2);
        }
        return switch (field.type().kind()) {
            case DATE -> "yyyy-mm-dd";
            case TIME -> "hh:mm:ss";
            case DATE_TIME -> "yyyy-mm-dd hh:mm:ss";
            default -> holdsText(field) ? TEXT : "#,##0" + (scale == 0 ? "" : "." + "0".repeat(scale));
        };
    }

    /** Returns a column width, in characters, that fits the field's heading and its usual values. */
    public static int width(Field field, Language language) {
        ValueType type = field.type();
        int content = switch (type.kind()) {
            case TEXT ->
                type.codes().stream()
                        .mapToInt(code -> code.value().length())
                        .max()
                        .orElse(Math.min(28, requireNonNullElse(type.limits().maxLength(), 28)));
            case DECIMAL, INTEGER ->
                field.isAmount()
                        ? 18 + Math.min(8, type.scale())
                        : requireNonNullElse(type.limits().totalDigits(), 20);
            case DATE, TIME -> 10;
            case DATE_TIME -> 19;
        };
        int heading = Math.max(
                field.name().length() + 2,
                Math.min(22, field.title().in(language).length()));
        return Math.max(content, heading) + 3;
    }
}

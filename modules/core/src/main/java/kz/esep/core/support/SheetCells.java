package kz.esep.core.support;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Pattern;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.ValueType;

/** What writers and readers of workbooks must agree on. */
public final class SheetCells {
    /** The significant digits that a number cell keeps. */
    public static final int DIGITS = 15;

    /** The cell format that keeps a text as it is typed. */
    public static final String TEXT = "@";

    /** The cell format of a date without a time. */
    public static final String DAY = "yyyy-mm-dd";

    /** The characters that a cell holds. */
    public static final int LONGEST_TEXT = 32_767;

    private static final int WIDEST_COLUMN = 255;
    private static final String NOT_IN_XML = "[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]";
    private static final Pattern TO_ESCAPE =
            Pattern.compile(NOT_IN_XML + "|_(?=x\\p{XDigit}{4}(?:_|" + NOT_IN_XML + "))");

    private SheetCells() {}

    /** Spells as {@code _x0007_} each character that XML lacks, and each underscore that would seem to start one. */
    public static String escaped(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '_' || letter < ' ' || letter >= '\uFFFE') {
                return TO_ESCAPE
                        .matcher(text)
                        .replaceAll(found -> String.format(
                                Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
            }
        }
        return text;
    }

    /**
     * Corrects the XML of a part that fastexcel has written. The library says of every sheet that it ends at A1, where a
     * streaming reader then stops. It neither asks for a style to be applied nor names the default one.
     */
    public static String mended(String xml) {
        return xml.replace("<dimension ref=\"A1\"/>", "")
                .replace("<definedNames></definedNames>", "")
                .replace(" xfId=\"0\"", " xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\"")
                .replace(
                        "</cellXfs>",
                        "</cellXfs><cellStyles><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>");
    }

    /** Tells whether a field's values must be text cells, so that no digit or leading zero is lost. */
    public static boolean holdsText(Field field) {
        return !field.isAmount() && !field.type().kind().isTemporal();
    }

    /** Returns the cell format for a field's values. */
    public static String format(Field field) {
        int scale = field.type().scale();
        if (field.isAmount() && (field.type().verbatim() || field.type().hasFreeScale())) {
            // A published schema does not say which whole numbers are names, and its decimals are only a limit.
            return scale == 0 && !field.type().hasFreeScale() ? "0" : "#,##0.00" + "#".repeat(DIGITS - 2);
        }
        return switch (field.type().kind()) {
            case DATE -> DAY;
            case TIME -> "hh:mm:ss";
            case DATE_TIME -> "yyyy-mm-dd hh:mm:ss";
            default ->
                holdsText(field) ? TEXT : "#,##0" + (scale == 0 ? "" : "." + "0".repeat(Math.min(scale, DIGITS)));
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
        return Math.min(WIDEST_COLUMN, Math.max(content, heading) + 3);
    }
}

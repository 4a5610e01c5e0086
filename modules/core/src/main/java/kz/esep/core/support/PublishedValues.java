package kz.esep.core.support;

import java.util.regex.Pattern;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;

/** Reads the values of a published schema. One that XSD can spell so stays as it is, and any other gets a finding. */
public final class PublishedValues {
    private static final Pattern FLOATING = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)[eE][+-]?\\d{1,3}");

    private PublishedValues() {}

    /** Tells whether a text that is not empty can go to the validator as it is. */
    public static boolean needsNoReading(Field field, String text) {
        ValueType type = field.type();
        if (type.kind() == Kind.TEXT) {
            return type.codes().isEmpty()
                    ? !field.is(Trait.UPPER_CASE) && trim(type, text).length() == text.length()
                    : Texts.isCode(type, text);
        }
        return type.kind().isNumber() ? isDecimal(text) : isTrimmed(text) && startsLikeIso(type.kind(), text);
    }

    /** Removes the spaces that XSD does not count as part of the value. */
    public static String trim(ValueType type, String text) {
        return type.whiteSpace().equals("collapse") ? text.trim() : text;
    }

    /** Reads a number, date or time. If {@code lenient}, a number in another spelling is read with a warning. */
    public static NormalisedValue read(Field field, String text, boolean lenient) {
        ValueType type = field.type();
        if (needsNoReading(field, text)
                || (isFloating(type)
                        && text.length() <= InputLimits.NUMBER_LENGTH
                        && FLOATING.matcher(text).matches())) {
            return NormalisedValue.of(text);
        }
        if (type.kind().isTemporal()) {
            return Temporals.read(type, text, true);
        }
        NormalisedValue number = Numbers.read(field, text, lenient);
        return number.text() == null
                ? number
                : NormalisedValue.departing(number.text(), "spelling.value", number.text());
    }

    private static boolean isFloating(ValueType type) {
        return type.builtIn().equals("double") || type.builtIn().equals("float");
    }

    private static boolean isTrimmed(String text) {
        return text.charAt(0) > ' ' && text.charAt(text.length() - 1) > ' ';
    }

    /** The validator checks the rest. XSD's years before 1 and after 9999 are refused here. */
    private static boolean startsLikeIso(Kind kind, String text) {
        return kind == Kind.TIME ? text.startsWith(":", 2) : text.startsWith("-", 4) && text.startsWith("-", 7);
    }

    private static boolean isDecimal(String text) {
        int digits = 0;
        int points = 0;
        for (int i = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != '.' || ++points > 1) {
                return false;
            }
        }
        return digits > 0 && text.length() <= InputLimits.NUMBER_LENGTH;
    }
}

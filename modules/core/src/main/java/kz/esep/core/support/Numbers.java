package kz.esep.core.support;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Trait;
import org.jspecify.annotations.Nullable;

/** Reads numbers exactly. Digits that do not fit are kept, for the schema to refuse: nothing is rounded. */
public final class Numbers {
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)");
    private static final Pattern COMMA = Pattern.compile("[+-]?\\d*,\\d+");
    private static final Pattern EXPONENT = Pattern.compile("[+-]?\\d+([.,]\\d+)?[eE][+-]?\\d{1,2}");

    private Numbers() {}

    /** Returns a number without an exponent, unless that would take more memory than any field allows. */
    public static String plain(BigDecimal number) {
        return Math.abs((long) number.scale()) > InputLimits.NUMBER_LENGTH ? number.toString() : number.toPlainString();
    }

    /** Returns a number at the field's scale, or with all its decimals if it has more. */
    public static String canonical(Field field, BigDecimal number) {
        if (field.type().verbatim()) {
            return number.toPlainString();
        }
        BigDecimal bare = number.stripTrailingZeros();
        int scale = bare.scale() <= 0 && field.is(Trait.WHOLE_WITHOUT_DECIMALS)
                ? 0
                : field.type().scale();
        return bare.setScale(Math.max(scale, bare.scale())).toPlainString();
    }

    public static boolean isCanonical(Field field, String text) {
        int scale = field.type().scale();
        int length = text.length();
        int start = text.charAt(0) == '-' ? 1 : 0;
        int point = scale == 0 ? length : length - scale - 1;
        if (point <= start
                || length > InputLimits.NUMBER_LENGTH
                || (scale > 0 && field.is(Trait.WHOLE_WITHOUT_DECIMALS))) {
            return false;
        }
        if (text.charAt(start) == '0' && (start == 1 || point > 1)) {
            return false;
        }
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (i == point ? c != '.' : c < '0' || c > '9') {
                return false;
            }
        }
        return true;
    }

    /** Reads a number as XSD spells it, and if {@code lenient}, in the spellings that have only one reading. */
    public static NormalisedValue read(Field field, String text, boolean lenient) {
        if (text.length() > InputLimits.NUMBER_LENGTH) {
            return NormalisedValue.unreadable("limit.number", InputLimits.NUMBER_LENGTH);
        }
        Pattern lexical = field.type().kind() == Kind.INTEGER && !lenient ? INTEGER : DECIMAL;
        if (lexical.matcher(text).matches()) {
            return NormalisedValue.of(canonical(field, new BigDecimal(text)));
        }
        NormalisedValue reading = lenient ? readLeniently(field, text) : null;
        return reading != null ? reading : new NormalisedValue(null, ValueErrorWording.ofNumber(field));
    }

    private static @Nullable NormalisedValue readLeniently(Field field, String text) {
        // Where three decimals do not fit, "1,000" is more likely a thousand than a one.
        if ((field.type().scale() < 3 || field.type().verbatim()) && GroupedNumbers.isAmbiguous(text)) {
            return NormalisedValue.unreadable("bad-value.comma");
        }
        if (COMMA.matcher(text).matches()) {
            return NormalisedValue.of(canonical(field, new BigDecimal(text.replace(',', '.'))));
        }
        Optional<BigDecimal> number = GroupedNumbers.parse(text);
        if (EXPONENT.matcher(text).matches()) {
            var scientific = new BigDecimal(text.replace(',', '.'));
            if (scientific.scale() < 0 && scientific.signum() != 0) {
                return NormalisedValue.unreadable("bad-value.exponent");
            }
            number = Optional.of(scientific);
        }
        return number.map(value -> canonical(field, value))
                .map(canonical -> NormalisedValue.departing(canonical, "spelling.value", canonical))
                .orElse(null);
    }
}

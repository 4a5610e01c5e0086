package kz.esep.core.internal.value;

import static java.util.stream.Collectors.joining;

import java.lang.Character.UnicodeScript;
import java.math.BigDecimal;
import kz.esep.core.internal.Say;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Code;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.Message;

/** Says in plain words why Xerces refused a value. Xerces decides; this only explains. */
public final class Expectations {
    private Expectations() {}

    /**
     * Why a value was refused.
     *
     * @param readable whether the value can still be passed on as it stands
     */
    public record Fault(Message message, boolean readable) {}

    public static Fault explain(Field field, String text) {
        ValueType type = field.type();
        if (text.isEmpty()) {
            return new Fault(Say.that(field.required() ? "missing-value.empty" : "bad-value.empty"), false);
        }
        if (!type.codes().isEmpty() && type.code(text).isEmpty()) {
            String codes = type.codes().stream().map(Code::value).collect(joining(", "));
            boolean fits = type.kind() == Kind.TEXT || text.matches("-?\\d{1,9}");
            return new Fault(Say.that("unknown-code", (Phrase) language -> codes), fits);
        }
        if (type.kind().isNumber()) {
            return new Fault(ofNumber(field, new BigDecimal(text)), false);
        }
        return type.kind() == Kind.TEXT ? new Fault(ofText(type, text), true) : new Fault(ofPattern(type, text), false);
    }

    static Message ofNumber(Field field) {
        int scale = field.type().scale();
        return scale == 0 ? Say.that("bad-value.integer") : Say.that("bad-value.decimal", scale);
    }

    private static Message ofNumber(Field field, BigDecimal number) {
        Limits limits = field.type().limits();
        if (number.stripTrailingZeros().scale() > field.type().scale()) {
            return field.type().scale() == 0
                    ? ofNumber(field)
                    : Say.that("bad-value.decimals", field.type().scale());
        }
        Bound low = limits.minimum();
        if (low != null && number.compareTo(low.value()) < (low.inclusive() ? 0 : 1)) {
            return Say.that(
                    low.inclusive() ? "bad-value.at-least" : "bad-value.above",
                    low.value().toPlainString());
        }
        Bound high = limits.maximum();
        if (high != null && number.compareTo(high.value()) > (high.inclusive() ? 0 : -1)) {
            return Say.that(
                    high.inclusive() ? "bad-value.at-most" : "bad-value.below",
                    high.value().toPlainString());
        }
        Integer digits = limits.totalDigits();
        return digits != null && field.type().patterns().isEmpty()
                ? Say.that("bad-value.digits", digits)
                : ofPattern(field.type(), number.toPlainString());
    }

    private static Message ofText(ValueType type, String text) {
        int length = text.length();
        Integer longest = type.limits().maxLength();
        if (longest != null && length > longest) {
            return Say.that("too-long", length, longest);
        }
        if (length < type.limits().minLength()) {
            return Say.that("bad-value.short", length, type.limits().minLength());
        }
        return ofPattern(type, text);
    }

    private static Message ofPattern(ValueType type, String text) {
        String patterns = String.join(" ", type.patterns());
        Phrase expected = type.expected().isPresent() ? type.expected() : language -> patterns;
        // Letters of the two alphabets look alike, so the message must point at the stranger.
        boolean wantsCyrillic = patterns.codePoints().anyMatch(c -> UnicodeScript.of(c) == UnicodeScript.CYRILLIC);
        UnicodeScript stranger = wantsCyrillic ? UnicodeScript.LATIN : UnicodeScript.CYRILLIC;
        int[] characters = text.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            if (UnicodeScript.of(characters[i]) == stranger) {
                String key = wantsCyrillic ? "bad-value.latin" : "bad-value.cyrillic";
                return Say.that(
                        key, expected, Character.toString(characters[i]), Texts.codePoint(characters[i]), i + 1);
            }
        }
        return Say.that("bad-value.pattern", expected);
    }
}

package kz.esep.core.support;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.lang.Character.UnicodeScript;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Code;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.Message;

/** Says in plain words why Xerces refused a value. Xerces decides; this only explains. */
public final class ValueErrorWording {
    private static final int MOST_CODES_LISTED = 60;
    private static final Set<String> STRINGS = Set.of("string", "normalizedString", "token", "anySimpleType");

    private ValueErrorWording() {}

    /**
     * Why a value was refused.
     *
     * @param readable whether the value can still be passed on as it stands
     */
    public record Fault(Message message, boolean readable) {}

    public static Fault explain(Field field, String text) {
        ValueType type = field.type();
        if (text.isEmpty()) {
            return new Fault(CoreMessages.get(field.required() ? "missing-value.empty" : "bad-value.empty"), false);
        }
        if (field.implied() != null && field.implied().fixed()) {
            return new Fault(CoreMessages.get("bad-value.fixed", field.implied().value()), false);
        }
        if (!type.codes().isEmpty() && type.code(text).isEmpty()) {
            String codes = type.codes().stream()
                    .limit(MOST_CODES_LISTED)
                    .map(Code::value)
                    .collect(joining(", ", "", type.codes().size() > MOST_CODES_LISTED ? ", …" : ""));
            boolean fits = type.kind() == Kind.TEXT || (type.kind().isNumber() && text.matches("-?\\d{1,9}"));
            return new Fault(CoreMessages.get("unknown-code", (Phrase) language -> codes), fits);
        }
        return switch (type.kind()) {
            case DECIMAL, INTEGER -> new Fault(ofNumber(field, text), false);

            case DATE, TIME, DATE_TIME -> new Fault(ofTemporal(type, text), false);
            case TEXT ->
                STRINGS.contains(type.builtIn())
                        ? new Fault(ofText(type, text), true)
                        : new Fault(ofOther(type), false);
        };
    }

    private static Message ofTemporal(ValueType type, String text) {
        boolean exists = !type.verbatim()
                || (Temporals.read(type, text, true).text() != null
                        && !(type.kind() == Kind.DATE_TIME && text.indexOf('T') < 0));
        if (exists && !type.patterns().isEmpty()) {
            return ofPattern(type, text);
        }
        return exists && !type.otherFacets().isEmpty()
                ? ofOther(type)
                : requireNonNull(Temporals.unreadable(type, null).remark());
    }

    private static Message ofOther(ValueType type) {
        if (type.isBoolean() && type.patterns().isEmpty()) {
            return CoreMessages.get("bad-value.boolean");
        }
        String demands = Stream.of(List.of("xs:" + type.builtIn()), type.otherFacets(), type.patterns())
                .flatMap(List::stream)
                .collect(joining(", "));
        return type.expected().isPresent()
                ? CoreMessages.get("bad-value.pattern", type.expected())
                : CoreMessages.get("bad-value.type", demands);
    }

    static Message ofNumber(Field field) {
        int scale = field.type().scale();
        return field.type().hasFreeScale()
                ? CoreMessages.get("bad-value.number")
                : scale == 0 ? CoreMessages.get("bad-value.integer") : CoreMessages.get("bad-value.decimal", scale);
    }

    private static Message ofNumber(Field field, String text) {
        var number = new BigDecimal(text);
        Limits limits = field.type().limits();
        if (field.type().kind() == Kind.INTEGER && text.indexOf('.') >= 0) {
            return ofNumber(field);
        }
        if (!field.type().hasFreeScale()
                && number.stripTrailingZeros().scale() > field.type().scale()) {
            return field.type().scale() == 0
                    ? ofNumber(field)
                    : CoreMessages.get("bad-value.decimals", field.type().scale());
        }
        Bound low = limits.minimum();
        if (low != null && number.compareTo(low.value()) < (low.inclusive() ? 0 : 1)) {
            return CoreMessages.get(
                    low.inclusive() ? "bad-value.at-least" : "bad-value.above",
                    low.value().toPlainString());
        }
        Bound high = limits.maximum();
        if (high != null && number.compareTo(high.value()) > (high.inclusive() ? 0 : -1)) {
            return CoreMessages.get(
                    high.inclusive() ? "bad-value.at-most" : "bad-value.below",
                    high.value().toPlainString());
        }
        Integer digits = limits.totalDigits();
        return digits != null && field.type().patterns().isEmpty()
                ? CoreMessages.get("bad-value.digits", digits)
                : ofPattern(field.type(), number.toPlainString());
    }

    private static Message ofText(ValueType type, String text) {
        int length = text.length();
        Integer longest = type.limits().maxLength();
        if (longest != null && length > longest) {
            return CoreMessages.get("too-long", length, longest);
        }
        if (length < type.limits().minLength()) {
            return CoreMessages.get("bad-value.short", length, type.limits().minLength());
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
                return CoreMessages.get(
                        key, expected, Character.toString(characters[i]), Texts.codePoint(characters[i]), i + 1);
            }
        }
        return CoreMessages.get("bad-value.pattern", expected);
    }
}

package kz.esep.owner.sample;

import static java.util.Objects.requireNonNullElse;

import com.github.curiousoddman.rgxgen.RgxGen;
import com.github.curiousoddman.rgxgen.config.RgxGenOption;
import com.github.curiousoddman.rgxgen.config.RgxGenProperties;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Code;
import kz.esep.core.model.Field;
import kz.esep.core.model.Limits;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.Numbers;
import kz.esep.core.support.Temporals;

/** Draws ordinary values of a field. Most are valid; the format's own checks find those that are not. */
record PlainValues(Random random, ExampleValues examples) {
    private static final int USUAL_LENGTH = 8;
    private static final int USUAL_DIGITS = 7;

    /** Invented values that pass the functions of rules, which one random text in a hundred would. */
    private static final Map<String, List<String>> BY_FUNCTION = new TreeMap<>(Map.of(
            "isin(", List.of("KZ1C00001536", "KZKD00001277", "KZ1C00000876"),
            "bin(", List.of("011140001654", "990340001230"),
            "iban(", List.of("KZ48722S000000010424", "KZ86125KZT5004100100"),
            "currency(", List.of("KZT", "USD", "EUR")));

    private static final Map<String, List<String>> BY_BUILT_IN = Map.of(
            "boolean", List.of("true", "false", "1", "0"),
            "gYear", List.of("2024", "2031"),
            "gYearMonth", List.of("2024-06", "2031-11"),
            "gMonth", List.of("--06", "--11"),
            "gMonthDay", List.of("--06-14", "--11-02"),
            "gDay", List.of("---14", "---02"),
            "duration", List.of("P3D", "PT90M"),
            "hexBinary", List.of("0A1B", "FF"),
            "base64Binary", List.of("RXNlcA==", "MTIz"),
            "language", List.of("kk", "ru"));

    String of(Block block, Field field, LocalDate day) {
        ValueType type = field.type();
        if (field.implied() != null && field.implied().fixed()) {
            return field.implied().value();
        } else if (!type.codes().isEmpty()) {
            List<Code> current = type.codes().stream()
                    .filter(code -> code.validity().covers(day))
                    .toList();
            return anyOf(current.isEmpty() ? type.codes() : current).value();
        } else if (type.kind().isTemporal()) {
            return temporal(type, day.plusDays(random.nextInt(3) == 0 ? 0 : random.nextInt(20)));
        } else if (type.kind().isNumber()) {
            return number(field);
        }
        List<String> known = known(block, field);
        if (!known.isEmpty()) {
            return anyOf(known);
        }
        List<String> seen = Stream.concat(examples.of(block, field).stream(), type.suggestions().stream())
                .toList();
        return !seen.isEmpty() && random.nextInt(3) > 0 ? anyOf(seen) : text(type);
    }

    /** Returns the few values that a field is known to take, or none. */
    static List<String> known(Block block, Field field) {
        return block.rules().stream()
                .filter(rule -> rule.field().equals(field.name()))
                .flatMap(rule -> BY_FUNCTION.entrySet().stream()
                        .filter(function -> rule.test().startsWith(function.getKey())))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(BY_BUILT_IN.getOrDefault(field.type().builtIn(), List.of()));
    }

    String temporal(ValueType type, LocalDate day) {
        LocalDateTime moment = day.atTime(9, 0).plusSeconds(random.nextInt(8 * 3600));
        DateTimeFormatter iso = switch (type.kind()) {
            case DATE -> DateTimeFormatter.ISO_LOCAL_DATE;
            case TIME -> DateTimeFormatter.ISO_LOCAL_TIME;
            default -> DateTimeFormatter.ISO_LOCAL_DATE_TIME;
        };
        return Temporals.written(type, iso.format(moment));
    }

    /** Returns the number of a field's type that is nearest to one. */
    static String nearest(Field field, BigDecimal wanted) {
        Limits limits = field.type().limits();
        BigDecimal step = BigDecimal.ONE.movePointLeft(wanted.scale());
        Bound low = limits.minimum();
        Bound high = limits.maximum();
        BigDecimal number = low == null
                ? wanted
                : wanted.max(low.inclusive() ? low.value() : low.value().add(step));
        number = high == null
                ? number
                : number.min(high.inclusive() ? high.value() : high.value().subtract(step));
        return field.type().verbatim() ? number.toPlainString() : Numbers.canonical(field, number);
    }

    static int decimals(ValueType type) {
        return type.hasFreeScale() ? 2 : type.scale();
    }

    <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String number(Field field) {
        int decimals = Math.min(decimals(field.type()), 2);
        int digits =
                Math.min(USUAL_DIGITS, requireNonNullElse(field.type().limits().totalDigits(), USUAL_DIGITS));
        return nearest(
                field,
                BigDecimal.valueOf(1 + random.nextInt(BigInteger.TEN.pow(digits).intValueExact() - 1), decimals));
    }

    private String text(ValueType type) {
        int longest = requireNonNullElse(type.limits().maxLength(), Integer.MAX_VALUE);
        int length = Math.max(type.limits().minLength(), Math.min(longest, USUAL_LENGTH));
        String text = matching("[A-Z][A-Z0-9]{" + Math.max(0, length - 1) + "}");
        for (int attempt = 0; attempt < 20 && !type.patterns().isEmpty(); attempt++) {
            text = matching(type.patterns().get(attempt % type.patterns().size()));
            if (!text.isBlank() && text.length() >= type.limits().minLength() && text.length() <= longest) {
                break;
            }
        }
        return text;
    }

    /** The classes that only XSD has are narrowed to letters. A pattern that the library cannot read gives a guess. */
    private String matching(String pattern) {
        var options = new RgxGenProperties();
        RgxGenOption.INFINITE_PATTERN_REPETITION.setInProperties(options, USUAL_LENGTH);
        try {
            return RgxGen.parse(options, pattern.replaceAll("\\\\[ic]", "a").replaceAll("-\\[[^]]*]]", "]"))
                    .generate(random);
        } catch (RuntimeException unreadable) {
            return "A" + random.nextInt(100);
        }
    }
}

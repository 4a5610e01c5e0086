package kz.esep.orders.internal;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import kz.esep.core.model.Field;
import org.jspecify.annotations.Nullable;

/** Finds free numbers in one series. A whole number follows the highest; a text counts up the digits of the last. */
final class Counter {
    private static final Pattern ENDS_IN_DIGITS = Pattern.compile("(?<!\\d)\\d+\\z");

    private final Field field;
    private final String first;
    private final Set<String> taken = new HashSet<>();
    private @Nullable String last;

    Counter(Field field, Series series) {
        this.field = field;
        this.first = field.type().kind().isNumber() ? "1" : series.period() + "000001";
    }

    boolean isEmpty() {
        return taken.isEmpty();
    }

    /** Notes a number as used, and returns false if it already was. */
    boolean take(String number) {
        if (!field.type().kind().isNumber()) {
            last = ENDS_IN_DIGITS.matcher(number).find() ? number : last;
        } else if (number.matches("\\d+")
                && (last == null || new BigInteger(number).compareTo(new BigInteger(last)) > 0)) {
            last = number;
        }
        return taken.add(number.toUpperCase(Locale.ROOT));
    }

    /** Takes the next number that is unused and that the caller accepts. */
    String next(Predicate<String> acceptable) {
        String number = last == null ? first : after(last);
        if (number.length() > requireNonNullElse(field.type().limits().maxLength(), Integer.MAX_VALUE)) {
            number = first;
        }
        while (taken.contains(number.toUpperCase(Locale.ROOT)) || !acceptable.test(number)) {
            number = after(number);
        }
        take(number);
        return number;
    }

    private static String after(String number) {
        return ENDS_IN_DIGITS.matcher(number).replaceFirst(old -> {
            String digits = new BigInteger(old.group()).add(BigInteger.ONE).toString();
            return "0".repeat(Math.max(0, old.group().length() - digits.length())) + digits;
        });
    }
}

package kz.esep.orders.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import kz.esep.core.model.Field;
import kz.esep.orders.internal.ledger.OrderStore;
import kz.esep.orders.internal.ledger.Series;
import org.jspecify.annotations.Nullable;

/** Finds free numbers in one series. A whole number follows the highest; a text counts up the digits of the last. */
final class FreeNumbers {
    private static final Pattern ENDS_IN_DIGITS = Pattern.compile("(?<!\\d)\\d+\\z");

    private final Field field;
    private final Series series;
    private final OrderStore ledger;
    private final String first;
    private final Set<Series.Place> takenNow = new HashSet<>();
    private @Nullable String last;

    FreeNumbers(Field field, Series series, OrderStore ledger) throws IOException {
        this.field = field;
        this.series = series;
        this.ledger = ledger;
        this.first = field.type().kind().isNumber() ? "1" : series.period() + "000001";
        this.last = ledger.leading(series, field.type().kind().isNumber()).orElse(null);
    }

    /** Tells whether nothing shows where the firm's numbers stand. */
    boolean isUnknown() {
        return last == null && takenNow.isEmpty();
    }

    /** Notes a number as used, and returns false if it already was. */
    boolean take(String number) throws IOException {
        if (!field.type().kind().isNumber()) {
            last = ENDS_IN_DIGITS.matcher(number).find() ? number : last;
        } else if (number.matches("\\d+")
                && (last == null || new BigInteger(number).compareTo(new BigInteger(last)) > 0)) {
            last = number;
        }
        boolean free = isFree(number);
        takenNow.add(new Series.Place(series, number));
        return free;
    }

    /** Takes the next number that is unused and that the caller accepts. Only an unknown series starts from the hint. */
    String next(@Nullable String hint, Predicate<String> acceptable) throws IOException {
        String from = last != null
                ? last
                : hint != null && ENDS_IN_DIGITS.matcher(hint).find() ? hint : null;
        String number = from == null ? first : after(from);
        if (number.length() > requireNonNullElse(field.type().limits().maxLength(), Integer.MAX_VALUE)) {
            number = first;
        }
        while (!isFree(number) || number.equalsIgnoreCase(hint) || !acceptable.test(number)) {
            number = after(number);
        }
        take(number);
        return number;
    }

    /** An order that was cancelled has used its number, even if the ledger never held it. */
    private boolean isFree(String number) throws IOException {
        var place = new Series.Place(series, number);
        return !takenNow.contains(place)
                && ledger.at(place).isEmpty()
                && ledger.cancellationOf(place, any -> true).isEmpty();
    }

    private static String after(String number) {
        return ENDS_IN_DIGITS.matcher(number).replaceFirst(old -> {
            String digits = new BigInteger(old.group()).add(BigInteger.ONE).toString();
            return "0".repeat(Math.max(0, old.group().length() - digits.length())) + digits;
        });
    }
}

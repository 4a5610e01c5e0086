package kz.esep.core.spi.binding;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.List;
import kz.esep.core.support.Temporals;
import org.jspecify.annotations.Nullable;

/** Brings the values of generated objects into the form in which they are compared, so that a document equals itself when read back. */
public final class Sameness {
    private Sameness() {}

    /** Returns a number without its scale, null for an empty text, and a list of such values for a list. */
    public static @Nullable Object of(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros();
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Sameness::of).toList();
        }
        return "".equals(value) ? null : value;
    }

    /** Returns as much of a date or time, or of each in a list, as a file spells in this pattern. */
    public static @Nullable Object of(@Nullable Object value, String pattern) {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> of(item, pattern)).toList();
        }
        return value == null ? null : Temporals.written(pattern, (Temporal) value);
    }
}

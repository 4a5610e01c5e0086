package kz.esep.core.spi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * What a rule sees: the fields of its block and of those around it. An absent or empty field is null. The argument
 * {@code up} counts the levels above the rule's block, and a field may be a path through blocks that stand once.
 */
public interface Scope {
    /** Returns a field's canonical text. */
    @Nullable
    String text(int up, String field);

    /** Returns a number. */
    @Nullable
    BigDecimal number(int up, String field);

    /** Returns a date, or the day of a date and time. */
    @Nullable
    LocalDate date(int up, String field);

    /** Returns a time of day. */
    @Nullable
    LocalTime time(int up, String field);

    /** Returns the day that it is for the document's receiver. */
    LocalDate today();

    /** Returns the total of one of the running rule's {@link Check#tallies()}. */
    default BigDecimal tally(int index) {
        throw new UnsupportedOperationException("This scope does not see inner blocks");
    }
}

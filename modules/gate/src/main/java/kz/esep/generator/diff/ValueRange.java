package kz.esep.generator.diff;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.IntStream;
import kz.esep.core.model.Bound;
import kz.esep.core.model.ValueType;
import org.jspecify.annotations.Nullable;

/** The values that a type admits once its length, digits, range and codes are all taken into account. */
record ValueRange(ValueType type) {
    /** Stands for no limit on digits, as a published schema may have. */
    private static final int MANY_DIGITS = 1000;

    boolean isLongerThan(ValueRange other) {
        return Math.min(maxLength(), codeLengths().max().orElse(Integer.MAX_VALUE)) > other.maxLength();
    }

    /** Leaves out the empty text, which is compared apart. */
    boolean isShorterThan(ValueRange other) {
        int shortest = Math.max(type.limits().minLength(), codeLengths().min().orElse(1));
        return shortest < other.type.limits().minLength();
    }

    boolean exceedsDigitsOf(ValueRange other) {
        BigDecimal widest = greatest().abs().max(least().abs());
        int reached =
                type.codes().isEmpty() ? widest.toBigInteger().toString().length() + decimals() : widest.precision();
        return Math.min(digits(), reached) > other.digits();
    }

    boolean undercuts(ValueRange other) {
        Bound bound = other.type.limits().minimum();
        return bound != null && least().compareTo(bound.value()) < (bound.inclusive() ? 0 : 1);
    }

    boolean overshoots(ValueRange other) {
        Bound bound = other.type.limits().maximum();
        return bound != null && greatest().compareTo(bound.value()) > (bound.inclusive() ? 0 : -1);
    }

    int decimals() {
        return type.hasFreeScale() ? digits() : type.scale();
    }

    private int maxLength() {
        return requireNonNullElse(type.limits().maxLength(), Integer.MAX_VALUE);
    }

    private IntStream codeLengths() {
        return type.codes().stream().mapToInt(code -> code.value().length());
    }

    private int digits() {
        return requireNonNullElse(type.limits().totalDigits(), MANY_DIGITS);
    }

    private BigDecimal least() {
        return extreme(type.limits().minimum(), BigDecimal.ONE.negate()).negate();
    }

    private BigDecimal greatest() {
        return extreme(type.limits().maximum(), BigDecimal.ONE);
    }

    /** Returns the greatest admitted number after all numbers have been multiplied by a sign. */
    private BigDecimal extreme(@Nullable Bound bound, BigDecimal sign) {
        BigDecimal most = type.codes().stream()
                .map(code -> new BigDecimal(code.value()).multiply(sign))
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.TEN.pow(digits()).subtract(BigDecimal.ONE));
        if (bound == null) {
            return most;
        }
        BigDecimal edge = bound.value().multiply(sign);
        BigDecimal step = BigDecimal.ONE.movePointLeft(decimals());
        return most.min(
                bound.inclusive()
                        ? edge.setScale(decimals(), RoundingMode.FLOOR)
                        : edge.setScale(decimals(), RoundingMode.CEILING).subtract(step));
    }
}

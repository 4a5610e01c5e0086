package kz.esep.generator.diff;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import kz.esep.core.model.Bound;
import kz.esep.core.model.ValueType;
import org.jspecify.annotations.Nullable;

/** The numbers that a type admits once its digits, range and codes are all taken into account. */
record NumberRange(ValueType type) {
    /** Stands for no limit on digits, as a published schema may have. */
    private static final int MANY_DIGITS = 1000;

    boolean exceedsDigitsOf(NumberRange other) {
        BigDecimal widest = greatest().abs().max(least().abs());
        int reached =
                type.codes().isEmpty() ? widest.toBigInteger().toString().length() + decimals() : widest.precision();
        return Math.min(digits(), reached) > other.digits();
    }

    boolean undercuts(NumberRange other) {
        Bound bound = other.type.limits().minimum();
        return bound != null && least().compareTo(bound.value()) < (bound.inclusive() ? 0 : 1);
    }

    boolean overshoots(NumberRange other) {
        Bound bound = other.type.limits().maximum();
        return bound != null && greatest().compareTo(bound.value()) > (bound.inclusive() ? 0 : -1);
    }

    int decimals() {
        return type.hasFreeScale() ? digits() : type.scale();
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

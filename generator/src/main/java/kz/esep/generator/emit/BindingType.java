package kz.esep.generator.emit;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.ValueType;

/** The XSD types that {@code bindings/shared.xjb} maps to Java types. */
public final class BindingType {
    private static final int INT_DIGITS = 9;
    private static final int LONG_DIGITS = 18;

    /** An enum's initialiser holds at most 64 KB. */
    private static final int MOST_CONSTANTS = 1000;

    private BindingType() {}

    /** Tells whether a type becomes an enum. */
    public static boolean isEnum(ValueType type) {
        return type.kind() == Kind.TEXT
                && !type.codes().isEmpty()
                && type.codes().size() <= MOST_CONSTANTS;
    }

    /** Returns the type that xjc sees. Two value types give the same getter exactly if they give the same name here. */
    public static String of(ValueType type) {
        return switch (type.kind()) {
            case TEXT -> isEnum(type) ? type.name() : type.isBoolean() ? "xs:boolean" : "xs:string";
            case DECIMAL -> "xs:decimal";
            case INTEGER -> integer(type.limits());

            case DATE -> "xs:date";
            case TIME -> "xs:time";
            case DATE_TIME -> "xs:dateTime";
        };
    }

    private static String integer(Limits limits) {
        int digits = requireNonNullElse(limits.totalDigits(), Integer.MAX_VALUE);
        if (digits <= INT_DIGITS || fits(limits, Integer.MIN_VALUE, Integer.MAX_VALUE)) {
            return "xs:int";
        }
        return digits <= LONG_DIGITS || fits(limits, Long.MIN_VALUE, Long.MAX_VALUE) ? "xs:long" : "xs:decimal";
    }

    private static boolean fits(Limits limits, long least, long most) {
        Bound low = limits.minimum();
        Bound high = limits.maximum();
        return low != null
                && high != null
                && low.value().compareTo(BigDecimal.valueOf(least)) >= 0
                && high.value().compareTo(BigDecimal.valueOf(most)) <= 0;
    }
}

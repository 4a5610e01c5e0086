package kz.esep.core.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The values that a field may hold.
 *
 * @param name the nearest named XSD type
 * @param kind what the values are
 * @param allowsEmpty whether the empty text is a value
 * @param allowsBareDate whether a date and time may be a date alone
 * @param limits sizes and ranges
 * @param patterns XSD patterns, all of which must match
 * @param whiteSpace the XSD white space facet
 * @param codes the closed list of values, or empty
 * @param suggestions the known entries of an open list
 * @param written the pattern in which a date or time is written, or null for ISO 8601
 * @param spellings other spellings of a date or time
 * @param expected the patterns in plain words
 * @param builtIn the built-in XSD type that it derives from, or {@code list}, {@code union} or {@link Block#ANY}
 * @param verbatim whether a value stays as the file spells it, with its decimals, offset and spaces
 * @param otherFacets constraints that no other component holds, such as a range of dates, in XSD's words
 */
public record ValueType(
        String name,
        Kind kind,
        boolean allowsEmpty,
        boolean allowsBareDate,
        Limits limits,
        List<String> patterns,
        String whiteSpace,
        List<Code> codes,
        List<String> suggestions,
        @Nullable String written,
        List<Spelling> spellings,
        Text expected,
        String builtIn,
        boolean verbatim,
        List<String> otherFacets) {

    /** Creates a type whose values are brought into one canonical spelling. */
    public ValueType(
            String name,
            Kind kind,
            boolean allowsEmpty,
            boolean allowsBareDate,
            Limits limits,
            List<String> patterns,
            String whiteSpace,
            List<Code> codes,
            List<String> suggestions,
            @Nullable String written,
            List<Spelling> spellings,
            Text expected) {
        this(
                name,
                kind,
                allowsEmpty,
                allowsBareDate,
                limits,
                patterns,
                whiteSpace,
                codes,
                suggestions,
                written,
                spellings,
                expected,
                kind.builtIn(),
                false,
                List.of());
    }

    /** Tells whether the values are {@code true}, {@code false}, {@code 1} and {@code 0}. */
    public boolean isBoolean() {
        return builtIn.equals("boolean");
    }

    /** Tells whether a number may have any count of decimals, so that {@link #scale()} says nothing. */
    public boolean hasFreeScale() {
        return kind == Kind.DECIMAL && limits.fractionDigits() == null;
    }

    /** Returns the number of decimals that a number of this type has. */
    public int scale() {
        Integer digits = limits.fractionDigits();
        return digits == null ? 0 : digits;
    }

    /** Returns the entry of the closed list that has this value. */
    public Optional<Code> code(String value) {
        return codes.stream().filter(code -> code.value().equals(value)).findFirst();
    }
}

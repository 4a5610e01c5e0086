package kz.esep.generator.diff;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import kz.esep.core.model.Kind;
import kz.esep.core.model.ValueType;
import kz.esep.generator.emit.BindingType;

/** Compares two value types by the values that they admit, so that a facet without effect breaks nobody. */
final class TypeDiff {
    private TypeDiff() {}

    static void compare(ValueType before, ValueType after, Changes changes) {
        boolean java = !BindingType.of(before).equals(BindingType.of(after));
        if (before.kind() != after.kind() || before.isBoolean() != after.isBoolean()) {
            changes.add(
                    "type changed from " + label(before) + " to " + label(after),
                    ofKinds(before, after, java),
                    ChangeWording.of(List.of(facets(before), facets(after))));
        } else if (java) {
            changes.compare("Java type", javaType(before), javaType(after), Impact.JAVA);
        }
        if (before.allowsEmpty() != after.allowsEmpty()) {
            changes.add(
                    after.allowsEmpty() ? "may now be empty" : "may no longer be empty",
                    Changes.impacts(before.allowsEmpty(), after.allowsEmpty()));
        }
        if (before.kind().isNumber() && after.kind().isNumber()) {
            compareNumbers(before, after, changes);
        } else if (before.kind() == after.kind()) {
            compareLengths(before, after, changes);
            changes.compare("white space", before.whiteSpace(), after.whiteSpace(), Impact.REVIEW);
            changes.compare("written form", before.written(), after.written(), Impact.WRITERS, Impact.READERS);
            if (before.allowsBareDate() != after.allowsBareDate()) {
                changes.add(
                        after.allowsBareDate() ? "may now be a bare date" : "may no longer be a bare date",
                        Changes.impacts(before.allowsBareDate(), after.allowsBareDate(), before.allowsBareDate()));
            }
        }
        changes.compare("pattern", before.patterns(), after.patterns(), Impact.REVIEW);
        changes.compare("constraints", before.otherFacets(), after.otherFacets(), Impact.REVIEW);
        if (before.kind() == after.kind() && before.kind() != Kind.INTEGER) {
            changes.compare("built-in type", before.builtIn(), after.builtIn(), Impact.REVIEW);
        }
        CodeDiff.compare(before, after, changes);
        SpellingDiff.compare(before, after, changes);
        changes.note("hint", before.expected(), after.expected());
    }

    private static Set<Impact> ofKinds(ValueType before, ValueType after, boolean java) {
        Set<Impact> impacts = Changes.impacts(!admitsSpellings(after, before), !admitsSpellings(before, after), java);
        if (isString(before) || isString(after)) {
            // Whether a text's length and patterns admit every number or date is left to a person.
            impacts.add(Impact.REVIEW);
        }
        return impacts;
    }

    private static boolean admitsSpellings(ValueType wider, ValueType narrower) {
        return (isString(wider) && wider.codes().isEmpty())
                || (wider.kind() == Kind.DECIMAL && narrower.kind() == Kind.INTEGER)
                || (wider.allowsBareDate() && narrower.kind() == Kind.DATE);
    }

    private static boolean isString(ValueType type) {
        return type.kind() == Kind.TEXT && !type.isBoolean();
    }

    private static void compareLengths(ValueType before, ValueType after, Changes changes) {
        changes.compare(
                "maximum length",
                before.limits().maxLength(),
                after.limits().maxLength(),
                Changes.impacts(longest(before) > maxLength(after), longest(after) > maxLength(before)));
        // The empty text has been compared already.
        changes.compare(
                "minimum length",
                Math.max(1, before.limits().minLength()),
                Math.max(1, after.limits().minLength()),
                Changes.impacts(
                        shortest(before) < after.limits().minLength(),
                        shortest(after) < before.limits().minLength()));
    }

    private static int maxLength(ValueType type) {
        return requireNonNullElse(type.limits().maxLength(), Integer.MAX_VALUE);
    }

    private static int longest(ValueType type) {
        return Math.min(
                maxLength(type),
                type.codes().stream()
                        .mapToInt(code -> code.value().length())
                        .max()
                        .orElse(Integer.MAX_VALUE));
    }

    private static int shortest(ValueType type) {
        return Math.max(
                type.limits().minLength(),
                type.codes().stream()
                        .mapToInt(code -> code.value().length())
                        .min()
                        .orElse(1));
    }

    private static void compareNumbers(ValueType before, ValueType after, Changes changes) {
        var old = new NumberRange(before);
        var now = new NumberRange(after);
        changes.compare(
                "total digits",
                before.limits().totalDigits(),
                after.limits().totalDigits(),
                Changes.impacts(old.exceedsDigitsOf(now), now.exceedsDigitsOf(old)));
        Set<Impact> ofDecimals = Changes.impacts(old.decimals() > now.decimals(), now.decimals() > old.decimals());
        if (!before.verbatim()) {
            // Every value is exported with the decimals of its type.
            ofDecimals.add(Impact.RESULTS);
        }
        changes.compare(
                "decimals",
                before.hasFreeScale() ? null : before.scale(),
                after.hasFreeScale() ? null : after.scale(),
                ofDecimals);
        changes.compare(
                "minimum",
                before.limits().minimum(),
                after.limits().minimum(),
                Changes.impacts(old.undercuts(now), now.undercuts(old)));
        changes.compare(
                "maximum",
                before.limits().maximum(),
                after.limits().maximum(),
                Changes.impacts(old.overshoots(now), now.overshoots(old)));
    }

    /** A person who accepts another kind of value has judged these too, since no row compares them across kinds. */
    private static List<Object> facets(ValueType type) {
        return List.of(type.limits(), type.builtIn(), type.whiteSpace(), requireNonNullElse(type.written(), ""));
    }

    private static String javaType(ValueType type) {
        return BindingType.of(type).replaceFirst("^xs:", "");
    }

    private static String label(ValueType type) {
        return type.isBoolean()
                ? "boolean"
                : type.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

package kz.esep.generator.diff;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.ValueType;
import kz.esep.generator.emit.BindingType;
import org.jspecify.annotations.Nullable;

/** Compares two value types by the values that they admit, so that a facet without effect breaks nobody. */
record TypeDiff(ValueType before, ValueType after, Changes changes) {
    void compare() {
        boolean java = !BindingType.of(before).equals(BindingType.of(after));
        if (before.kind() != after.kind() || before.isBoolean() != after.isBoolean()) {
            changes.add(
                    "type changed from " + label(before) + " to " + label(after),
                    ofKinds(java),
                    ChangeWording.of(List.of(facets(before), facets(after))));
        } else if (java) {
            changes.compare("Java type", javaType(before), javaType(after), Impact.JAVA);
        }
        compareAllowance("be empty", ValueType::allowsEmpty, false);
        if (before.kind().isNumber() && after.kind().isNumber()) {
            compareLimit("total digits", Limits::totalDigits, ValueRange::exceedsDigitsOf);
            compareDecimals();
            compareLimit("minimum", Limits::minimum, ValueRange::undercuts);
            compareLimit("maximum", Limits::maximum, ValueRange::overshoots);
        } else if (before.kind() == after.kind()) {
            compareLimit("maximum length", Limits::maxLength, ValueRange::isLongerThan);
            compareLimit("minimum length", limits -> Math.max(1, limits.minLength()), ValueRange::isShorterThan);
            changes.compare("white space", before.whiteSpace(), after.whiteSpace(), Impact.REVIEW);
            changes.compare("written form", before.written(), after.written(), Impact.WRITERS, Impact.READERS);
            compareAllowance("be a bare date", ValueType::allowsBareDate, true);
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

    private Set<Impact> ofKinds(boolean java) {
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

    private void compareAllowance(String what, Predicate<ValueType> allows, boolean lossBreaksJava) {
        boolean allowed = allows.test(before);
        if (allowed != allows.test(after)) {
            changes.add(
                    (allowed ? "may no longer " : "may now ") + what,
                    Changes.impacts(allowed, !allowed, allowed && lossBreaksJava));
        }
    }

    private void compareLimit(
            String what, Function<Limits, @Nullable Object> limit, BiPredicate<ValueRange, ValueRange> exceeds) {
        var old = new ValueRange(before);
        var now = new ValueRange(after);
        Set<Impact> impacts = Changes.impacts(exceeds.test(old, now), exceeds.test(now, old));
        changes.compare(what, limit.apply(before.limits()), limit.apply(after.limits()), impacts);
    }

    private void compareDecimals() {
        int gained = new ValueRange(after).decimals() - new ValueRange(before).decimals();
        Set<Impact> impacts = Changes.impacts(gained < 0, gained > 0);
        if (!before.verbatim()) {
            // Every value is exported with the decimals of its type.
            impacts.add(Impact.RESULTS);
        }
        changes.compare(
                "decimals",
                before.hasFreeScale() ? null : before.scale(),
                after.hasFreeScale() ? null : after.scale(),
                impacts);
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

package kz.esep.generator.diff;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Set;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Code;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Language;
import kz.esep.core.model.ValueType;
import kz.esep.generator.emit.BindingType;
import org.jspecify.annotations.Nullable;

/** Compares two value types by the values that they admit, so that a facet without effect breaks nobody. */
final class TypeDiff {
    private TypeDiff() {}

    static void compare(ValueType before, ValueType after, Changes changes) {
        boolean java = !BindingType.of(before).equals(BindingType.of(after));
        if (before.kind() != after.kind() || before.isBoolean() != after.isBoolean()) {
            changes.compare("type", label(before), label(after), ofKinds(before, after, java));
        } else if (java) {
            changes.compare("Java type", BindingType.of(before), BindingType.of(after), Impact.JAVA);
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
        compareCodes(before, after, changes);
        SpellingDiff.compare(before, after, changes);
        changes.compare("suggestions", before.suggestions(), after.suggestions());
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
        changes.compare(
                "decimals",
                before.hasFreeScale() ? null : before.scale(),
                after.hasFreeScale() ? null : after.scale(),
                Changes.impacts(old.decimals() > now.decimals(), now.decimals() > old.decimals()));
        changes.compare(
                "minimum",
                describe(before.limits().minimum()),
                describe(after.limits().minimum()),
                Changes.impacts(old.undercuts(now), now.undercuts(old)));
        changes.compare(
                "maximum",
                describe(before.limits().maximum()),
                describe(after.limits().maximum()),
                Changes.impacts(old.overshoots(now), now.overshoots(old)));
    }

    private static void compareCodes(ValueType before, ValueType after, Changes changes) {
        if (before.codes().isEmpty() != after.codes().isEmpty()) {
            changes.add(
                    after.codes().isEmpty() ? "list of codes removed" : "list of codes introduced",
                    Changes.impacts(before.codes().isEmpty(), after.codes().isEmpty()));
            return;
        }
        Pairing<Code> codes = Pairing.of(
                before.codes(),
                after.codes(),
                Code::value,
                (old, code) ->
                        code.aliases().contains(old.value()) && old.aliases().contains(code.value()));
        codes.removed()
                .forEach(gone -> changes.add(
                        "code " + gone.value() + " removed", Changes.impacts(true, false, BindingType.isEnum(before))));
        codes.added()
                .forEach(fresh -> changes.add(
                        ("code " + fresh.value() + " added " + fresh.validity().in(Language.EN)).strip(),
                        Impact.READERS));
        if (codes.reordered()) {
            changes.add("codes reordered");
        }
        for (Pairing.Pair<Code> pair : codes.kept()) {
            changes.note(
                    "title of code " + pair.after().value(),
                    pair.before().title(),
                    pair.after().title());
            String value = pair.after().value();
            changes.compareDays(
                    "dates of code " + value,
                    pair.before().validity(),
                    pair.after().validity());
            if (!pair.before().value().equals(value)) {
                changes.add("code " + pair.before().value() + " swapped with its alias " + value, Impact.READERS);
            }
            changes.compareLeniency(
                    "code alias",
                    pair.before().aliases().stream()
                            .filter(alias -> !alias.equals(value))
                            .toList(),
                    pair.after().aliases());
        }
    }

    private static @Nullable String describe(@Nullable Bound bound) {
        return bound == null ? null : bound.value().toPlainString() + (bound.inclusive() ? "" : " (exclusive)");
    }

    private static String label(ValueType type) {
        return type.isBoolean()
                ? "boolean"
                : type.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

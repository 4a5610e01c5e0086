package kz.esep.generator.diff;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kz.esep.core.model.Block;
import kz.esep.core.model.Language;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Severity;
import kz.esep.generator.schema.Document;

/** Compares the rules of a block. A finding that an old document gains or loses is another result. */
final class RuleDiff {
    private static final Pattern TOKEN = Pattern.compile("'[^']*'|\"[^\"]*\"|[\\w.-]+|\\S");

    private RuleDiff() {}

    static void compare(Block before, Block after, Changes changes) {
        Pairing<Rule> rules = Pairing.of(
                before.rules(),
                after.rules(),
                rule -> rule.id() + " " + rule.field(),
                (old, rule) -> old.id().equals(rule.id()) && !concernsANewValue(rule, before, after, changes));
        rules.removed().forEach(gone -> changes.add(describe(gone, "removed"), ofScope(gone, false, true)));
        rules.added()
                .forEach(fresh -> changes.add(
                        describe(fresh, "added"),
                        Changes.impacts(isError(fresh) && !concernsANewValue(fresh, before, after, changes), false)));
        rules.forEachKept((old, now) -> compare(old, now, changes));
    }

    private static void compare(Rule old, Rule rule, Changes changes) {
        String name = "rule " + rule.id();
        if (old.severity() != rule.severity()) {
            changes.add(
                    name + (isError(rule) ? " raised to error" : " lowered to warning"),
                    isError(rule) ? Set.of(Impact.WRITERS) : ofScope(old, false, true));
        }
        if (!tokens(old.test()).equals(tokens(rule.test()))) {
            changes.compare("test of " + name, old.test(), rule.test(), Impact.REVIEW);
        }
        if (old.sending() != rule.sending()) {
            changes.add(
                    name + (rule.sending() ? " now applies only to sending" : " now applies to reading too"),
                    ofScope(rule, old.sending(), rule.sending()));
        }
        boolean moreDays = !old.validity().covers(rule.validity());
        boolean fewerDays = !rule.validity().covers(old.validity());
        changes.compare("dates of " + name, old.validity(), rule.validity(), ofScope(rule, moreDays, fewerDays));
        changes.compare("field of " + name, old.field(), rule.field(), Impact.REVIEW);
        changes.compare(
                "subject of " + name,
                isOnValue(old, changes.old()) ? "value" : "block",
                isOnValue(rule, changes.now()) ? "value" : "block",
                Impact.REVIEW);
        changes.note("message of " + name, old.message(), rule.message());
    }

    /** Returns the impacts of a rule that applies to more documents than it did, to fewer, or both. */
    private static Set<Impact> ofScope(Rule rule, boolean more, boolean fewer) {
        Set<Impact> impacts = Changes.impacts(isError(rule) && more, isError(rule) && fewer);
        if (!impacts.contains(Impact.WRITERS)) {
            impacts.add(Impact.RESULTS);
        }
        return impacts;
    }

    /** A rule on a value runs only where there is one, and no old document has one for a new field. */
    private static boolean concernsANewValue(Rule rule, Block before, Block after, Changes changes) {
        return isOnValue(rule, changes.now())
                && after.field(rule.field())
                        .filter(field -> field.implied() == null)
                        .filter(field -> before.fields().stream()
                                .noneMatch(old -> old.name().equals(field.name())
                                        || after.field(old.name()).isEmpty()))
                        .isPresent();
    }

    private static boolean isOnValue(Rule rule, Document document) {
        Document.RuleSource source = document.rules().get(rule.id());
        return source != null && source.onValue();
    }

    /** Splits a test so that spacing outside quotes does not count. */
    private static List<String> tokens(String test) {
        return TOKEN.matcher(test).results().map(MatchResult::group).toList();
    }

    private static boolean isError(Rule rule) {
        return rule.severity() == Severity.ERROR;
    }

    private static String describe(Rule rule, String fate) {
        return rule.severity().label() + " rule " + rule.id() + " on " + rule.field()
                + (" " + rule.validity().in(Language.EN)).stripTrailing() + (rule.sending() ? " for sending " : " ")
                + fate + ": " + ChangeWording.of(rule.test());
    }
}

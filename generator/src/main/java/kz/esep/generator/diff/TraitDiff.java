package kz.esep.generator.diff;

import java.util.Map;
import java.util.Set;
import kz.esep.core.model.Trait;

/** Compares the traits of a field or block. One whose effect is not stated here needs review. */
final class TraitDiff {
    /** What it does to old inputs, whether the trait comes or goes. */
    record Effect(String words, Set<Impact> impacts) {}

    private static final Set<Impact> RESULTS = Set.of(Impact.RESULTS);
    private static final Effect UNKNOWN = new Effect("has effects that nobody has stated", Set.of(Impact.REVIEW));

    static final Map<Trait, Effect> EFFECTS = Map.of(
            Trait.IDENTIFIER, new Effect("decides whether a number is read and exported as an amount", RESULTS),
            Trait.WHOLE_WITHOUT_DECIMALS, new Effect("decides how a whole amount is written", RESULTS),
            Trait.UPPER_CASE, new Effect("decides whether small letters become capitals", RESULTS),
            Trait.GROUPED, new Effect("decides whether a cell keeps its spaces", RESULTS),
            Trait.ZERO_PADDED, new Effect("decides whether a cell gets its leading zeros back", RESULTS),
            Trait.MAIN_TABLE, new Effect("decides which rows and columns are exported", RESULTS),
            Trait.TABLE_ROW, new Effect("decides how printed rows and totals are grouped", Set.of(Impact.REVIEW)),
            Trait.HEADLINE, new Effect("only moves a value on the printed page", Set.of()));

    private TraitDiff() {}

    static void compare(Set<Trait> before, Set<Trait> after, Changes changes) {
        for (Trait trait : Trait.values()) {
            if (before.contains(trait) != after.contains(trait)) {
                Effect effect = EFFECTS.getOrDefault(trait, UNKNOWN);
                changes.add(
                        "trait " + Words.of(trait) + (after.contains(trait) ? " added" : " removed") + ", which "
                                + effect.words(),
                        effect.impacts());
            }
        }
    }
}

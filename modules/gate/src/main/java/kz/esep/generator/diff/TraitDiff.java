package kz.esep.generator.diff;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;
import kz.esep.core.model.Trait;

/** Compares the traits of a field or block. One whose effect is not stated here needs review. */
final class TraitDiff {
    /** What it does to old inputs, whether the trait comes or goes. */
    record Effect(String words, Set<Impact> impacts) {}

    private static final Set<Impact> RESULTS = Set.of(Impact.RESULTS);
    private static final Effect UNKNOWN = new Effect("has effects that nobody has stated", Set.of(Impact.REVIEW));

    /** {@link SchemaDiff} tells whether the tables really change their shape. */
    private static final Effect SHAPE = new Effect("fixes the shape of the tables", Set.of());

    static final Map<Trait, Effect> EFFECTS = Map.ofEntries(
            entry(Trait.IDENTIFIER, new Effect("decides whether a number is read and exported as an amount", RESULTS)),
            entry(Trait.WHOLE_WITHOUT_DECIMALS, new Effect("decides how a whole amount is written", RESULTS)),
            entry(Trait.UPPER_CASE, new Effect("decides whether small letters become capitals", RESULTS)),
            entry(Trait.GROUPED, new Effect("decides whether a cell keeps its spaces", RESULTS)),
            entry(Trait.ZERO_PADDED, new Effect("decides whether a cell gets its leading zeros back", RESULTS)),
            entry(Trait.MAIN_TABLE, new Effect("decides which rows and columns are exported", RESULTS)),
            entry(Trait.QUALIFIED, new Effect("decides the names of columns, tables and headings", RESULTS)),
            entry(
                    Trait.TABLE_ROW,
                    new Effect("decides how printed rows and totals are grouped", Set.of(Impact.REVIEW))),
            entry(Trait.HEADLINE, new Effect("only moves a value on the printed page", Set.of())),
            entry(Trait.ACCOUNT, new Effect("only decides what the register and the review show", Set.of())),
            entry(Trait.USUAL, new Effect("only decides what a form starts with", Set.of())),
            entry(Trait.NARROW, SHAPE),
            entry(Trait.WIDE, SHAPE));

    private TraitDiff() {}

    static void compare(Set<Trait> before, Set<Trait> after, Changes changes) {
        for (Trait trait : Trait.values()) {
            if (before.contains(trait) != after.contains(trait)) {
                Effect effect = EFFECTS.getOrDefault(trait, UNKNOWN);
                changes.add(
                        "trait " + ChangeWording.of(trait) + (after.contains(trait) ? " added" : " removed")
                                + ", which " + effect.words(),
                        effect.impacts());
            }
        }
    }
}

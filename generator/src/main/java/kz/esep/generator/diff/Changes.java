package kz.esep.generator.diff;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kz.esep.core.model.Block;
import kz.esep.core.model.Language;
import kz.esep.core.model.Validity;
import org.jspecify.annotations.Nullable;

/**
 * Collects the changes at one place and below it.
 *
 * @param compared the pairs of blocks that have been compared, since a shared one is reported at its first place alone
 */
record Changes(String place, List<Change> all, IdentityHashMap<Block, List<Block>> compared) {

    Changes(String place, List<Change> all) {
        this(place, all, new IdentityHashMap<>());
    }

    /** Tells whether two blocks meet for the first time. */
    @SuppressWarnings("ReferenceEquality") // Equality would expand every path below them.
    boolean isNew(Block before, Block after) {
        List<Block> met = compared.computeIfAbsent(before, block -> new ArrayList<>());
        return met.stream().noneMatch(block -> block == after) && met.add(after);
    }

    Changes at(String name) {
        return new Changes(place + "/" + name, all, compared);
    }

    void add(String what, Impact... impacts) {
        add(what, Set.of(impacts));
    }

    void add(String what, Set<Impact> impacts) {
        all.add(new Change(place, what, impacts));
    }

    /** Adds a change, with both values, if they differ. */
    void compare(String what, @Nullable Object before, @Nullable Object after, Impact... impacts) {
        compare(what, before, after, Set.of(impacts));
    }

    void compare(String what, @Nullable Object before, @Nullable Object after, Set<Impact> impacts) {
        if (!Objects.equals(before, after)) {
            add(
                    what + " changed from " + Objects.toString(before, "none") + " to "
                            + Objects.toString(after, "none"),
                    impacts);
        }
    }

    /** Adds a change that breaks nobody if the values, which are too long to show, differ. */
    void note(String what, @Nullable Object before, @Nullable Object after) {
        if (!Objects.equals(before, after)) {
            add(what + " changed");
        }
    }

    /** Compares the days on which documents may, or must, have something. */
    void compareDays(String what, Validity before, Validity after) {
        compare(
                what,
                days(before),
                days(after),
                impacts(
                        !after.covers(before) || demandsMore(after, before),
                        !before.covers(after) || demandsMore(before, after)));
    }

    static String days(Validity days) {
        return "“" + (days.required() ? "required " : "") + (days.isLimited() ? days.in(Language.EN) : "always") + "”";
    }

    private static boolean demandsMore(Validity one, Validity other) {
        return one.required() && !(other.required() && other.covers(one));
    }

    /** Compares what Esep reads beyond the XSD, such as aliases. Documents that relied on a removed one now fail. */
    void compareLeniency(String what, List<String> before, List<String> after) {
        before.stream()
                .filter(item -> !after.contains(item))
                .forEach(item -> add(what + " " + item + " removed", Impact.WRITERS));
        after.stream().filter(item -> !before.contains(item)).forEach(item -> add(what + " " + item + " added"));
    }

    /** Returns the impacts of a constraint that has become stricter, laxer, both or neither. */
    static Set<Impact> impacts(boolean stricter, boolean laxer) {
        return impacts(stricter, laxer, false);
    }

    static Set<Impact> impacts(boolean stricter, boolean laxer, boolean java) {
        Set<Impact> impacts = EnumSet.noneOf(Impact.class);
        if (stricter) {
            impacts.add(Impact.WRITERS);
        }
        if (laxer) {
            impacts.add(Impact.READERS);
        }
        if (java) {
            impacts.add(Impact.JAVA);
        }
        return impacts;
    }
}

package kz.esep.generator.diff;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the changes at one place and below it. */
record Changes(String place, List<Change> all) {

    Changes at(String name) {
        return new Changes(place + "/" + name, all);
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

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
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.JavaNames;
import org.jspecify.annotations.Nullable;

/**
 * Collects the changes at one place and below it.
 *
 * @param old the old version of the document that the place is in
 * @param now its new version
 * @param compared the pairs of blocks that have been compared, since a shared one is reported at its first place alone
 */
record Changes(
        Document old, Document now, String place, List<Change> all, IdentityHashMap<Block, List<Block>> compared) {

    Changes(Document old, Document now, List<Change> all) {
        this(old, now, now.id(), all, new IdentityHashMap<>());
    }

    /** Tells whether two blocks meet for the first time. */
    @SuppressWarnings("ReferenceEquality") // Equality would expand every path below them.
    boolean isNew(Block before, Block after) {
        List<Block> met = compared.computeIfAbsent(before, block -> new ArrayList<>());
        return met.stream().noneMatch(block -> block == after) && met.add(after);
    }

    Changes at(String name) {
        return new Changes(old, now, place + "/" + name, all, compared);
    }

    /** Returns the place as an annotation names it: from the body, or from the root if it is in a header. */
    String path() {
        String inDocument = place.substring(now.id().length() + 1);
        String root = now.descriptor().envelope() + "/";
        return inDocument.startsWith(root) ? inDocument.substring(root.length()) : inDocument;
    }

    void add(String what, Impact... impacts) {
        add(what, Set.of(impacts));
    }

    void add(String what, Set<Impact> impacts) {
        add(what, impacts, "");
    }

    void add(String what, Set<Impact> impacts, String evidence) {
        all.add(new Change(place, what, impacts, evidence));
    }

    /** Adds the coming of the field or block at this place. */
    void addMember(String kind, boolean requiredByXsd, Validity days) {
        boolean required = requiredByXsd || days.required();
        add(
                ((required ? "required " : "optional ") + kind + " added " + days.in(Language.EN)).strip()
                        + OrderDiff.reminder(this),
                impacts(required, true));
    }

    void removeMember(String kind, boolean requiredByXsd, Validity days) {
        add(kind + " removed", impacts(true, requiredByXsd || days.required(), true));
    }

    /** Adds a change, with both values, if they differ. */
    void compare(String what, @Nullable Object before, @Nullable Object after, Impact... impacts) {
        compare(what, before, after, Set.of(impacts));
    }

    void compare(String what, @Nullable Object before, @Nullable Object after, Set<Impact> impacts) {
        if (!Objects.equals(before, after)) {
            add(what + " changed from " + ChangeWording.of(before) + " to " + ChangeWording.of(after), impacts);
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
        compare(what, before, after, impacts(refuses(after, before), refuses(before, after)));
    }

    private static boolean refuses(Validity days, Validity other) {
        return !days.covers(other) || (days.required() && !(other.required() && other.covers(days)));
    }

    /** A name that is swapped with its alias leaves every document readable, and still renames a column and a key. */
    void compareNames(String kind, String before, List<String> oldAliases, String after, List<String> newAliases) {
        if (!before.equals(after)) {
            boolean swapped = newAliases.contains(before) && oldAliases.contains(after);
            Set<Impact> impacts =
                    impacts(!swapped, true, !JavaNames.upperCamel(before).equals(JavaNames.upperCamel(after)));
            if (swapped) {
                impacts.add(Impact.RESULTS);
            }
            add(kind + " renamed from " + before, impacts);
        }
        compareAliases("", oldAliases, after, newAliases);
    }

    /** Documents that relied on a removed alias now fail, unless it has become the name. */
    void compareAliases(String owner, List<String> before, String name, List<String> after) {
        before.stream()
                .filter(alias -> !alias.equals(name) && !after.contains(alias))
                .forEach(alias -> add("alias " + alias + owner + " removed", Impact.WRITERS));
        after.stream()
                .filter(alias -> !before.contains(alias))
                .forEach(alias -> add("alias " + alias + owner + " added"));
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

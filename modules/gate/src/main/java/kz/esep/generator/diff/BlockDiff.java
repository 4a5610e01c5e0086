package kz.esep.generator.diff;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Content;
import kz.esep.core.model.Field;
import kz.esep.core.model.Key;
import kz.esep.core.model.Particle;

/** Compares two versions of a block: itself, and all that it holds. */
final class BlockDiff {
    private BlockDiff() {}

    static void compare(Block before, Block after, Changes changes) {
        if (!changes.isNew(before, after)) {
            return;
        }
        changes.compareNames("block", before.name(), before.aliases(), after.name(), after.aliases());
        if (!before.isValue() || !after.isValue()) {
            changes.compare("type name", before.typeName(), after.typeName(), Impact.JAVA);
        }
        changes.compare("namespace", before.namespace(), after.namespace(), Impact.WRITERS, Impact.READERS);
        boolean java =
                before.repeats() != after.repeats() || (!after.repeats() && before.minOccurs() > after.minOccurs());
        Set<Impact> impacts = Changes.impacts(occursBeyond(before, after), occursBeyond(after, before), java);
        changes.compare("occurrences", occurrences(before), occurrences(after), impacts);
        changes.note("title", before.title(), after.title());
        changes.note("description", before.description(), after.description());
        TraitDiff.compare(before.traits(), after.traits(), changes);
        changes.compareDays("dates", before.validity(), after.validity());
        compareInside(before, after, changes);
    }

    static void compareInside(Block before, Block after, Changes changes) {
        Set<String> reshaped = compareReshaped(before, after, changes);
        // In a plain sequence the members' own changes say it all, apart from a value that moves past a block.
        boolean plain = before.content().isPlain() && after.content().isPlain();
        if (!plain || !reshaped.isEmpty() || movesPastABlock(before, after)) {
            compareOrder(before.content(), after.content(), changes);
        }
        FieldDiff.compareAll(
                without(before.fields(), Field::name, reshaped),
                without(after.fields(), Field::name, reshaped),
                plain,
                changes);
        RuleDiff.compare(before, after, changes);
        compareKeys(before.keys(), after.keys(), changes);
        compareChildren(
                without(before.children(), Block::name, reshaped),
                without(after.children(), Block::name, reshaped),
                plain,
                changes);
    }

    /** Compares the values that are a field on one side and a block on the other, as they now repeat or have attributes. */
    private static Set<String> compareReshaped(Block before, Block after, Changes changes) {
        Set<String> names = new HashSet<>();
        for (String name :
                before.content().runs().stream().flatMap(List::stream).toList()) {
            Optional<Field> old = value(before, name);
            Optional<Field> now = value(after, name);
            if (old.isPresent()
                    && now.isPresent()
                    && old.get().ownText() != now.get().ownText()) {
                names.add(name);
                Changes here = changes.at(name);
                here.add(now.get().ownText() ? "value became a block" : "block became a value", Impact.JAVA);
                FieldDiff.compareValues(old.get(), now.get(), here);
                FieldDiff.compareAll(attributes(before, name), attributes(after, name), true, here);
            }
        }
        return names;
    }

    private static Optional<Field> value(Block block, String name) {
        return block.field(name)
                .filter(Field::isElement)
                .or(() -> block.child(name).flatMap(Block::text));
    }

    private static List<Field> attributes(Block block, String name) {
        return block.child(name).stream()
                .flatMap(child -> child.fields().stream())
                .filter(Field::attribute)
                .toList();
    }

    private static boolean movesPastABlock(Block before, Block after) {
        return before.fields().stream()
                .filter(field -> field.isElement() && after.content().runOf(field.name()) >= 0)
                .anyMatch(field -> before.children().stream()
                        .filter(child -> after.child(child.name()).isPresent())
                        .anyMatch(child -> precedes(before, field.name(), child.name())
                                != precedes(after, field.name(), child.name())));
    }

    private static boolean precedes(Block block, String one, String other) {
        return block.content().runOf(one) < block.content().runOf(other);
    }

    private static <T> List<T> without(List<T> members, Function<T, String> name, Set<String> names) {
        return members.stream()
                .filter(member -> !names.contains(name.apply(member)))
                .toList();
    }

    private static void compareChildren(List<Block> before, List<Block> after, boolean plain, Changes changes) {
        Pairing<Block> blocks = Pairing.of(
                before,
                after,
                Block::name,
                (old, block) ->
                        block.aliases().contains(old.name()) || block.typeName().equals(old.typeName()));
        blocks.removed()
                .forEach(gone -> changes.at(gone.name()).removeMember("block", gone.minOccurs() > 0, gone.validity()));
        for (Block fresh : blocks.added()) {
            Changes inside = changes.at(fresh.name());
            inside.addMember("block", fresh.minOccurs() > 0, fresh.validity());
            fresh.distinctBlocks().stream()
                    .flatMap(block -> block.fields().stream())
                    .forEach(field -> FieldDiff.compareDefault(null, field, inside.at(field.name())));
        }
        if (plain && blocks.reorders(any -> true)) {
            changes.add("blocks reordered", Impact.WRITERS, Impact.READERS);
        }
        blocks.forEachKept((old, now) -> compare(old, now, changes.at(now.name())));
    }

    private static boolean occursBeyond(Block block, Block other) {
        return block.minOccurs() < other.minOccurs() || block.maxOccurs() > other.maxOccurs();
    }

    private static String occurrences(Block block) {
        return Particle.occurrences(block.minOccurs(), block.maxOccurs());
    }

    private static void compareOrder(Content before, Content after, Changes changes) {
        Optional<Boolean> keepsOld = Inclusion.admitsAll(after.model(), before.model());
        Optional<Boolean> addsNothing = Inclusion.admitsAll(before.model(), after.model());
        Set<Impact> impacts = Changes.impacts(
                !keepsOld.orElse(true), !addsNothing.orElse(true), mixedLists(before) != mixedLists(after));
        if (keepsOld.isEmpty() || addsNothing.isEmpty()) {
            impacts.add(Impact.REVIEW);
        }
        changes.compare("content", before.model(), after.model(), impacts);
    }

    private static void compareKeys(List<Key> before, List<Key> after, Changes changes) {
        lacking(before, after).forEach(gone -> changes.add("key " + gone.name() + " removed", Impact.READERS));
        lacking(after, before).forEach(fresh -> changes.add("key " + fresh.name() + " added", Impact.WRITERS));
    }

    private static Stream<Key> lacking(List<Key> keys, List<Key> others) {
        List<Demand> demands =
                others.stream().map(other -> demand(other, others)).toList();
        return keys.stream().filter(key -> !demands.contains(demand(key, keys)));
    }

    /** What a key demands, whatever its name and that of the key which it refers to. */
    private record Demand(Set<Key.Selection> selections, boolean required, List<Demand> among) {}

    private static Demand demand(Key key, List<Key> all) {
        return new Demand(
                Set.copyOf(key.selections()),
                key.required(),
                all.stream()
                        .filter(other -> other.name().equals(key.refers()))
                        .map(other -> demand(other, List.of()))
                        .toList());
    }

    /** Elements that alternate share one getter. */
    private static long mixedLists(Content content) {
        return content.runs().stream().filter(run -> run.size() > 1).count();
    }
}

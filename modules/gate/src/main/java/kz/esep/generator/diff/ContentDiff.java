package kz.esep.generator.diff;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Content;
import kz.esep.core.model.Key;

/** Compares what two versions of a block demand of its elements together: their order, and their keys. */
final class ContentDiff {
    private ContentDiff() {}

    static void compareOrder(Content before, Content after, Changes changes) {
        Optional<Boolean> keepsOld = Inclusion.admitsAll(after.model(), before.model());
        Optional<Boolean> addsNothing = Inclusion.admitsAll(before.model(), after.model());
        Set<Impact> impacts = Changes.impacts(
                !keepsOld.orElse(true), !addsNothing.orElse(true), mixedLists(before) != mixedLists(after));
        if (keepsOld.isEmpty() || addsNothing.isEmpty()) {
            impacts.add(Impact.REVIEW);
        }
        changes.compare("content", before.model(), after.model(), impacts);
    }

    static void compareKeys(List<Key> before, List<Key> after, Changes changes) {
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

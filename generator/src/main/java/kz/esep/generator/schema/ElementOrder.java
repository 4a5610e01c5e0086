package kz.esep.generator.schema;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import kz.esep.core.model.Particle;

/** Puts a content model's elements in the order of any valid file. Those that may precede each other form one run. */
final class ElementOrder {
    private final List<String> names;

    /** For each element, those that may stand after it. */
    private final List<BitSet> followers;

    private ElementOrder(List<String> names) {
        this.names = names;
        this.followers = names.stream().map(name -> new BitSet()).toList();
    }

    static List<List<String>> of(Particle model, List<String> names) {
        var runs = new ElementOrder(names);
        runs.visit(model);
        for (int via = 0; via < names.size(); via++) {
            for (BitSet after : runs.followers) {
                if (after.get(via)) {
                    after.or(runs.followers.get(via));
                }
            }
        }
        return runs.inOrder();
    }

    /** Returns the elements of a part, after noting which may follow which inside it. */
    private BitSet visit(Particle part) {
        var inside = new BitSet();
        if (part instanceof Particle.Group group) {
            for (Particle item : group.items()) {
                BitSet next = visit(item);
                if (group.compositor() == Particle.Compositor.SEQUENCE) {
                    inside.stream().forEach(earlier -> followers.get(earlier).or(next));
                }
                inside.or(next);
            }
        } else {
            inside.set(names.indexOf(((Particle.Member) part).name()));
        }
        if (part.maxOccurs() > 1) {
            inside.stream().forEach(each -> followers.get(each).or(inside));
        }
        return inside;
    }

    private List<List<String>> inOrder() {
        List<List<String>> runs = new ArrayList<>();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
        while (!left.isEmpty()) {
            int first = left.stream()
                    .filter(one -> left.stream().noneMatch(other -> precedes(other, one) && !precedes(one, other)))
                    .findFirst()
                    .orElseThrow();
            List<Integer> run = left.stream()
                    .filter(other -> other == first || (precedes(first, other) && precedes(other, first)))
                    .toList();
            runs.add(run.stream().map(names::get).toList());
            left.removeAll(run);
        }
        return List.copyOf(runs);
    }

    private boolean precedes(int one, int other) {
        return followers.get(one).get(other);
    }
}

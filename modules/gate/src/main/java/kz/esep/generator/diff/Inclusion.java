package kz.esep.generator.diff;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Particle;

/**
 * Decides whether one content model admits every order of elements that another does. Both are followed side by side:
 * what remains of a model after an element is again a model, as with the derivative of a regular expression.
 */
final class Inclusion {
    private static final int MOST_STATES = 50_000;

    /** The ways in which a model may go on, each a sequence of parts. */
    private record Rest(Set<List<Particle>> ways) {
        boolean mayEnd() {
            return ways.stream().anyMatch(way -> way.stream().allMatch(Inclusion::mayBeEmpty));
        }

        Rest after(String name) {
            return new Rest(
                    ways.stream().flatMap(way -> Inclusion.after(way, name)).collect(Collectors.toSet()));
        }
    }

    private record Both(Rest narrow, Rest wide) {}

    private Inclusion() {}

    /** Returns nothing if the models count too far to tell. */
    static Optional<Boolean> admitsAll(Particle wide, Particle narrow) {
        Set<String> names = names(narrow).collect(Collectors.toSet());
        var start = new Both(new Rest(Set.of(List.of(narrow))), new Rest(Set.of(List.of(wide))));
        Set<Both> seen = new HashSet<>(Set.of(start));
        Deque<Both> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty() && seen.size() < MOST_STATES) {
            Both both = waiting.remove();
            if (both.wide().ways().isEmpty()
                    || (both.narrow().mayEnd() && !both.wide().mayEnd())) {
                return Optional.of(false);
            }
            for (String name : names) {
                var next = new Both(both.narrow().after(name), both.wide().after(name));
                if (!next.narrow().ways().isEmpty() && !next.narrow().equals(next.wide()) && seen.add(next)) {
                    waiting.add(next);
                }
            }
        }
        return waiting.isEmpty() ? Optional.of(true) : Optional.empty();
    }

    private static Stream<String> names(Particle part) {
        return part instanceof Particle.Group group
                ? group.items().stream().flatMap(Inclusion::names)
                : Stream.of(((Particle.Member) part).name());
    }

    private static boolean mayBeEmpty(Particle part) {
        return part.minOccurs() == 0
                || (part instanceof Particle.Group group
                        && (group.compositor() == Particle.Compositor.CHOICE
                                ? group.items().stream().anyMatch(Inclusion::mayBeEmpty)
                                : group.items().stream().allMatch(Inclusion::mayBeEmpty)));
    }

    private static Stream<List<Particle>> after(List<Particle> way, String name) {
        if (way.isEmpty()) {
            return Stream.empty();
        }
        Particle first = way.get(0);
        List<Particle> later = way.subList(1, way.size());
        return Stream.concat(
                afterOnce(first, name)
                        .map(rest -> Stream.of(rest, again(first), later)
                                .flatMap(List::stream)
                                .toList()),
                mayBeEmpty(first) ? after(later, name) : Stream.empty());
    }

    /** Returns what may remain of one occurrence of a part. */
    private static Stream<List<Particle>> afterOnce(Particle part, String name) {
        if (!(part instanceof Particle.Group group)) {
            return ((Particle.Member) part).name().equals(name) ? Stream.of(List.of()) : Stream.empty();
        }
        return switch (group.compositor()) {
            case SEQUENCE -> after(group.items(), name);
            case CHOICE -> group.items().stream().flatMap(item -> after(List.of(item), name));
            case ALL ->
                group.items().stream()
                        .filter(item -> names(item).anyMatch(name::equals))
                        .map(taken -> List.of(new Particle.Group(
                                group.compositor(),
                                1,
                                1,
                                group.items().stream()
                                        .filter(item -> !item.equals(taken))
                                        .toList())));
        };
    }

    /** Returns a part's further occurrences. */
    private static List<Particle> again(Particle part) {
        int least = Math.max(0, part.minOccurs() - 1);
        int most = part.maxOccurs() == Block.UNBOUNDED ? Block.UNBOUNDED : part.maxOccurs() - 1;
        if (most == 0) {
            return List.of();
        }
        return List.of(
                part instanceof Particle.Group group
                        ? new Particle.Group(group.compositor(), least, most, group.items())
                        : new Particle.Member(((Particle.Member) part).name(), least, most));
    }
}

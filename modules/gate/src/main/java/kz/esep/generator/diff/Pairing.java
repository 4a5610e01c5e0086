package kz.esep.generator.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Two lists matched item by item.
 *
 * @param kept the matched items, in the old order
 */
record Pairing<T>(List<Pairing.Pair<T>> kept, List<T> removed, List<T> added, boolean reordered) {
    record Pair<T>(T before, T after) {}

    /** Matches by name, and what is then left by {@code renamed}. */
    static <T> Pairing<T> of(List<T> before, List<T> after, Function<T, String> name, BiPredicate<T, T> renamed) {
        Set<String> oldNames = before.stream().map(name).collect(Collectors.toSet());
        List<T> added = new ArrayList<>(after);
        List<T> removed = new ArrayList<>();
        List<Pair<T>> kept = new ArrayList<>();
        for (T old : before) {
            added.stream()
                    .filter(item -> name.apply(item).equals(name.apply(old)))
                    .findFirst()
                    .or(() -> added.stream()
                            .filter(item -> !oldNames.contains(name.apply(item)) && renamed.test(old, item))
                            .findFirst())
                    .ifPresentOrElse(
                            match -> {
                                added.remove(indexOf(added, match));
                                kept.add(new Pair<>(old, match));
                            },
                            () -> removed.add(old));
        }
        List<Integer> places =
                kept.stream().map(pair -> indexOf(after, pair.after())).toList();
        return new Pairing<>(
                kept, removed, added, !places.equals(places.stream().sorted().toList()));
    }

    static <T> Pairing<T> byName(List<T> before, List<T> after, Function<T, String> name) {
        return of(before, after, name, (old, item) -> false);
    }

    @SuppressWarnings("ReferenceEquality") // Equality of blocks would expand every path below them.
    private static <T> int indexOf(List<T> items, T item) {
        return IntStream.range(0, items.size())
                .filter(i -> items.get(i) == item)
                .findFirst()
                .orElseThrow();
    }
}

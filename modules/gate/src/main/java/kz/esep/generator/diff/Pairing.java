package kz.esep.generator.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two lists matched item by item.
 *
 * @param kept the matched items, in the old order
 */
record Pairing<T>(List<Pairing.Pair<T>> kept, List<T> removed, List<T> added) {
    /** Two versions of an item, and its place in the new list. */
    record Pair<T>(T before, T after, int place) {}

    /** Matches by name, and what is then left by {@code renamed}. */
    static <T> Pairing<T> of(List<T> before, List<T> after, Function<T, String> name, BiPredicate<T, T> renamed) {
        Set<String> oldNames = before.stream().map(name).collect(Collectors.toSet());
        List<String> newNames = after.stream().map(name).toList();
        // By places, since equality of blocks would expand every path below them.
        List<Integer> free =
                new ArrayList<>(IntStream.range(0, after.size()).boxed().toList());
        List<T> removed = new ArrayList<>();
        List<Pair<T>> kept = new ArrayList<>();
        for (T old : before) {
            Stream.concat(
                            free.stream().filter(i -> newNames.get(i).equals(name.apply(old))),
                            free.stream()
                                    .filter(i ->
                                            !oldNames.contains(newNames.get(i)) && renamed.test(old, after.get(i))))
                    .findFirst()
                    .ifPresentOrElse(
                            place -> {
                                free.remove(place);
                                kept.add(new Pair<>(old, after.get(place), place));
                            },
                            () -> removed.add(old));
        }
        return new Pairing<>(kept, removed, free.stream().map(after::get).toList());
    }

    static <T> Pairing<T> byName(List<T> before, List<T> after, Function<T, String> name) {
        return of(before, after, name, (old, item) -> false);
    }

    /** Tells whether the kept items of some kind have changed their order. */
    boolean reorders(Predicate<T> kind) {
        List<Integer> places = kept.stream()
                .filter(pair -> kind.test(pair.before()) && kind.test(pair.after()))
                .map(Pair::place)
                .toList();
        return !places.equals(places.stream().sorted().toList());
    }

    void forEachKept(BiConsumer<T, T> action) {
        kept.forEach(pair -> action.accept(pair.before(), pair.after()));
    }
}

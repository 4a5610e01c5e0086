package kz.esep.owner.suggest;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the reports have inside one type of element that its XSD lacks. For an unknown element that is everything. */
final class Additions {
    final Map<String, NewValues> attributes = new LinkedHashMap<>();
    final Map<String, Additions> elements = new LinkedHashMap<>();
    final Map<String, ValueMisfits> known = new LinkedHashMap<>();

    /** The names of known members that came in another letter case, by the member's own. */
    final Map<String, Set<String>> otherNames = new HashMap<>();

    /** The unknown members whose plain names are in use. */
    final Set<String> qualified = new HashSet<>();

    final NewValues text = new NewValues();
    boolean repeats;

    /** The namespace of an element of a sample, and how often it has stood. */
    String namespace = "";

    long count;

    /** The names that came right before each child's. */
    private final Map<String, Set<String>> predecessors = new HashMap<>();

    /** The known members that each unknown one stood beside in one element. An attribute's name is led by @. */
    private final Map<String, Set<String>> companions = new HashMap<>();

    boolean isBlock() {
        return !attributes.isEmpty() || !elements.isEmpty();
    }

    /** Returns how many levels of elements it holds. */
    int depth() {
        return elements.values().stream()
                .mapToInt(inner -> 1 + inner.depth())
                .max()
                .orElse(0);
    }

    /** Returns the names of the unknown members. */
    Stream<String> names() {
        return Stream.concat(attributes.keySet().stream(), elements.keySet().stream());
    }

    /** Returns the unknown names at every depth, and the unknown codes. */
    Stream<String> allNew() {
        return Stream.of(
                        names(),
                        elements.values().stream().flatMap(Additions::allNew),
                        known.values().stream().flatMap(field -> field.codes.stream()))
                .flatMap(names -> names);
    }

    void qualify(String name) {
        qualified.add(name);
        elements.values().forEach(inner -> inner.qualify(name));
    }

    /** Forgets one of {@link #allNew()}. */
    void leaveOut(String name) {
        attributes.remove(name);
        elements.remove(name);
        elements.values().forEach(inner -> inner.leaveOut(name));
        known.values().forEach(field -> field.codes.remove(name));
    }

    /** Forgets and returns the unknown names, at every depth, that differ only in letter case. */
    List<List<String>> leaveOutSpellingsOfOneName() {
        List<List<String>> twins = new ArrayList<>();
        for (Set<String> names : List.of(attributes.keySet(), elements.keySet())) {
            for (List<String> alike : names.stream()
                    .collect(groupingBy(name -> name.toUpperCase(Locale.ROOT), TreeMap::new, toList()))
                    .values()) {
                if (alike.size() > 1) {
                    alike.forEach(names::remove);
                    twins.add(alike);
                }
            }
        }
        elements.values().forEach(inner -> twins.addAll(inner.leaveOutSpellingsOfOneName()));
        return twins;
    }

    void noteTogether(Set<String> unknown, Set<String> listed) {
        unknown.forEach(
                name -> companions.computeIfAbsent(name, key -> new HashSet<>()).addAll(listed));
    }

    boolean stoodTogether(String unknown, String listed) {
        return companions.getOrDefault(unknown, Set.of()).contains(listed);
    }

    void follows(String name, String previous) {
        if (!name.equals(previous)) {
            predecessors.computeIfAbsent(name, key -> new HashSet<>()).add(previous);
        }
    }

    /** Returns one order of the listed and the new children that fits every report, if there is one. */
    Optional<List<String>> order(List<String> listed) {
        List<String> left = new ArrayList<>(listed);
        left.addAll(elements.keySet());
        List<String> order = new ArrayList<>();
        while (!left.isEmpty()) {
            Optional<String> next = left.stream()
                    .filter(name -> Collections.disjoint(predecessors.getOrDefault(name, Set.of()), left))
                    .filter(name -> listed.indexOf(name) <= 0 || order.contains(listed.get(listed.indexOf(name) - 1)))
                    .findFirst();
            if (next.isEmpty()) {
                return Optional.empty();
            }
            left.remove(next.get());
            order.add(next.get());
        }
        return Optional.of(order);
    }
}

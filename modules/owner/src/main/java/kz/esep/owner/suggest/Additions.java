package kz.esep.owner.suggest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the reports have inside one type of element that its XSD lacks. For an unknown element that is everything. */
final class Additions {
    final Map<String, NewValues> attributes = new LinkedHashMap<>();
    final Map<String, Additions> elements = new LinkedHashMap<>();
    final Map<String, Departures> known = new LinkedHashMap<>();

    /** The names of known members that came in another letter case, by the member's own. */
    final Map<String, Set<String>> otherNames = new HashMap<>();

    final NewValues text = new NewValues();
    boolean repeats;

    /** The names that came right before each child's. */
    private final Map<String, Set<String>> predecessors = new HashMap<>();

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

    /** Notes how a file wrote the name of a known member. */
    void spelled(String name, List<String> aliases, String written) {
        if (!written.equals(name) && !aliases.contains(written)) {
            otherNames.computeIfAbsent(name, key -> new HashSet<>()).add(written);
        }
    }
}

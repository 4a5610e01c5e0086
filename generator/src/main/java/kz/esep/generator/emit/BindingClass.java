package kz.esep.generator.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.xjc.BindingNotes;

/** A generated class. Documents that share a root share its class and those of its header, which then hold all of theirs. */
final class BindingClass {
    private final List<BindingProperty> properties = new ArrayList<>();
    private boolean fresh = true;

    List<BindingProperty> properties() {
        return properties;
    }

    /** Adds the properties of one block, and returns those that the class cannot hold beside what it has. */
    List<BindingProperty> add(List<BindingProperty> ofBlock) {
        List<BindingProperty> clashing = new ArrayList<>();
        Set<String> keys = ofBlock.stream().map(BindingProperty::key).collect(Collectors.toSet());
        properties.replaceAll(known -> keys.contains(known.key()) ? known : known.optional());
        int next = 0;
        for (BindingProperty property : ofBlock) {
            int at = properties.stream().map(BindingProperty::key).toList().indexOf(property.key());
            if (at < 0) {
                properties.add(next++, fresh ? property : property.optional());
            } else {
                properties
                        .get(at)
                        .with(property)
                        .ifPresentOrElse(both -> properties.set(at, both), () -> clashing.add(property));
                next = at + 1;
            }
        }
        fresh = false;
        return clashing;
    }

    /** Returns the name of each property for xjc, by its key. They give different Java names, and none of those taken. */
    Map<String, String> names(Set<String> taken) {
        Set<String> used = new HashSet<>(taken);
        Map<String, String> names = new LinkedHashMap<>();
        for (BindingProperty property : properties.stream()
                .sorted(Comparator.comparing(BindingProperty::qualified))
                .toList()) {
            String wish = wish(property);
            String name = Stream.concat(
                            Stream.of(wish, wish + "_" + property.form()),
                            IntStream.range(2, 1000).mapToObj(n -> wish + "_" + n))
                    .filter(candidate -> Collections.disjoint(used, accessors(candidate, property)))
                    .findFirst()
                    .orElseThrow();
            used.addAll(accessors(name, property));
            names.put(property.key(), name);
        }
        return names;
    }

    /** Returns the pairs of properties that ask for one Java name, so that only their order says which gets it. */
    List<List<BindingProperty>> rivals() {
        Map<String, BindingProperty> owners = new HashMap<>();
        return properties.stream()
                .flatMap(property -> accessors(wish(property), property).stream()
                        .flatMap(name -> Stream.ofNullable(owners.putIfAbsent(property.qualified() + name, property)))
                        .map(other -> List.of(other, property)))
                .distinct()
                .toList();
    }

    private static String wish(BindingProperty property) {
        String name = property.wishedName();
        return JavaNames.upperCamel(name).matches("\\p{L}.*") ? name : "field_" + name;
    }

    /** Returns the Java names that a property takes up, in capitals, since its constant in {@code Fields} has no case. */
    static List<String> accessors(String name, BindingProperty property) {
        String java = JavaNames.property(name).toUpperCase(Locale.ROOT);
        return property.notes().containsKey(BindingNotes.KEEPS_TEXT)
                ? List.of(java, java + "TEXT", java + "OFFSET")
                : List.of(java);
    }
}

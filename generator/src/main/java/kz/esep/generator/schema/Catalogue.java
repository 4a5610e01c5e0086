package kz.esep.generator.schema;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.internal.plan.Route;
import kz.esep.core.model.Block;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Severity;
import kz.esep.core.model.Total;

/** Gathers a document's rules, assumptions and named types while its blocks are read. */
final class Catalogue {
    private final Map<String, Document.RuleSource> rules = new LinkedHashMap<>();
    private final Map<String, Document.TypeSource> types = new LinkedHashMap<>();
    private final Map<Source, Assumption> assumptions = new LinkedHashMap<>();
    private final Map<Source, Total> totals = new LinkedHashMap<>();
    private final Map<Position, String> ids = new LinkedHashMap<>();
    private final Mistakes mistakes;

    Catalogue(Mistakes mistakes) {
        this.mistakes = mistakes;
    }

    /** Reads the rules of a field or its type. */
    List<Rule> valueRules(Annotations annotations, String field) {
        return annotations
                .all("rule")
                .map(source -> {
                    if (!Set.of("", field).contains(source.get("field"))) {
                        mistakes.add(source, "a rule on a value is reported on that value: remove its field attribute");
                    }
                    return rule(source, annotations, field, true);
                })
                .toList();
    }

    /** Reads the rules of a block. Where that is a value, a rule without a field is on the value. */
    List<Rule> blockRules(Annotations annotations, Block block) {
        return annotations
                .all("rule")
                .map(source -> {
                    String field = source.get("field");
                    if (field.isEmpty() && block.text().isPresent()) {
                        return rule(source, annotations, block.name(), true);
                    }
                    String path = Route.find(block, field).isPresent() ? field : field.replace("@", "");
                    if (Route.find(block, path).isEmpty()) {
                        mistakes.add(
                                source,
                                "the rule's field attribute must name a field of this block, not '" + field + "'");
                    }
                    return rule(source, annotations, path, false);
                })
                .toList();
    }

    /** Notes the assumptions about a field or block, or about the whole document if there is no subject. */
    void addAssumptions(Annotations annotations, List<String> subject) {
        annotations
                .all("assumption")
                .forEach(source -> ids.put(source.position(), "assumption id " + source.get("id")));
        annotations
                .all("assumption")
                .forEach(source -> assumptions.merge(
                        source,
                        new Assumption(
                                source.get("id"),
                                annotations.message(source),
                                source.get("first").equals("true"),
                                subject),
                        (known, again) -> new Assumption(
                                known.id(),
                                known.text(),
                                known.first(),
                                Stream.concat(known.fields().stream(), subject.stream())
                                        .distinct()
                                        .toList())));
    }

    void addType(String name, Annotations annotations) {
        types.put(
                name,
                new Document.TypeSource(
                        annotations.source().position(), annotations.optionalTitle(), annotations.description()));
    }

    void addTotal(Source annotation, Total total) {
        totals.put(annotation, total);
    }

    /** Checks that a total names only fields that it can see from at least one of the places where its block stands. */
    void checkTotals(Block outermost) {
        totals.forEach((annotation, total) -> Stream.concat(total.per().stream(), Stream.ofNullable(total.needs()))
                .filter(name -> !sees(outermost, total, name))
                .forEach(name -> mistakes.add(
                        annotation,
                        "the total names " + name + ", which is no field of its block or of one around it")));
    }

    private static boolean sees(Block outermost, Total total, String name) {
        return Places.of(outermost, block -> block.fields().stream().anyMatch(field -> total.equals(field.total())))
                .flatMap(List::stream)
                .anyMatch(block -> Route.find(block, name).isPresent());
    }

    Map<Position, String> ids() {
        return Collections.unmodifiableMap(ids);
    }

    Map<String, Document.RuleSource> rules() {
        return Collections.unmodifiableMap(rules);
    }

    Map<String, Document.TypeSource> types() {
        return Collections.unmodifiableMap(types);
    }

    List<Assumption> assumptions() {
        return List.copyOf(assumptions.values());
    }

    private Rule rule(Source source, Annotations annotations, String field, boolean onValue) {
        ids.put(source.position(), "rule id " + source.get("id"));
        rules.put(source.get("id"), new Document.RuleSource(source.position(), onValue));
        return new Rule(
                source.get("id"),
                source.get("severity").equals("warning") ? Severity.WARNING : Severity.ERROR,
                source.get("sending").equals("true"),
                field,
                source.get("test").strip(),
                annotations.message(source),
                Dates.of(source, mistakes));
    }
}

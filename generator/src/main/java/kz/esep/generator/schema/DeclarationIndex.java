package kz.esep.generator.schema;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Severity;
import kz.esep.core.model.Total;

/** Gathers a document's rules, assumptions and named types while its blocks are read. */
final class DeclarationIndex {
    private final Map<String, Document.RuleSource> rules = new LinkedHashMap<>();
    private final Map<String, Document.TypeSource> types = new LinkedHashMap<>();
    private final Map<XsdElement, Assumption> assumptions = new LinkedHashMap<>();
    private final Map<XsdElement, List<Total>> totals = new LinkedHashMap<>();
    private final Map<Position, String> ids = new LinkedHashMap<>();
    private final IdentityHashMap<Object, Position> members = new IdentityHashMap<>();
    private final Mistakes mistakes;
    private final Mistakes lint;

    /** The lint is that of annotations, which are ours in a published XSD too. */
    DeclarationIndex(Mistakes mistakes, Mistakes lint) {
        this.mistakes = mistakes;
        this.lint = lint;
    }

    /** Notes where a field or block is declared, and returns it. */
    <T> T declared(T member, XsdElement declaration) {
        members.put(member, declaration.position());
        return member;
    }

    Optional<Position> positionOf(Object member) {
        return Optional.ofNullable(members.get(member));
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
                    AmbiguityLint.of(source, name -> FieldNames.around(List.of(block), name))
                            .resolve(field, lint);
                    String path = FieldNames.meant(List.of(block), field)
                            .map(FieldNames.Match::descent)
                            .orElse("");
                    if (path.isEmpty()) {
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
        for (XsdElement source : annotations.all("assumption").toList()) {
            ids.put(source.position(), "assumption id " + source.get("id"));
            Assumption known = assumptions.get(source);
            List<String> fields = Stream.concat(
                            known == null ? Stream.empty() : known.fields().stream(), subject.stream())
                    .distinct()
                    .toList();
            boolean first = source.get("first").equals("true");
            assumptions.put(source, new Assumption(source.get("id"), annotations.message(source), first, fields));
        }
    }

    void addType(String name, Annotations annotations) {
        types.put(
                name,
                new Document.TypeSource(
                        annotations.source().position(), annotations.optionalTitle(), annotations.description()));
    }

    void addTotal(XsdElement annotation, Total total) {
        totals.computeIfAbsent(annotation, first -> new ArrayList<>()).add(total);
    }

    /** Checks that each name in a total means a field at some place where its block stands, and nowhere two. */
    void checkTotals(Block outermost) {
        totals.forEach((annotation, read) -> {
            Set<Total> own = Collections.newSetFromMap(new IdentityHashMap<>());
            own.addAll(read);
            var meanings = new AmbiguityLint(
                    annotation,
                    Places.of(
                                    outermost,
                                    block -> block.fields().stream().anyMatch(field -> own.contains(field.total())))
                            .<Function<String, List<FieldNames.Match>>>map(
                                    place -> name -> FieldNames.around(place, name))
                            .toList());
            Stream.concat(
                            read.get(0).per().stream(),
                            Stream.ofNullable(read.get(0).needs()))
                    .filter(name -> meanings.resolve(name, lint).isEmpty())
                    .forEach(name -> lint.add(
                            annotation,
                            "the total names " + name + ", which is no field of its block or of one around it"));
        });
    }

    Document toDocument(Descriptor descriptor, Position position, List<Path> files, Path example, String rootClass) {
        return new Document(
                descriptor,
                position,
                files,
                example,
                List.copyOf(assumptions.values()),
                Collections.unmodifiableMap(ids),
                Collections.unmodifiableMap(rules),
                Collections.unmodifiableMap(types),
                rootClass);
    }

    private Rule rule(XsdElement source, Annotations annotations, String field, boolean onValue) {
        ids.put(source.position(), "rule id " + source.get("id"));
        rules.put(source.get("id"), new Document.RuleSource(source.position(), onValue));
        return new Rule(
                source.get("id"),
                source.get("severity").equals("warning") ? Severity.WARNING : Severity.ERROR,
                source.get("sending").equals("true"),
                field,
                source.get("test").strip(),
                annotations.message(source),
                ValidityReader.of(source, mistakes));
    }
}

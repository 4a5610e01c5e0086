package kz.esep.generator.schema;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.CodePages;

/** The demands on a schema that go beyond XSD and the vocabulary. */
final class SchemaLint {
    private static final Set<String> SELF_BOUNDED =
            Set.of("boolean", "gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay", "duration", "union", "list");

    private SchemaLint() {}

    static void checkBounded(ValueType type, XsdElement field, Mistakes mistakes) {
        Limits limits = type.limits();
        boolean ranged = limits.totalDigits() != null || (limits.minimum() != null && limits.maximum() != null);
        if (!type.codes().isEmpty() || SELF_BOUNDED.contains(type.builtIn())) {
            return;
        }
        if (type.kind() == Kind.TEXT && limits.maxLength() == null) {
            mistakes.add(field, "an unbounded string: give its type a maxLength");
        } else if (type.kind().isNumber() && (!ranged || limits.fractionDigits() == null)) {
            mistakes.add(
                    field,
                    "an unbounded decimal or integer: give its type totalDigits, and a decimal also fractionDigits");
        }
    }

    static void checkBlock(Block block, Annotations declared, XsdElement type, Mistakes mistakes) {
        // JSON and tables know a field or block by its name alone.
        Set<String> names = new HashSet<>();
        Stream.concat(
                        block.fields().stream()
                                .flatMap(field -> Stream.concat(Stream.of(field.name()), field.aliases().stream())),
                        block.children().stream()
                                .flatMap(child -> Stream.concat(Stream.of(child.name()), child.aliases().stream())))
                .filter(name -> !names.add(name))
                .forEach(name -> mistakes.add(
                        type, block.name() + " has the name " + name + " twice among its fields, blocks and aliases"));
        if (declared.traits().contains(Trait.MAIN_TABLE) && !block.repeats()) {
            mistakes.add(declared.source(), "main-table marks a repeating block, and " + block.name() + " stands once");
        }
    }

    static void checkDocument(Descriptor format, XsdElement source, Mistakes mistakes) {
        if (CodePages.forLabel(format.encoding()).isEmpty()) {
            mistakes.add(source, "unknown encoding " + format.encoding());
        }
        if (!ZoneId.getAvailableZoneIds().contains(format.zone())) {
            mistakes.add(source, "unknown time zone " + format.zone());
        }
        XsdElement name = source.child("fileName").orElse(source);
        format.fileName().fields().forEach(field -> checkRequired(format, field, name, mistakes));
        if (!format.fileName()
                .template()
                .startsWith(requireNonNullElse(format.fileName().requiredPrefix(), ""))) {
            mistakes.add(name, "the template does not start with the required prefix");
        }
        List<Block> marked = format.outermost().distinctBlocks().stream()
                .filter(block -> block.repeats() && block.traits().contains(Trait.MAIN_TABLE))
                .toList();
        if (marked.stream().map(Block::typeName).distinct().count() > 1) {
            mistakes.add(
                    source,
                    "only one block can be the main-table: "
                            + marked.stream().map(Block::name).distinct().collect(joining(", ")));
        }
        Numbering numbering = format.numbering();
        if (numbering != null) {
            XsdElement place = source.child("numbering").orElse(source);
            Stream.of(numbering.number(), numbering.issuer(), numbering.issued())
                    .forEach(field -> checkRequired(format, field, place, mistakes));
            if (singleField(format, numbering.issued())
                    .filter(field ->
                            field.type().kind() != Kind.DATE && field.type().kind() != Kind.DATE_TIME)
                    .isPresent()) {
                mistakes.add(place, "issued must name a date");
            }
            format.outermost().distinctBlocks().stream()
                    .filter(Block::repeats)
                    .findFirst()
                    .ifPresent(list -> mistakes.add(
                            place,
                            "a numbered order is one row of a table, so nothing in it may repeat, as " + list.name()
                                    + " does"));
        }
    }

    static void checkModule(SchemaModule module, Mistakes mistakes) {
        Map<String, Position> types = new HashMap<>();
        for (Document document : module.documents()) {
            if (!document.hasExample() && SchemaModule.isXml(document.example())) {
                mistakes.add(document.position(), "the example does not exist: " + document.example());
            }
            Descriptor format = document.descriptor();
            // The classes of the root and its header are shared on purpose, and a published schema's are renamed.
            if (!format.published()) {
                Stream.concat(
                                Stream.of(format.body()),
                                format.body().children().stream().flatMap(child -> child.distinctBlocks().stream()))
                        .filter(block -> format.envelope() != null || block.repeats())
                        .flatMap(block -> Stream.concat(
                                Stream.of(block.typeName()),
                                block.fields().stream()
                                        .map(Field::type)
                                        .filter(type -> !type.codes().isEmpty())
                                        .map(ValueType::name)))
                        .forEach(name -> Optional.ofNullable(document.types().get(name))
                                .ifPresent(type -> checkUnique("type name " + name, type.position(), types, mistakes)));
            }
        }
    }

    /** Returns the ids of the documents that content cannot tell from an earlier one. */
    static Set<String> laterLookAlikes(List<Document> documents) {
        return IntStream.range(0, documents.size())
                .filter(i -> documents.subList(0, i).stream().anyMatch(earlier -> lookAlike(earlier, documents.get(i))))
                .mapToObj(i -> documents.get(i).id())
                .collect(toSet());
    }

    /** Content tells a document by an element that marks it, and that no other with its root may have there. */
    static boolean lookAlike(Document one, Document other) {
        Descriptor first = one.descriptor();
        Descriptor second = other.descriptor();
        return first.root().equalsIgnoreCase(second.root())
                && first.namespace().equals(second.namespace())
                && !(hasOwnMark(one, other) && hasOwnMark(other, one));
    }

    /** Another module must not make the files of one of our own formats need {@code --format}. */
    private static void checkToldApart(Document one, Document other, Mistakes mistakes) {
        if (lookAlike(one, other)
                && !(one.descriptor().published() && other.descriptor().published())) {
            mistakes.add(
                    other.position(),
                    "the documents " + other.id() + " and " + one.id() + " (" + one.position()
                            + ") cannot be told apart: both have the root "
                            + other.descriptor().root()
                            + ". A look-alike of one of our own formats belongs in that format's module");
        }
    }

    private static boolean hasOwnMark(Document document, Document rival) {
        Predicate<String> own = mark -> rival.rootMembers().stream().noneMatch(mark::equalsIgnoreCase);
        return document.marks().stream().anyMatch(own)
                && (document.descriptor().envelope() == null
                        || document.marks().stream().allMatch(own));
    }

    static void checkIds(List<SchemaModule> modules, Mistakes mistakes) {
        Map<String, Position> seen = new HashMap<>();
        List<Document> earlier = new ArrayList<>();
        for (SchemaModule module : modules) {
            for (Document document : module.documents()) {
                checkUnique("document id " + JavaNames.constant(document.id()), document.position(), seen, mistakes);
                earlier.forEach(rival -> checkToldApart(rival, document, mistakes));
                document.ids().forEach((position, id) -> checkUnique(id, position, seen, mistakes));
            }
            earlier.addAll(module.documents());
        }
    }

    private static void checkUnique(String what, Position position, Map<String, Position> seen, Mistakes mistakes) {
        Position first = seen.putIfAbsent(what, position);
        if (first != null && !first.equals(position)) {
            mistakes.add(position, "duplicate " + what + ", also at " + first);
        }
    }

    private static void checkRequired(Descriptor format, String name, XsdElement source, Mistakes mistakes) {
        if (singleField(format, name).filter(field -> !field.needsValue()).isPresent()) {
            mistakes.add(source, name + " is not a field of " + format.body().name() + " that always has a value");
        }
    }

    private static Optional<Field> singleField(Descriptor format, String name) {
        return format.singleFields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst();
    }
}

package kz.esep.generator.schema;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Limits;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.CodePages;
import org.apache.xerces.impl.dv.InvalidDatatypeValueException;
import org.apache.xerces.impl.dv.ValidatedInfo;
import org.apache.xerces.impl.dv.XSSimpleType;
import org.apache.xerces.impl.validation.ValidationState;
import org.apache.xerces.xs.XSSimpleTypeDefinition;

/** The demands on a schema that go beyond XSD and the vocabulary. */
final class Lint {
    private Lint() {}

    static void checkBounded(ValueType type, Source field, Mistakes mistakes) {
        Limits limits = type.limits();
        boolean ranged = limits.totalDigits() != null || (limits.minimum() != null && limits.maximum() != null);
        if (!type.codes().isEmpty()) {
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

    static void checkDefault(Source annotation, XSSimpleTypeDefinition type, Mistakes mistakes) {
        try {
            ((XSSimpleType) type).validate(annotation.get("value"), new ValidationState(), new ValidatedInfo());
        } catch (InvalidDatatypeValueException refused) {
            mistakes.add(annotation, "the default is not a value of the field's type");
        }
    }

    /** JSON and tables know a field or block by its name alone. */
    static void checkNames(Block block, Source source, Mistakes mistakes) {
        Set<String> names = new HashSet<>();
        Stream.concat(
                        block.fields().stream()
                                .flatMap(field -> Stream.concat(Stream.of(field.name()), field.aliases().stream())),
                        block.children().stream()
                                .flatMap(child -> Stream.concat(Stream.of(child.name()), child.aliases().stream())))
                .filter(name -> !names.add(name))
                .forEach(name -> mistakes.add(
                        source,
                        block.name() + " has the name " + name + " twice among its fields, blocks and aliases"));
    }

    static void checkDocument(Descriptor format, Source source, Mistakes mistakes) {
        if (CodePages.forLabel(format.encoding()).isEmpty()) {
            mistakes.add(source, "unknown encoding " + format.encoding());
        }
        if (!ZoneId.getAvailableZoneIds().contains(format.zone())) {
            mistakes.add(source, "unknown time zone " + format.zone());
        }
        Source name = source.children("fileName").findFirst().orElse(source);
        format.fileName().fields().forEach(field -> checkRequired(format, field, name, mistakes));
        if (!format.fileName()
                .template()
                .startsWith(requireNonNullElse(format.fileName().requiredPrefix(), ""))) {
            mistakes.add(name, "the template does not start with the required prefix");
        }
        Numbering numbering = format.numbering();
        if (numbering != null) {
            Source place = source.children("numbering").findFirst().orElse(source);
            Stream.of(numbering.number(), numbering.issuer(), numbering.issued())
                    .forEach(field -> checkRequired(format, field, place, mistakes));
            if (format.body()
                    .field(numbering.issued())
                    .filter(field ->
                            field.type().kind() != Kind.DATE && field.type().kind() != Kind.DATE_TIME)
                    .isPresent()) {
                mistakes.add(place, "issued must name a date");
            }
            if (!format.body().children().isEmpty()) {
                mistakes.add(place, "a numbered order is one row of a table, so it may not hold blocks");
            }
        }
    }

    static void checkModule(SchemaModule module, Mistakes mistakes) {
        Map<String, Position> types = new HashMap<>();
        for (Document document : module.documents()) {
            if (!Files.isRegularFile(document.example())) {
                mistakes.add(document.position(), "the example does not exist: " + document.example());
            }
            document.types()
                    .forEach((name, type) -> checkUnique("type name " + name, type.position(), types, mistakes));
        }
    }

    static void checkIds(List<SchemaModule> modules, Mistakes mistakes) {
        Map<String, Position> seen = new HashMap<>();
        for (Document document :
                modules.stream().flatMap(module -> module.documents().stream()).toList()) {
            Descriptor format = document.descriptor();
            checkUnique("document id " + format.id().toUpperCase(Locale.ROOT), document.position(), seen, mistakes);
            checkUnique(
                    "document element " + format.root() + "/" + format.body().name(),
                    document.position(),
                    seen,
                    mistakes);
            document.ids().forEach((position, id) -> checkUnique(id, position, seen, mistakes));
        }
    }

    private static void checkUnique(String what, Position position, Map<String, Position> seen, Mistakes mistakes) {
        Position first = seen.putIfAbsent(what, position);
        if (first != null && !first.equals(position)) {
            mistakes.add(position, "duplicate " + what + ", also at " + first);
        }
    }

    private static void checkRequired(Descriptor format, String name, Source source, Mistakes mistakes) {
        if (format.body().field(name).filter(Field::needsValue).isEmpty()) {
            mistakes.add(source, name + " is not a field of " + format.body().name() + " that always has a value");
        }
    }
}

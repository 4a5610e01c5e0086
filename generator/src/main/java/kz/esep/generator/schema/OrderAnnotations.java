package kz.esep.generator.schema;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.FileName;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.OrderTerms;

/** Reads what {@code e:document} holds. It names fields, which are known only once the rest has been read. */
final class OrderAnnotations {
    private final Descriptor plain;
    private final XsdElement document;
    private final Mistakes mistakes;
    private final Mistakes lint;

    private OrderAnnotations(Descriptor plain, XsdElement document, Mistakes mistakes, Mistakes lint) {
        this.plain = plain;
        this.document = document;
        this.mistakes = mistakes;
        this.lint = lint;
    }

    static Descriptor addTo(Descriptor plain, XsdElement document, Mistakes mistakes, Mistakes lint) {
        return new OrderAnnotations(plain, document, mistakes, lint).read();
    }

    private Descriptor read() {
        Numbering numbering = read("numbering", this::numbering).orElse(null);
        if (numbering == null) {
            Stream.of("duplicates", "cancels")
                    .flatMap(document::children)
                    .forEach(source -> mistakes.add(source, source.qualifiedName() + " needs e:numbering"));
        }
        var terms = new OrderTerms(
                read("duplicates", this::sameness).orElse(null),
                read("cancels", this::cancelling).orElse(null),
                read("pair", this::pair).orElse(null));
        return new Descriptor(
                plain.id(),
                plain.direction(),
                plain.encoding(),
                plain.source(),
                plain.zone(),
                plain.envelope(),
                plain.body(),
                read("fileName", this::fileName).orElse(plain.fileName()),
                numbering,
                plain.namespace(),
                plain.wrapper(),
                plain.published(),
                terms,
                ValidityReader.ofDocument(plain, document, numbering, mistakes, lint),
                read("identity", source -> new IdentityReader(plain, source, mistakes).read())
                        .orElse(null));
    }

    private <T> Optional<T> read(String name, Function<XsdElement, T> reader) {
        return document.children(name).findFirst().map(reader);
    }

    private FileName fileName(XsdElement source) {
        return new FileName(
                new FileName(source.get("template"), null).fill(name -> "{" + field(source, name) + "}"),
                source.attributes().get("requiredPrefix"));
    }

    private Numbering numbering(XsdElement source) {
        return new Numbering(
                named(source, "number"),
                named(source, "issuer"),
                named(source, "issued"),
                source.get("yearly").equals("true"));
    }

    private OrderTerms.Sameness sameness(XsdElement source) {
        List<String> same = fields(source, "same");
        read("numbering", this::numbering)
                .filter(numbering -> same.contains(numbering.number()) || same.contains(numbering.issued()))
                .ifPresent(numbering -> mistakes.add(
                        source,
                        "an order's own number and time are new in each run, so no repeat would ever have the same"));
        String recurs = source.get("recurs").strip();
        return new OrderTerms.Sameness(
                same,
                fields(source, "similar"),
                recurs.matches("\\d{1,4}") ? Integer.valueOf(recurs) : null,
                source.attributes().containsKey("reference") ? named(source, "reference") : null);
    }

    private OrderTerms.Cancelling cancelling(XsdElement source) {
        boolean signed = source.attributes().containsKey("field");
        if (signed != source.attributes().containsKey("value")) {
            mistakes.add(source, source.qualifiedName() + " needs both field and value, or neither");
        }
        var terms = new OrderTerms.Cancelling(
                named(source, "number"),
                named(source, "issued"),
                signed ? fieldValue(source) : null,
                source.children("copy")
                        .map(copy -> new OrderTerms.Copy(named(copy, "from"), named(copy, "to")))
                        .toList(),
                source.children("set").map(this::fieldValue).toList(),
                fields(source, "anew"));
        read("numbering", this::numbering).ifPresent(numbering -> check(source, terms, numbering));
        return terms;
    }

    private void check(XsdElement source, OrderTerms.Cancelling terms, Numbering numbering) {
        Set<String> given = new HashSet<>(List.of(numbering.number(), numbering.issuer(), numbering.issued()));
        BiConsumer<XsdElement, String> give = (place, name) -> {
            if (!given.add(name)) {
                mistakes.add(place, name + " already gets its value in a cancellation, from e:numbering or e:cancels");
            }
        };
        Stream.of("number", "issued", "field", "anew")
                .flatMap(attribute -> fields(source, attribute).stream())
                .forEach(name -> give.accept(source, name));
        source.children("set").forEach(set -> give.accept(set, named(set, "field")));
        source.children("copy").forEach(copy -> {
            give.accept(copy, named(copy, "to"));
            checkFit(copy, named(copy, "from"), named(copy, "to"));
        });
        checkFit(source, numbering.issued(), terms.issued());
        single(terms.number())
                .filter(field -> field.needsValue() || field.defaultValue() != null)
                .ifPresent(field -> mistakes.add(
                        source, field.name() + " always has a value, so every order would be a cancellation"));
    }

    private void checkFit(XsdElement source, String from, String to) {
        Kind value = single(from).map(field -> field.type().kind()).orElse(null);
        Kind room = single(to).map(field -> field.type().kind()).orElse(Kind.TEXT);
        boolean wider = room == Kind.TEXT || (room == Kind.DECIMAL && value == Kind.INTEGER);
        boolean itsDay = room == Kind.DATE && value == Kind.DATE_TIME;
        if (value != null && value != room && !wider && !itsDay) {
            mistakes.add(source, to + " cannot hold the value of " + from);
        }
    }

    private Optional<Field> single(String name) {
        return plain.singleFields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst();
    }

    private OrderTerms.Pair pair(XsdElement source) {
        String side = named(source, "side");
        Stream<OrderTerms.Match> same =
                fields(source, "same").stream().map(field -> new OrderTerms.Match(field, field));
        List<OrderTerms.Match> mirrored = source.children("mirrored")
                .map(both -> new OrderTerms.Match(named(both, "one"), named(both, "other")))
                .toList();
        return new OrderTerms.Pair(
                side,
                code(source, side, source.get("delivers")),
                code(source, side, source.get("receives")),
                Stream.of(
                                same,
                                mirrored.stream(),
                                mirrored.stream()
                                        .map(match -> new OrderTerms.Match(match.receiving(), match.delivering())))
                        .flatMap(matches -> matches)
                        .toList(),
                source.children("only").map(this::fieldValue).toList());
    }

    private OrderTerms.FieldValue fieldValue(XsdElement source) {
        String field = named(source, "field");
        return new OrderTerms.FieldValue(field, code(source, field, source.get("value")));
    }

    private String code(XsdElement source, String field, String value) {
        single(field)
                .filter(known -> !known.type().codes().isEmpty()
                        && known.type().code(value).isEmpty())
                .ifPresent(known -> mistakes.add(source, "'" + value + "' is not a code of " + field));
        single(field)
                .filter(known -> !isOfKind(known.type().kind(), value))
                .ifPresent(known -> mistakes.add(source, field + " cannot hold the value '" + value + "'"));
        return value;
    }

    private static boolean isOfKind(Kind kind, String value) {
        try {
            kind.parse(value);
            return true;
        } catch (RuntimeException wrong) {
            return false;
        }
    }

    private List<String> fields(XsdElement source, String attribute) {
        return Stream.of(source.get(attribute).split("\\s+", -1))
                .filter(name -> !name.isEmpty())
                .map(name -> field(source, name))
                .toList();
    }

    private String named(XsdElement source, String attribute) {
        return field(source, source.get(attribute));
    }

    /** Returns the name among the single fields. Where a release has several that answer, a whole path went first. */
    private String field(XsdElement source, String name) {
        List<String> found =
                AmbiguityLint.of(source, path -> FieldNames.around(List.of(plain.outermost()), path))
                        .resolve(name, lint)
                        .stream()
                        .map(plain::singleName)
                        .toList();
        if (found.isEmpty()) {
            mistakes.add(source, name + " is not a field of " + plain.body().name());
        }
        return found.isEmpty() || found.contains(name) ? name : found.get(0);
    }
}

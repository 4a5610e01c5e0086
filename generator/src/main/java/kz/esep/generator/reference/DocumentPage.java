package kz.esep.generator.reference;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Bound;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Field;
import kz.esep.core.model.Identity;
import kz.esep.core.model.Key;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Language;
import kz.esep.core.model.Limits;
import kz.esep.core.model.OrderTerms;
import kz.esep.core.model.Particle;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Validity;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.Texts;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.JavaNames;
import kz.esep.generator.schema.SchemaModule;

/** The page of one document. */
final class DocumentPage {
    private final SchemaModule module;
    private final Document document;
    private final Descriptor format;
    private final ReferencePage page;
    private final Set<String> outlined = new HashSet<>();

    private DocumentPage(SchemaModule module, Document document, Language language) {
        this.module = module;
        this.document = document;
        this.format = document.descriptor();
        this.page = new ReferencePage(language);
    }

    static ReferencePage of(SchemaModule module, Document document, Language language) throws IOException {
        return new DocumentPage(module, document, language).write();
    }

    private ReferencePage write() throws IOException {
        page.heading(1, format.id() + ": " + page.text(format.title()))
                .paragraph(page.text(format.body().description()));
        page.table(List.of("property", "value"), facts());
        page.heading(2, page.word("structure"))
                .listing(
                        "text",
                        !format.hasBareEnvelope()
                                ? outline(format.outermost(), "")
                                : format.envelope() + "\n" + outline(format.body(), "  "));
        page.section(
                "fields",
                List.of("node", "field", "title", "required", "type", "size", "decimals"),
                blocks().flatMap(this::rows).toList());
        page.section(
                "order",
                List.of("node", "content"),
                blocks().filter(block -> !block.content().isPlain())
                        .map(block -> List.of(
                                ReferencePage.code(block.name()),
                                ReferencePage.code(block.content().model().toString())))
                        .toList());
        page.section(
                "keys",
                List.of("node", "key", "field", "note"),
                format.outermost().distinctBlocks().stream()
                        .flatMap(block -> block.keys().stream().map(key -> key(block, key)))
                        .toList());
        page.section(
                "notes",
                List.of("field", "note"),
                fields().flatMap(this::note).distinct().toList());
        page.section(
                "codes",
                List.of("field", "code", "meaning", "also-read"),
                fields().flatMap(this::codes).distinct().toList());
        page.section(
                "rules",
                List.of("id", "severity", "field", "test", "message"),
                format.outermost().distinctBlocks().stream()
                        .flatMap(block -> block.rules().stream())
                        .sorted(Comparator.comparing(Rule::id))
                        .map(this::rule)
                        .distinct()
                        .toList());
        page.section(
                "assumptions",
                List.of("id", "field", "assumption"),
                document.assumptions().stream()
                        .map(assumption -> List.of(
                                assumption.id(),
                                ReferencePage.codes(assumption.fields()),
                                page.text(assumption.text())))
                        .toList());
        ArchiveSection.write(format, page);
        if (document.hasExample()) {
            page.heading(2, page.word("example")).paragraph(links(List.of(document.example())));
            page.listing("xml", ExampleText.of(document.example()));
        }
        return page.heading(2, "XSD").paragraph(links(document.files()));
    }

    private List<List<String>> facts() {
        List<List<String>> facts = new ArrayList<>(List.of(
                List.of(page.word("direction"), page.word(format.direction().name())),
                List.of(page.word("source"), ReferencePage.escape(format.source())),
                List.of(page.word("header"), ReferencePage.code(format.declaration()))));
        if (!format.namespace().isEmpty()) {
            facts.add(List.of(page.word("namespace"), ReferencePage.code(format.namespace())));
        }
        if (format.direction() == Direction.OUTBOUND) {
            facts.add(List.of(
                    page.word("file-name"), ReferencePage.code(format.fileName().template())));
        }
        if (format.date() != null) {
            facts.add(List.of(page.word("date"), ReferencePage.code(format.date())));
        }
        Identity identity = format.identity();
        if (identity != null) {
            facts.add(List.of(
                    page.word("identity"),
                    ReferencePage.codes(Stream.of(identity.firm(), identity.account(), identity.sessionField())
                            .flatMap(Stream::ofNullable)
                            .toList())));
            Stream.ofNullable(identity.replaces())
                    .forEach(other -> facts.add(List.of(page.word("replaces"), ReferencePage.code(other))));
        }
        OrderTerms terms = format.terms();
        if (terms.sameness() != null) {
            facts.add(List.of(
                    page.word("same"), ReferencePage.codes(terms.sameness().same())));
        }
        if (terms.pair() != null) {
            facts.add(List.of(
                    page.word("pair"),
                    ReferencePage.codes(terms.pair().matches().stream()
                            .map(match -> match.delivering().equals(match.receiving())
                                    ? match.delivering()
                                    : match.delivering() + " = " + match.receiving())
                            .toList())));
        }
        facts.add(List.of(
                "Java",
                ReferencePage.code(module.packageName() + "." + JavaNames.upperCamel(module.name()) + "."
                        + JavaNames.constant(format.id()))));
        return facts;
    }

    private String outline(Block block, String indent) {
        boolean again = !block.children().isEmpty() && !outlined.add(block.typeName());
        String title = page.plain(block.title())
                + days(block.validity())
                + (again ? " (" + page.word("as-above", block.typeName()) + ")" : "");
        String line = String.format(
                Locale.ROOT,
                "%-26s %-5s %s\n",
                indent + block.name(),
                Particle.occurrences(block.minOccurs(), block.maxOccurs()),
                title);
        return again
                ? line
                : line
                        + block.children().stream()
                                .map(child -> outline(child, indent + "  "))
                                .collect(joining());
    }

    /** A published schema uses a type under many names, so there a row names each inner block's type too. */
    private Stream<List<String>> rows(Block block) {
        List<String> head = List.of(
                "**" + ReferencePage.escape(block.name()) + "**",
                "",
                "**" + page.text(block.title()) + "**" + days(block.validity()),
                "",
                format.published() ? ReferencePage.code(block.typeName()) : "",
                "",
                "");
        Stream<List<String>> inner = block.children().stream()
                .filter(child -> format.published())
                .map(child -> List.of(
                        "",
                        ReferencePage.code(child.name()),
                        page.text(child.title()),
                        child.minOccurs() > 0 ? "+" : "",
                        ReferencePage.code(child.typeName()),
                        "",
                        ""));
        return Stream.of(Stream.of(head), block.fields().stream().map(this::row), inner)
                .flatMap(rows -> rows);
    }

    private List<String> key(Block block, Key key) {
        List<String> fields = key.selections().stream()
                .flatMap(selection -> selection.fields().stream()
                        .map(field -> selection.path().isEmpty() ? field : selection.path() + "/" + field))
                .toList();
        String demand = key.refers() != null
                ? page.word("key.refers", key.refers())
                : page.word(key.required() ? "key.required" : "key.unique");
        return List.of(
                ReferencePage.code(block.name()),
                ReferencePage.escape(key.name()),
                ReferencePage.codes(fields),
                demand);
    }

    private List<String> row(Field field) {
        ValueType type = field.type();
        String kind = switch (type.kind()) {
            case TEXT ->
                type.builtIn().matches("token|normalizedString") ? "string" : ReferencePage.escape(type.builtIn());
            case DATE_TIME -> "datetime";
            default -> type.kind().name().toLowerCase(Locale.ROOT);
        };
        String decimals = type.kind() == Kind.DECIMAL && !type.hasFreeScale() ? String.valueOf(type.scale()) : "";
        return List.of(
                "",
                ReferencePage.code(field.name()),
                page.text(field.title()) + days(field.validity()),
                field.required() ? "+" : "",
                kind,
                size(type),
                decimals);
    }

    /** Spells a size as the specifications do: {@code 12} is 1 to 12 characters, and {@code 0-12} may be empty. */
    private static String size(ValueType type) {
        Limits limits = type.limits();
        if (limits.maxLength() == null) {
            return Objects.toString(limits.totalDigits(), "");
        }
        int least = type.allowsEmpty() ? 0 : Math.max(1, limits.minLength());
        return least == 1 || least == limits.maxLength()
                ? String.valueOf(limits.maxLength())
                : least + "-" + limits.maxLength();
    }

    private Stream<List<String>> note(Field field) {
        ValueType type = field.type();
        Bound least = type.limits().minimum();
        String note = Texts.joinPresent(
                " ",
                page.text(field.description()),
                type.expected().isPresent() ? page.word("expected", type.expected()) : "",
                type.expected().isPresent()
                                || !format.published()
                                || type.patterns().isEmpty()
                        ? ""
                        : page.word("pattern") + ": " + ReferencePage.codes(type.patterns()) + ".",
                ReferencePage.codes(type.otherFacets()),
                field.implied() == null
                        ? ""
                        : page.word(
                                field.implied().fixed() ? "fixed" : "implied",
                                ReferencePage.code(field.implied().value())),
                type.written() == null ? "" : page.word("written", ReferencePage.code(type.written())),
                least != null && least.value().signum() >= 0
                        ? page.word(least.inclusive() ? "at-least" : "above", least.value())
                        : "",
                field.required() && type.allowsEmpty() ? page.word("may-be-empty") : "",
                field.defaultValue() == null ? "" : page.word("default", ReferencePage.code(field.defaultValue())),
                field.aliases().isEmpty()
                        ? ""
                        : page.word("also-read") + ": " + ReferencePage.codes(field.aliases()) + ".");
        return note.isEmpty() ? Stream.empty() : Stream.of(List.of(ReferencePage.code(field.name()), note));
    }

    private Stream<List<String>> codes(Field field) {
        return field.type().codes().stream()
                .map(code -> List.of(
                        ReferencePage.code(field.name()),
                        ReferencePage.code(code.value()),
                        page.text(code.title()) + days(code.validity()),
                        ReferencePage.codes(code.aliases())));
    }

    private List<String> rule(Rule rule) {
        String severity = page.word(rule.severity().name()) + (rule.sending() ? ", " + page.word("sending") : "");
        return List.of(
                rule.id(),
                severity + days(rule.validity()),
                ReferencePage.code(rule.field()),
                ReferencePage.code(rule.test()),
                page.text(rule.message()));
    }

    private String days(Validity days) {
        return days.isLimited()
                ? " (" + (days.required() ? page.word("required-on", days) : page.plain(days)) + ")"
                : "";
    }

    private String links(List<Path> files) {
        return files.stream()
                .map(module::relative)
                .map(file -> ReferencePage.link(file, "../schemas/" + file))
                .collect(joining(", "));
    }

    /** Returns each kind of block once, however many places it has. */
    private Stream<Block> blocks() {
        Set<String> seen = new HashSet<>();
        return format.outermost().distinctBlocks().stream()
                .filter(block ->
                        seen.add(format.published() ? block.typeName() : block.name() + " " + block.typeName()))
                .toList()
                .stream();
    }

    private Stream<Field> fields() {
        return blocks().flatMap(block -> block.fields().stream());
    }
}

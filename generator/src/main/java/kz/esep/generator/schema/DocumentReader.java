package kz.esep.generator.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.model.FileName;
import kz.esep.core.model.OrderTerms;
import kz.esep.shaded.xerces.xs.XSComplexTypeDefinition;
import kz.esep.shaded.xerces.xs.XSElementDeclaration;
import kz.esep.shaded.xerces.xs.XSModel;
import org.jspecify.annotations.Nullable;

/** Reads the document that one XSD declares. */
final class DocumentReader {
    private static final List<String> DEMANDED_OF_OURS =
            List.of("id", "direction", "encoding", "zone", "example", "source");

    private final Path module;
    private final Path file;
    private final boolean listed;
    private final Listed choices;
    private final boolean further;
    private final Mistakes mistakes;
    private final LoadedSchema schema;
    private final boolean wellFormed;
    private final @Nullable XsdElement annotatedRoot;

    /**
     * Parses an XSD in a module's folder.
     *
     * @param line its line in the module's listing, or null
     * @param further whether an earlier line has this file too, with another root
     */
    DocumentReader(Path module, Path file, @Nullable Listed line, boolean further, Mistakes mistakes)
            throws IOException {
        this.module = module;
        this.listed = line != null;
        this.choices = requireNonNullElse(line, Listed.parse(""));
        this.further = further;
        this.file = file;
        this.mistakes = mistakes;
        this.schema = new LoadedSchema(requireNonNull(module.getParent()), mistakes);
        this.wellFormed = schema.parse(file);
        this.annotatedRoot = wellFormed
                ? RootElements.annotated(schema.main(), mistakes)
                        .filter(root -> choices.get(Listed.ROOT).isEmpty()
                                || choices.get(Listed.ROOT).equals(root.get("name")))
                        .orElse(null)
                : null;
    }

    Path file() {
        return file;
    }

    boolean isAnnotated() {
        return annotatedRoot != null;
    }

    boolean includes(Path other) {
        return !other.equals(file) && schema.files().containsKey(other);
    }

    /** Returns nothing for a file that only holds types, or that is too broken to be read. */
    Optional<Document> read(ClassNames classNames, Set<String> lookAlikes, Mistakes lintOfOurs) throws IOException {
        boolean published = listed || !isAnnotated();
        Mistakes lint = published ? new Mistakes() : lintOfOurs;
        schema.files().values().forEach(source -> ConstructLint.check(source, mistakes, lint));
        XSModel model =
                wellFormed && schema.main().children("redefine").findAny().isEmpty()
                        ? schema.resolve().orElse(null)
                        : null;
        if (model == null) {
            return Optional.empty();
        }
        XsdElement source = annotatedRoot != null
                ? annotatedRoot
                : RootElements.unannotated(schema, model, choices.get(Listed.ROOT), mistakes)
                        .orElse(null);
        if (source == null) {
            return Optional.empty();
        }
        XSElementDeclaration root =
                RootElements.declaration(source, schema, model).orElseThrow();
        if (!(root.getTypeDefinition() instanceof XSComplexTypeDefinition type)) {
            mistakes.add(source, "a document's root element needs a complex type");
            return Optional.empty();
        }
        XsdElement declared = source.appinfo("document").findFirst().orElse(source);
        Map<String, String> stated = annotatedRoot == null ? Map.of() : declared.attributes();
        DEMANDED_OF_OURS.stream()
                .filter(name -> !stated.containsKey(name))
                .forEach(name -> lint.add(declared, "e:document needs the attribute " + name));
        String id = stated.getOrDefault(
                "id",
                (String.valueOf(file.getFileName()).replaceFirst("(?i)\\.xsd$", "")
                                + (further ? "." + root.getName() : ""))
                        .replaceAll("[^\\p{L}\\p{N}._-]+", "_"));
        var reading = new ReaderContext(
                schema,
                new DeclarationIndex(mistakes, lintOfOurs),
                classNames.new OfDocument(id, typeNames(), published, lint),
                mistakes,
                lint,
                published,
                choices.get(Listed.MAIN_TABLE));
        String path =
                "{" + ReaderContext.namespace(root) + "}" + root.getName() + (lookAlikes.contains(id) ? " " + id : "");
        Descriptor descriptor = OrderAnnotations.addTo(
                descriptor(reading, root, type, source, id, stated, path), declared, mistakes, lintOfOurs);
        SchemaLint.checkDocument(descriptor, declared, mistakes);
        checkMainTable(descriptor, declared);
        DeclarationIndex catalogue = reading.catalogue();
        catalogue.checkTotals(descriptor.outermost());
        if (!published) {
            new TableLint(descriptor, catalogue, declared.position(), lint).check();
        }
        return Optional.of(catalogue.toDocument(
                descriptor,
                declared.position(),
                List.copyOf(schema.files().keySet()),
                stated.containsKey("example") ? file.resolveSibling(stated.get("example")) : example(descriptor),
                descriptor.envelope() == null ? descriptor.body().typeName() : envelopeClass(reading, root, path)));
    }

    private Descriptor descriptor(
            ReaderContext reading,
            XSElementDeclaration root,
            XSComplexTypeDefinition type,
            XsdElement source,
            String id,
            Map<String, String> stated,
            String path) {
        Annotations ofRoot = reading.annotations(List.of(source));
        reading.catalogue()
                .addAssumptions(reading.annotations(List.copyOf(schema.files().values())), List.of());
        String body = RootElements.body(
                type,
                id,
                !reading.published()
                        && !ofRoot.then(reading.annotations(type))
                                .optionalTitle()
                                .isPresent());
        var site = new BlockReader.Site(ofRoot, 1, 1, "", path, false);
        var blocks = new BlockReader(reading, body);
        Block top =
                body.isEmpty() ? blocks.read(root, site) : blocks.read(root, site, envelopeClass(reading, root, path));
        boolean bare = top.fields().isEmpty()
                && top.children().size() == 1
                && top.rules().isEmpty()
                && top.keys().isEmpty();
        return new Descriptor(
                id,
                stated.getOrDefault("direction", "").equals("outbound") ? Direction.OUTBOUND : Direction.INBOUND,
                stated.getOrDefault("encoding", "utf-8"),
                stated.getOrDefault("source", String.valueOf(file.getFileName())),
                stated.getOrDefault("zone", "Asia/Almaty"),
                body.isEmpty() ? null : root.getName(),
                top.child(body).orElse(top),
                new FileName(id + ".xml", ""),
                null,
                ReaderContext.namespace(root),
                body.isEmpty() || bare ? null : top,
                reading.published(),
                OrderTerms.NONE,
                null);
    }

    private static String envelopeClass(ReaderContext reading, XSElementDeclaration root, String path) {
        return reading.classNames()
                .ofEnvelope(
                        path,
                        root.getName(),
                        requireNonNullElse(root.getTypeDefinition().getName(), ""));
    }

    private void checkMainTable(Descriptor format, XsdElement declared) {
        String wanted = choices.get(Listed.MAIN_TABLE);
        List<String> tables = format.outermost().distinctBlocks().stream()
                .filter(Block::repeats)
                .map(Block::name)
                .distinct()
                .toList();
        if (!wanted.isEmpty() && !tables.contains(wanted)) {
            mistakes.add(
                    declared,
                    "the main table must be a block that repeats, unlike " + wanted + ". Those are: "
                            + String.join(", ", tables));
        }
    }

    private Set<String> typeNames() {
        return schema.files().values().stream()
                .flatMap(source -> Stream.concat(source.children("complexType"), source.children("simpleType")))
                .map(type -> type.get("name"))
                .collect(Collectors.toSet());
    }

    /** Returns the listed example, or the first unlisted one that has the document's root and a mark, or else a path with no file. */
    private Path example(Descriptor format) throws IOException {
        if (!choices.get(Listed.EXAMPLE).isEmpty()) {
            return module.resolve(choices.get(Listed.EXAMPLE));
        }
        Path folder = module.resolve("examples");
        List<Path> claimed = Listed.in(module).stream()
                .map(line -> module.resolve(line.get(Listed.EXAMPLE)))
                .toList();
        for (Path example : SchemaModule.list(folder, path -> SchemaModule.isXml(path) && !claimed.contains(path))) {
            String text = new String(Files.readAllBytes(example), UTF_8).replace("\0", "");
            Predicate<String> hasTag = name -> Pattern.compile("[<:]" + Pattern.quote(name) + "[\\s/>]")
                    .matcher(text)
                    .find();
            if (text.contains(format.namespace())
                    && hasTag.test(format.root())
                    && RootElements.marks(format).stream().anyMatch(hasTag)) {
                return example;
            }
        }
        return folder;
    }
}

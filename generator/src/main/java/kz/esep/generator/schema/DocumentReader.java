package kz.esep.generator.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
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

    private final Path file;
    private final Mistakes mistakes;
    private final LoadedSchema schema;
    private final boolean wellFormed;
    private final @Nullable XsdElement annotatedRoot;

    DocumentReader(Path root, Path file, Mistakes mistakes) throws IOException {
        this.file = file;
        this.mistakes = mistakes;
        this.schema = new LoadedSchema(root, mistakes);
        this.wellFormed = schema.parse(file);
        this.annotatedRoot =
                wellFormed ? RootElements.annotated(schema.main(), mistakes).orElse(null) : null;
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
    Optional<Document> read(boolean published, ClassNames classNames, Mistakes lintOfOurs) throws IOException {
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
                : RootElements.unreferenced(schema, model, mistakes).orElse(null);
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
                String.valueOf(file.getFileName())
                        .replaceFirst("(?i)\\.xsd$", "")
                        .replaceAll("[^\\p{L}\\p{N}._-]+", "_"));
        var reading = new ReaderContext(
                schema,
                new DeclarationIndex(mistakes, lintOfOurs),
                classNames.new OfDocument(id, typeNames(), published, lint),
                mistakes,
                lint,
                published);
        Descriptor descriptor = OrderAnnotations.addTo(
                descriptor(reading, root, type, source, id, stated), declared, mistakes, lintOfOurs);
        SchemaLint.checkDocument(descriptor, declared, mistakes);
        DeclarationIndex catalogue = reading.catalogue();
        catalogue.checkTotals(descriptor.outermost());
        if (!published) {
            new TableLint(descriptor, catalogue, declared.position(), lint).check();
        }
        return Optional.of(catalogue.toDocument(
                descriptor,
                declared.position(),
                List.copyOf(schema.files().keySet()),
                stated.containsKey("example") ? file.resolveSibling(stated.get("example")) : exampleLike(descriptor),
                descriptor.envelope() == null ? descriptor.body().typeName() : envelopeClass(reading, root)));
    }

    private Descriptor descriptor(
            ReaderContext reading,
            XSElementDeclaration root,
            XSComplexTypeDefinition type,
            XsdElement source,
            String id,
            Map<String, String> stated) {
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
        var site = new BlockReader.Site(ofRoot, 1, 1, "", path(root), false);
        var blocks = new BlockReader(reading, body);
        Block top = body.isEmpty() ? blocks.read(root, site) : blocks.read(root, site, envelopeClass(reading, root));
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

    private static String envelopeClass(ReaderContext reading, XSElementDeclaration root) {
        return reading.classNames()
                .ofEnvelope(
                        path(root),
                        root.getName(),
                        requireNonNullElse(root.getTypeDefinition().getName(), ""));
    }

    private static String path(XSElementDeclaration root) {
        return "{" + ReaderContext.namespace(root) + "}" + root.getName();
    }

    private Set<String> typeNames() {
        return schema.files().values().stream()
                .flatMap(source -> Stream.concat(source.children("complexType"), source.children("simpleType")))
                .map(type -> type.get("name"))
                .collect(Collectors.toSet());
    }

    /** Returns the first example that has the document's root and one of its marks, or else a path with no file. */
    private Path exampleLike(Descriptor format) throws IOException {
        Path folder = file.resolveSibling("examples");
        for (Path example : SchemaModule.list(folder, SchemaModule::isXml)) {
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

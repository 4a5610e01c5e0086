package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.support.Scratch;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.generator.schema.Listed;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaFiles;
import kz.esep.generator.schema.SchemaModule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Copy an XSD into schemas/MODULE as it is, and make and register the module if it is new.")
final class AddCommand implements Callable<Integer> {
    private static final String LISTING_HEAD =
            "# The XSDs here that others have published, in the order of their adding. Our lint does not apply to them.\n";

    @Parameters(
            index = "0",
            paramLabel = "MODULE",
            description = "Such as bank-statement, which gives the jar esep-bank-statement.")
    String module;

    @Parameters(
            index = "1",
            paramLabel = "XSD",
            description = "The schema. The files that it includes or imports come with it.")
    Path xsd;

    @Option(
            names = "--example",
            paramLabel = "FILE",
            description = "A valid file, which every build checks and the reference shows.")
    @Nullable
    Path example;

    @Option(
            names = "--root",
            paramLabel = "ELEMENT",
            description = "The document's root, if the XSD has several. Add it again for each.")
    @Nullable
    String root;

    @Option(
            names = "--main-table",
            paramLabel = "BLOCK",
            description = "The repeating block whose rows CSV has by default, such as Ntry.")
    @Nullable
    String mainTable;

    @Option(
            names = "--imports",
            paramLabel = "DIR",
            description = "A folder in which imports without a file are sought by namespace. It can be repeated.")
    List<Path> imports = new ArrayList<>();

    private final Checkout checkout;
    private final PrintWriter out;
    private final Map<Path, byte[]> files = new LinkedHashMap<>();

    AddCommand(Checkout checkout, PrintWriter out) {
        this.checkout = checkout;
        this.out = out;
    }

    @Override
    public Integer call() throws IOException {
        Map<Path, byte[]> registration = NewModule.files(checkout, module);
        Path source = xsd.toAbsolutePath().normalize();
        Path folder = checkout.schemas().resolve(module);
        String name = String.valueOf(source.getFileName());
        if (!Files.isRegularFile(source)) {
            throw new NoSuchFileException(xsd.toString());
        } else if (!name.toLowerCase(Locale.ROOT).endsWith(".xsd")) {
            throw new Refused("The name of a schema must end in .xsd, unlike " + name + ".");
        }
        Optional<Map<String, String>> annotation = SchemaFiles.documentAnnotation(source);
        var bundle = new SchemaBundle(source, annotation.isPresent(), imports);
        for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
            put(folder.resolve(file.getKey()), file.getValue(), bundle.sources().getOrDefault(file.getKey(), source));
        }
        String exampleName = example == null
                ? null
                : annotation.map(stated -> stated.get("example")).orElse(exampleName(example));
        if (example != null) {
            put(folder.resolve(requireNonNull(exampleName)).normalize(), Files.readAllBytes(example), example);
        }
        int place = 0;
        if (annotation.isEmpty()) {
            place = list(folder, bundle.name(), exampleName);
        } else if (root != null || mainTable != null) {
            throw new Refused(
                    name
                            + " has an e:document, which marks its root. Its main table is the block with the trait main-table.");
        }
        List<Document> added = check(bundle, place);
        files.putAll(registration);
        checkout.write(files);
        files.keySet().forEach(file -> out.println(checkout.root().relativize(file)));
        String id = added.get(0).id();
        out.println("The format " + id + " is in the module " + module + ". To build and see it: ./esep formats " + id);
        added.stream()
                .skip(1)
                .forEach(other -> out.println("Content may not tell " + id + " from " + other.id()
                        + ". Such a file, of either, now needs --format."));
        return 0;
    }

    private static String exampleName(Path file) {
        String name = String.valueOf(file.getFileName());
        return "examples/" + (name.toLowerCase(Locale.ROOT).endsWith(".xml") ? name : name + ".xml");
    }

    private void put(Path to, byte[] content, Path from) throws IOException {
        if (!to.startsWith(checkout.schemas())) {
            throw new Refused(to + " is not under schemas/.");
        } else if (Files.notExists(to)) {
            files.put(to, content);
        } else if (!Arrays.equals(Files.readAllBytes(to), content)) {
            throw new Refused(checkout.root().relativize(to) + " exists and differs from " + from
                    + ". To take a new version, copy it over that file.");
        }
    }

    /** Lists the XSD, or gives its line the new choices. Returns how many lines before that one have the same file. */
    private int list(Path folder, String name, @Nullable String exampleName) throws IOException {
        Path listing = folder.resolve(SchemaModule.PUBLISHED);
        String before = Files.exists(listing) ? Files.readString(listing) : LISTING_HEAD;
        List<String> lines = new ArrayList<>(before.stripTrailing().lines().toList());
        List<String> ofThisFile = lines.stream()
                .filter(line -> Listed.parse(line).file().equals(name))
                .toList();
        Optional<String> own = ofThisFile.stream()
                .filter(line -> root == null || root.equals(rootOf(Listed.parse(line), folder)))
                .findFirst();
        if (root == null && ofThisFile.size() > 1) {
            throw new Refused(name + " is listed with several roots: name one with --root.");
        }
        Map<String, String> choices =
                new HashMap<>(Listed.parse(own.orElse(name)).choices());
        choices.compute(Listed.ROOT, (key, old) -> root != null ? root : old);
        choices.compute(Listed.MAIN_TABLE, (key, old) -> mainTable != null ? mainTable : old);
        choices.compute(Listed.EXAMPLE, (key, old) -> exampleName != null ? exampleName : old);
        String line = new Listed(name, choices).toString();
        own.ifPresentOrElse(old -> lines.set(lines.indexOf(old), line), () -> lines.add(line));
        if (!own.equals(Optional.of(line))) {
            files.put(listing, (String.join("\n", lines) + "\n").getBytes(UTF_8));
        }
        return own.map(ofThisFile::indexOf).orElse(ofThisFile.size());
    }

    /** A line without a root is the only one of its file, or the first. */
    private String rootOf(Listed line, Path folder) {
        try {
            return !line.get(Listed.ROOT).isEmpty()
                    ? line.get(Listed.ROOT)
                    : SchemaModule.read(checkout.schemas(), module).documents().stream()
                            .filter(document -> document.file().endsWith(folder.getFileName() + "/" + line.file()))
                            .findFirst()
                            .map(document -> document.descriptor().root())
                            .orElse("");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads all schemas as they would be, so that a mistake leaves the checkout as it was. Returns the document, and then its look-alikes. */
    private List<Document> check(SchemaBundle bundle, int place) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            Path schemas = checkout.copyWith(files, checkout.schemas(), scratch.folder());
            Path folder = schemas.resolve(module);
            try {
                List<SchemaModule> all = SchemaModule.readAll(schemas);
                SchemaModule read = all.stream()
                        .filter(each -> each.name().equals(module))
                        .findFirst()
                        .orElseThrow();
                ModuleOutput.of(read, "");
                Document document = read.documents().stream()
                        .filter(each -> each.file().equals(folder.resolve(bundle.name())))
                        .skip(place)
                        .findFirst()
                        .orElseThrow(() ->
                                new Refused(xsd + " has no global element of complex type to be a document's root."));
                if (example != null) {
                    validate(example, document);
                }
                return Stream.concat(
                                Stream.of(document),
                                all.stream()
                                        .flatMap(each -> each.documents().stream())
                                        .filter(other ->
                                                !other.id().equals(document.id()) && other.looksLike(document)))
                        .toList();
            } catch (SchemaException e) {
                String mistakes = String.valueOf(e.getMessage());
                for (Map.Entry<String, Path> file : bundle.sources().entrySet()) {
                    mistakes = mistakes.replace(
                            folder.resolve(file.getKey()).toString(),
                            file.getValue().toString());
                }
                throw new Refused("The schema cannot be added:\n"
                        + mistakes.replace(
                                schemas.toString(), checkout.schemas().toString()));
            }
        }
    }

    /** A build demands that an example does not depart from its XSD at all. */
    private static void validate(Path example, Document document) throws IOException {
        List<Finding> findings = Formats.of(List.of(ExampleCheck.format(document, List.of()))).stream(
                        Input.of(example), new DocumentHandler() {})
                .findings();
        if (!findings.isEmpty()) {
            throw new Refused(example + ":" + findings.get(0).line() + ": the example is not valid: "
                    + findings.get(0).message());
        }
    }
}

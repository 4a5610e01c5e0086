package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Validator;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.Mistakes;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaFiles;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.shaded.xerces.jaxp.validation.XMLSchemaFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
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
        for (Path file : withIncludes(source)) {
            copy(
                    file,
                    folder.resolve(
                            requireNonNull(source.getParent()).relativize(file).toString()));
        }
        Optional<Map<String, String>> annotation = SchemaFiles.documentAnnotation(source);
        if (annotation.isEmpty()) {
            listAsPublished(folder, name);
        }
        if (example != null) {
            copy(
                    example,
                    folder.resolve(annotation
                                    .map(stated -> stated.get("example"))
                                    .orElse(exampleName(example)))
                            .normalize());
        }
        Document document = check(name, source);
        files.putAll(registration);
        checkout.write(files);
        files.keySet().forEach(file -> out.println(checkout.root().relativize(file)));
        out.println("The format " + document.id() + " is in the module " + module
                + ". To build and see it: ./esep formats " + document.id());
        return 0;
    }

    /** Returns an XSD and what it includes or imports from its own folder. The generator reports any that is missing. */
    private static List<Path> withIncludes(Path xsd) throws IOException {
        List<Path> found = new ArrayList<>(List.of(xsd));
        for (int i = 0; i < found.size(); i++) {
            for (Path other : SchemaFiles.referredToBy(found.get(i))) {
                if (other.startsWith(requireNonNull(xsd.getParent()))
                        && Files.isRegularFile(other)
                        && !found.contains(other)) {
                    found.add(other);
                }
            }
        }
        return found;
    }

    private static String exampleName(Path file) {
        String name = String.valueOf(file.getFileName());
        return "examples/" + (name.toLowerCase(Locale.ROOT).endsWith(".xml") ? name : name + ".xml");
    }

    private void copy(Path from, Path to) throws IOException {
        byte[] content = Files.readAllBytes(from);
        if (!to.startsWith(checkout.schemas())) {
            throw new Refused(to + " is not under schemas/.");
        } else if (Files.notExists(to)) {
            files.put(to, content);
        } else if (!Arrays.equals(Files.readAllBytes(to), content)) {
            throw new Refused(checkout.root().relativize(to) + " exists and differs from " + from
                    + ". To take a new version, copy it over that file.");
        }
    }

    private void listAsPublished(Path folder, String name) throws IOException {
        Path listing = folder.resolve(SchemaModule.PUBLISHED);
        String listed = Files.exists(listing) ? Files.readString(listing) : LISTING_HEAD;
        if (listed.lines().noneMatch(name::equals)) {
            files.put(listing, (listed.stripTrailing() + "\n" + name + "\n").getBytes(UTF_8));
        }
    }

    /** Reads all schemas as they would be, so that a mistake leaves the checkout as it was. */
    private Document check(String name, Path source) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            Path schemas = checkout.copyWith(files, checkout.schemas(), scratch.folder());
            Path copy = schemas.resolve(module).resolve(name);
            try {
                SchemaModule read = SchemaModule.readAll(schemas).stream()
                        .filter(each -> each.name().equals(module))
                        .findFirst()
                        .orElseThrow();
                ModuleOutput.of(read, "");
                Document document = read.documents().stream()
                        .filter(each -> each.file().equals(copy))
                        .findFirst()
                        .orElseThrow(() ->
                                new Refused(xsd + " has no global element of complex type to be a document's root."));
                if (example != null) {
                    validate(example, copy);
                }
                return document;
            } catch (SchemaException e) {
                throw new Refused("The schema cannot be added:\n"
                        + String.valueOf(e.getMessage())
                                .replace(copy.toString(), source.toString())
                                .replace(schemas.toString(), checkout.schemas().toString()));
            }
        }
    }

    private static void validate(Path example, Path xsd) throws IOException {
        try {
            Validator validator = new XMLSchemaFactory().newSchema(xsd.toFile()).newValidator();
            validator.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            validator.validate(new StreamSource(example.toFile()));
        } catch (SAXException e) {
            String line = e instanceof SAXParseException fault ? ":" + fault.getLineNumber() : "";
            throw new Refused(example + line + ": the example is not valid: " + Mistakes.wordsOf(e));
        }
    }
}

package kz.esep.generator.schema;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * The documents of one folder under {@code schemas/}, which become one jar.
 *
 * @param root the {@code schemas} folder
 * @param name the folder's name, such as {@code kase-clearing}
 */
public record SchemaModule(Path root, String name, List<Document> documents) {

    /**
     * The file in a module's folder that lists, in the order of their adding, the XSDs that are someone else's. They
     * stay so when they are given an {@code e:document}.
     */
    public static final String PUBLISHED = "published.txt";

    /** Reads and lints one module, or throws {@link SchemaException}. */
    public static SchemaModule read(Path root, String name) throws IOException {
        var mistakes = new Mistakes();
        SchemaModule module = read(root, name, mistakes, mistakes);
        SchemaLint.checkModule(module, mistakes);
        IdentityReader.checkReplaced(module.documents(), mistakes);
        SchemaLint.checkIds(List.of(module), mistakes);
        mistakes.throwIfAny();
        return module;
    }

    /** Reads and lints every module. */
    public static List<SchemaModule> readAll(Path root) throws IOException {
        List<SchemaModule> modules = new ArrayList<>();
        for (Path folder : list(root, Files::isDirectory)) {
            modules.add(read(root, String.valueOf(folder.getFileName())));
        }
        var mistakes = new Mistakes();
        SchemaLint.checkIds(modules, mistakes);
        mistakes.throwIfAny();
        return modules;
    }

    /** Reads every module of a release. Lint is off: a release need not meet the demands that came after it. */
    public static List<SchemaModule> readReleased(Path root) throws IOException {
        var mistakes = new Mistakes();
        List<SchemaModule> modules = new ArrayList<>();
        for (Path folder : list(root, Files::isDirectory)) {
            modules.add(read(root, String.valueOf(folder.getFileName()), mistakes, new Mistakes()));
        }
        mistakes.throwIfAny();
        return modules;
    }

    /** Returns the files of the module's examples folder that are XML documents. */
    public List<Path> examples() throws IOException {
        return list(root.resolve(name).resolve("examples"), SchemaModule::isXml);
    }

    public String packageName() {
        return Stream.of(name.replaceAll("-(?=\\d)", "").split("-", -1))
                .map(part -> SourceVersion.isName(part) ? part : part + "_")
                .collect(joining(".", "kz.esep.", ""));
    }

    /** Returns the resource folder that holds the XSDs inside the jar. */
    public String resourceFolder() {
        return packageName().replace('.', '/') + "/schemas";
    }

    /** Returns a file's path below {@code schemas/}. */
    public String relative(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** Returns the XSDs that a module's {@link #PUBLISHED} lists. */
    public static List<Path> published(Path root, String name) throws IOException {
        return Listed.in(root.resolve(name)).stream()
                .map(line -> root.resolve(name).resolve(line.file()))
                .toList();
    }

    private static SchemaModule read(Path anyRoot, String name, Mistakes mistakes, Mistakes lint) throws IOException {
        Path root = anyRoot.toAbsolutePath().normalize();
        Path folder = root.resolve(name);
        List<DocumentReader> listed = new ArrayList<>();
        for (Listed line : Listed.in(folder)) {
            var listing = new Position(folder.resolve(PUBLISHED), 0, 0);
            line.unknownKeys()
                    .forEach(key ->
                            mistakes.add(listing, "there is no choice " + key + ", only root, main-table and example"));
            Path file = folder.resolve(line.file()).normalize();
            if (file.startsWith(folder) && Files.isRegularFile(file)) {
                boolean further =
                        listed.stream().anyMatch(earlier -> earlier.file().equals(file));
                listed.add(new DocumentReader(folder, file, line, further, mistakes));
            }
        }
        List<DocumentReader> others = new ArrayList<>();
        for (Path file :
                list(folder, path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".xsd"))) {
            if (listed.stream().noneMatch(reader -> reader.file().equals(file))) {
                others.add(new DocumentReader(folder, file, null, false, mistakes));
            }
        }
        List<DocumentReader> all =
                Stream.concat(listed.stream(), others.stream()).toList();
        // Classes are named in this order, so that a new XSD never renames those of an earlier one.
        List<DocumentReader> files = Stream.of(
                        others.stream().filter(DocumentReader::isAnnotated),
                        listed.stream(),
                        others.stream()
                                .filter(file -> !file.isAnnotated()
                                        && all.stream().noneMatch(other -> other.includes(file.file()))))
                .flatMap(readers -> readers)
                .toList();
        List<Document> documents = readEach(files, name, Set.of(), lint);
        Set<String> lookAlikes = SchemaLint.laterLookAlikes(documents);
        if (!lookAlikes.isEmpty()) {
            documents = readEach(files, name, lookAlikes, lint);
        }
        if (documents.isEmpty() && mistakes.isEmpty()) {
            mistakes.add(
                    new Position(root.resolve(name), 0, 0),
                    "no XSD here has a global element of complex type to be a document's root");
        }
        return new SchemaModule(root, name, List.copyOf(documents));
    }

    /** Documents with one root share its classes, apart from the look-alikes, such as another year's version. */
    private static List<Document> readEach(
            List<DocumentReader> files, String module, Set<String> lookAlikes, Mistakes lint) throws IOException {
        List<Document> documents = new ArrayList<>();
        var classNames = new ClassNames(JavaNames.upperCamel(module));
        for (DocumentReader file : files) {
            file.read(classNames, lookAlikes, lint).ifPresent(documents::add);
        }
        return documents;
    }

    static boolean isXml(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
    }

    static List<Path> list(Path folder, Predicate<Path> wanted) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(wanted).sorted().toList();
        }
    }
}

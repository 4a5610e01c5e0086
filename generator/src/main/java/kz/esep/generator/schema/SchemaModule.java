package kz.esep.generator.schema;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The documents of one folder under {@code schemas/}, which become one jar.
 *
 * @param root the {@code schemas} folder
 * @param name the folder's name, such as {@code kase-clearing}
 */
public record SchemaModule(Path root, String name, List<Document> documents) {

    /** Reads and lints one module, or throws {@link SchemaException}. */
    public static SchemaModule read(Path root, String name) throws IOException {
        var mistakes = new Mistakes();
        SchemaModule module = read(root, name, mistakes, mistakes);
        Lint.checkModule(module, mistakes);
        Lint.checkIds(List.of(module), mistakes);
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
        Lint.checkIds(modules, mistakes);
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
        return list(
                root.resolve(name).resolve("examples"), file -> file.toString().endsWith(".xml"));
    }

    public String packageName() {
        return "kz.esep." + name.replace('-', '.');
    }

    /** Returns the resource folder that holds the XSDs inside the jar. */
    public String resourceFolder() {
        return packageName().replace('.', '/') + "/schemas";
    }

    /** Returns a file's path below {@code schemas/}. */
    public String relative(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static SchemaModule read(Path anyRoot, String name, Mistakes mistakes, Mistakes lint) throws IOException {
        Path root = anyRoot.toAbsolutePath().normalize();
        List<Document> documents = new ArrayList<>();
        for (Path file : list(root.resolve(name), path -> path.toString().endsWith(".xsd"))) {
            new DocumentReader(root, file, mistakes, lint).read().ifPresent(documents::add);
        }
        if (documents.isEmpty() && mistakes.isEmpty()) {
            mistakes.add(new Position(root.resolve(name), 0, 0), "no XSD here has an e:document annotation");
        }
        return new SchemaModule(root, name, List.copyOf(documents));
    }

    private static List<Path> list(Path folder, Predicate<Path> wanted) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(wanted).sorted().toList();
        }
    }
}

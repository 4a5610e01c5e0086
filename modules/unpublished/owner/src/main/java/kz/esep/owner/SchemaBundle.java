package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.core.support.ImportsByNamespace;
import kz.esep.generator.schema.SchemaFiles;
import org.jspecify.annotations.Nullable;

/** An XSD with all the files that it needs, which keep their places relative to each other. */
final class SchemaBundle {
    private final Path main;
    private final List<Path> found = new ArrayList<>();
    private final Map<String, Path> byNamespace = new TreeMap<>();
    private final List<Path> searched = new ArrayList<>();
    private final Path top;

    /**
     * Gathers the files. The generator reports any that is missing.
     *
     * @param own whether it is one of our XSDs, whose paths out of its folder lead into {@code schemas/}
     * @param folders where an import that names no file is sought by its namespace, beside the XSD's own folder
     */
    SchemaBundle(Path main, boolean own, List<Path> folders) throws IOException {
        this.main = main;
        Path home = requireNonNull(main.getParent());
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder.toAbsolutePath().normalize())) {
                files.filter(SchemaBundle::isXsd).sorted().forEach(searched::add);
            }
        }
        found.add(main);
        for (int i = 0; i < found.size(); i++) {
            for (SchemaFiles.Reference reference : SchemaFiles.references(found.get(i))) {
                Path file = reference.file();
                if (file != null && own && !file.startsWith(home)) {
                    continue;
                } else if ((file == null || !Files.isRegularFile(file)) && reference.namespace() != null) {
                    file = declaring(reference.namespace(), home);
                }
                if (file != null && Files.isRegularFile(file) && !found.contains(file)) {
                    found.add(file);
                }
            }
        }
        Path common = home;
        for (Path file : found) {
            while (!file.startsWith(common) && !isImported(file)) {
                common = requireNonNull(common.getParent());
            }
        }
        this.top = common;
    }

    /** Returns the XSD's path from the module's folder. */
    String name() {
        return slashed(top.relativize(main));
    }

    /** Returns each file's content by its path from the module's folder. A namespace gets a small XSD that leads to its file. */
    Map<String, byte[]> files() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Path file : found) {
            files.put(slashed(top.relativize(placeOf(file))), Files.readAllBytes(file));
        }
        for (Map.Entry<String, Path> imported : byNamespace.entrySet()) {
            Path pointer = main.resolveSibling(ImportsByNamespace.pathFor(imported.getKey()));
            files.put(slashed(top.relativize(pointer)), """
                    <?xml version="1.0" encoding="UTF-8"?>
                    <!-- An import of this namespace that names no file leads here. -->
                    <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"%s>
                      <xs:include schemaLocation="%s"/>
                    </xs:schema>
                    """.formatted(
                            imported.getKey().isEmpty()
                                    ? ""
                                    : " targetNamespace=\"" + escaped(imported.getKey()) + "\"",
                            escaped(slashed(
                                    requireNonNull(pointer.getParent()).relativize(placeOf(imported.getValue())))))
                    .getBytes(UTF_8));
        }
        return files;
    }

    /** Returns the files that were read, by their paths from the module's folder. */
    Map<String, Path> sources() {
        return found.stream().collect(toMap(file -> slashed(top.relativize(placeOf(file))), file -> file));
    }

    /** Files from a folder elsewhere go under imports, so that none of that folder's own path comes along. */
    private Path placeOf(Path file) {
        if (file.startsWith(top)) {
            return file;
        }
        Path common = requireNonNull(file.getParent());
        for (Path other : found) {
            while (!other.startsWith(top) && !other.startsWith(common)) {
                common = requireNonNull(common.getParent());
            }
        }
        return main.resolveSibling("imports").resolve(common.relativize(file));
    }

    /** Tells whether a file is reached only by way of a namespace. */
    private boolean isImported(Path file) throws IOException {
        List<Path> reached = new ArrayList<>(List.of(main));
        for (int i = 0; i < reached.size(); i++) {
            SchemaFiles.referredToBy(reached.get(i)).stream()
                    .filter(other -> found.contains(other) && !reached.contains(other))
                    .forEach(reached::add);
        }
        return !reached.contains(file);
    }

    /** The files found so far go first, then the given folders, then the XSD's own. */
    private @Nullable Path declaring(String namespace, Path home) throws IOException {
        List<Path> beside;
        try (Stream<Path> files = Files.list(home)) {
            beside = files.filter(SchemaBundle::isXsd).sorted().toList();
        }
        for (List<Path> files : List.of(found, searched, beside)) {
            List<Path> declaring = new ArrayList<>();
            for (Path file : files) {
                if (SchemaFiles.schema(file)
                        .filter(schema -> schema.get("targetNamespace").equals(namespace))
                        .isPresent()) {
                    declaring.add(file);
                }
            }
            Set<Path> whole = new LinkedHashSet<>(declaring);
            for (Path file : declaring) {
                SchemaFiles.referredToBy(file).forEach(whole::remove);
            }
            if (whole.size() > 1 && !byNamespace.containsKey(namespace)) {
                throw new Refused("Several files declare the imported namespace " + namespace + ": " + whole
                        + ". Give --imports a folder with just one of them.");
            } else if (!declaring.isEmpty()) {
                return byNamespace.computeIfAbsent(
                        namespace,
                        any -> whole.isEmpty()
                                ? declaring.get(0)
                                : whole.iterator().next());
            }
        }
        return null;
    }

    private static boolean isXsd(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xsd") && Files.isRegularFile(file);
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
    }
}

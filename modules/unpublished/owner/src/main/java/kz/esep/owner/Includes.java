package kz.esep.owner;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import kz.esep.generator.schema.SchemaFiles;

/** Finds the files that an XSD includes or imports from its own folder. */
final class Includes {
    private Includes() {}

    /** Returns the XSD and those files. The reader of schemas reports any that is missing, and a broken file. */
    static Set<Path> of(Path xsd) throws IOException {
        Set<Path> files = new LinkedHashSet<>();
        add(xsd, requireNonNull(xsd.getParent()), files);
        return files;
    }

    private static void add(Path file, Path folder, Set<Path> files) throws IOException {
        if (files.add(file)) {
            for (Path other : SchemaFiles.referredToBy(file)) {
                if (other.startsWith(folder) && Files.isRegularFile(other)) {
                    add(other, folder, files);
                }
            }
        }
    }
}

package kz.esep.owner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

final class Checkouts {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"));

    private Checkouts() {}

    /** Copies the files that an owner edits. */
    static void copyTo(Path root) throws IOException {
        for (String folder : List.of("schemas", "bindings")) {
            try (Stream<Path> files = Files.walk(PROJECT.resolve(folder))) {
                for (Path file : files.toList()) {
                    Files.copy(file, root.resolve(PROJECT.relativize(file)));
                }
            }
        }
    }
}

package kz.esep.owner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

final class Checkouts {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"));

    private Checkouts() {}

    /** Adds the code of a module that calls generated classes. */
    static void copyReconcileTo(Path root) throws IOException {
        Files.createDirectories(root.resolve("modules/reconcile/src/main"));
        copy("modules/reconcile/src/main/java", root);
    }

    /** Copies the files that an owner edits. All copies share their notes of what has compiled, as edits of one would. */
    static void copyTo(Path root) throws IOException {
        Files.createSymbolicLink(
                root.resolve("target"),
                Files.createDirectories(PROJECT.resolve("modules/unpublished/owner/target/checkouts")));
        copy("schemas", root);
        copy("bindings", root);
    }

    private static void copy(String folder, Path root) throws IOException {
        try (Stream<Path> files = Files.walk(PROJECT.resolve(folder))) {
            for (Path file : files.toList()) {
                Files.copy(file, root.resolve(PROJECT.relativize(file)));
            }
        }
    }
}

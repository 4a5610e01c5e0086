package kz.esep.owner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

final class Checkouts {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"));
    private static final Path UNEDITED =
            PROJECT.resolve("modules/unpublished/owner/target/unedited-" + UUID.randomUUID());

    private Checkouts() {}

    /** Adds the code of a module that calls generated classes, in a folder that groups modules. */
    static void copyReconcileTo(Path root) throws IOException {
        Files.createDirectories(root.resolve("modules/reconcile/src/main"));
        copy(PROJECT, "modules/reconcile/src/main/java", root);
        Files.move(
                root.resolve("modules/reconcile"),
                Files.createDirectory(root.resolve("modules/group")).resolve("reconcile"));
    }

    /** Copies the files that an owner edits, with the notes of one check, so that only what a test edits compiles anew. */
    static void copyTo(Path root) throws IOException {
        checkOnce();
        for (String folder : List.of("schemas", "bindings", "target")) {
            copy(UNEDITED, folder, root);
        }
    }

    /** Takes modules out of a copy, since each costs time in every run of a command. */
    static void remove(Path root, String... modules) throws IOException {
        for (String module : modules) {
            new Scratch(root.resolve("schemas").resolve(module)).close();
        }
    }

    private static synchronized void checkOnce() throws IOException {
        if (Files.notExists(UNEDITED)) {
            Files.createDirectories(UNEDITED);
            copy(PROJECT, "schemas", UNEDITED);
            copy(PROJECT, "bindings", UNEDITED);
            var said = new StringWriter();
            int status = new CheckCommand(new Checkout(UNEDITED), new PrintWriter(said, true)).call();
            assertThat(status).as(said::toString).isZero();
        }
    }

    private static void copy(Path from, String folder, Path root) throws IOException {
        try (Stream<Path> files = Files.walk(from.resolve(folder))) {
            for (Path file : files.toList()) {
                Files.copy(file, root.resolve(from.relativize(file)));
            }
        }
    }
}

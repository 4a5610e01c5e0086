package kz.esep.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Schemas for tests: a copy of the project's own, to edit. */
public record SchemaCopy(Path root) {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"), "schemas");

    public static SchemaCopy into(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(PROJECT)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = root.resolve(PROJECT.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return new SchemaCopy(root);
    }

    /** Replaces the first occurrence of a text, and returns the line on which it started. */
    public int edit(String file, String old, String replacement) throws IOException {
        String text = Files.readString(root.resolve(file));
        int at = text.indexOf(old);
        assertThat(at).as("%s in %s", old, file).isNotNegative();
        Files.writeString(root.resolve(file), text.substring(0, at) + replacement + text.substring(at + old.length()));
        return (int) text.substring(0, at).chars().filter(c -> c == '\n').count() + 1;
    }
}

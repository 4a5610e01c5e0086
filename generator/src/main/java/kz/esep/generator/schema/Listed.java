package kz.esep.generator.schema;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A line of a module's {@link SchemaModule#PUBLISHED}: an XSD, with what has been chosen for it since it is not to be
 * edited, as in {@code camt.xsd; root=Document; main-table=Ntry; example=examples/camt.xml}.
 *
 * @param file its path from the module's folder
 */
public record Listed(String file, Map<String, String> choices) {
    public static final String ROOT = "root";
    public static final String MAIN_TABLE = "main-table";
    public static final String EXAMPLE = "example";

    private static final List<String> KEYS = List.of(ROOT, MAIN_TABLE, EXAMPLE);

    /** Returns the lines of a module's listing, which need not exist. */
    public static List<Listed> in(Path module) throws IOException {
        Path listing = module.resolve(SchemaModule.PUBLISHED);
        return Files.notExists(listing)
                ? List.of()
                : Files.readAllLines(listing).stream()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .map(Listed::parse)
                        .toList();
    }

    public static Listed parse(String line) {
        String[] parts = line.split(";(?=\\s*[\\w-]+\\s*=)", -1);
        Map<String, String> choices = new HashMap<>();
        Stream.of(parts)
                .skip(1)
                .map(part -> part.split("=", 2))
                .forEach(pair -> choices.put(pair[0].strip(), pair[1].strip()));
        return new Listed(parts[0].strip(), choices);
    }

    /** Returns a choice, or the empty text. */
    public String get(String key) {
        return choices.getOrDefault(key, "");
    }

    Stream<String> unknownKeys() {
        return choices.keySet().stream().filter(key -> !KEYS.contains(key));
    }

    @Override
    public String toString() {
        return file
                + KEYS.stream()
                        .filter(choices::containsKey)
                        .map(key -> "; " + key + "=" + get(key))
                        .collect(joining());
    }
}

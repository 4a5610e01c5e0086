package kz.esep.generator.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.generator.schema.SchemaModule;

/**
 * Two versions of a schema, and what the diff must say of them.
 *
 * @param says a part of one change's place and words, or empty if there must be no change
 * @param breaks whom the edit breaks, in the words of {@link Change#breaks()}
 * @param undone whom taking it back breaks
 * @param documents a valid document of each version, or none if the change lies outside what Xerces checks
 */
record Witness(
        String name, String before, String after, String says, String breaks, String undone, List<String> documents) {

    /** Many witnesses share a schema, and reading it takes far longer than comparing it. */
    private static final Map<String, List<SchemaModule>> READ = new ConcurrentHashMap<>();

    static Stream<Witness> all() {
        return Stream.concat(
                Stream.of(resource("changes.txt").split("\n== ", -1)).skip(1).map(Witness::ofParagraph), ofRows());
    }

    static List<SchemaModule> read(String xsd, Path scratch) {
        return READ.computeIfAbsent(xsd, first -> readAnew(xsd, scratch));
    }

    private static List<SchemaModule> readAnew(String xsd, Path scratch) {
        try {
            Path root = Files.createTempDirectory(scratch, "schemas");
            Files.writeString(Files.createDirectory(root.resolve("m")).resolve("D.xsd"), xsd);
            return SchemaModule.readReleased(root);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String resource(String name) {
        try (InputStream in = Witness.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String inWords(Stream<Impact> impacts) {
        return new Change("", "", impacts.collect(Collectors.toSet())).breaks();
    }

    @Override
    public String toString() {
        return name;
    }

    private static Witness ofParagraph(String text) {
        Map<String, List<String>> lines = text.lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.split(":", 2))
                .collect(Collectors.groupingBy(
                        cells -> cells[0], Collectors.mapping(cells -> cells[1].strip(), Collectors.toList())));
        String before = edited(resource("before.xsd"), lines.getOrDefault("base", List.of()));
        return new Witness(
                text.lines().findFirst().orElseThrow(),
                before,
                edited(before, lines.get("edit")),
                lines.getOrDefault("says", List.of("")).get(0),
                lines.getOrDefault("breaks", List.of("nobody")).get(0),
                lines.getOrDefault("undone", List.of("nobody")).get(0),
                lines.containsKey("beyond") || !lines.containsKey("says")
                        ? List.of()
                        : Stream.of("old", "new")
                                .map(side -> edited(resource("before.xml"), lines.getOrDefault(side, List.of())))
                                .toList());
    }

    private static Stream<Witness> ofRows() {
        List<Witness> witnesses = new ArrayList<>();
        String before = "";
        for (String line : resource("impacts.txt").lines().toList()) {
            String[] cells = line.split(" \\| ", -1);
            if (line.startsWith("== ")) {
                String schema = resource(cells[0].substring("== ".length()));
                before = cells.length == 1 ? schema : edited(schema, edits(cells[1]));
            } else if (!before.isEmpty() && !line.isBlank()) {
                witnesses.add(new Witness(
                        cells[0],
                        before,
                        edited(before, edits(cells[0])),
                        cells[1].equals("-") ? "" : cells[1],
                        impacts(cells[2]),
                        impacts(cells[3]),
                        List.of()));
            }
        }
        return witnesses.stream();
    }

    private static List<String> edits(String cell) {
        return List.of(cell.replaceAll("@\\{(.*?)}", "<xs:annotation><xs:appinfo>$1</xs:appinfo></xs:annotation>")
                .split("&&", -1));
    }

    private static String impacts(String cell) {
        Set<String> named = Set.of(cell.toUpperCase(Locale.ROOT).split(" ", -1));
        return inWords(named.stream().filter(name -> !name.equals("NOBODY")).map(Impact::valueOf));
    }

    private static String edited(String text, List<String> edits) {
        String result = text;
        for (String edit : edits) {
            String[] sides = edit.split("=>", -1);
            assertThat(result).contains(sides[0].strip());
            result = result.replace(sides[0].strip(), sides.length == 1 ? "" : sides[1].strip());
        }
        return result;
    }
}

package kz.esep.generator.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Validator;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.shaded.xerces.jaxp.validation.XMLSchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/**
 * Runs the fixtures in {@code changes.txt} forward and backward. Wherever the diff says that writers or readers break,
 * Xerces must confirm it on a witness; wherever it does not, Xerces must treat the witnesses alike.
 */
class SchemaDiffTest {
    record Fixture(String name, Map<String, List<String>> lines) {
        String get(String key) {
            return lines.getOrDefault(key, List.of("")).get(0);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @TempDir
    Path folder;

    private static String resource(String name) throws IOException {
        try (InputStream in = SchemaDiffTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static Stream<Fixture> fixtures() throws IOException {
        return Stream.of(resource("changes.txt").split("\n== ", -1))
                .skip(1)
                .map(text -> new Fixture(
                        text.lines().findFirst().orElseThrow(),
                        text.lines()
                                .skip(1)
                                .filter(line -> !line.isBlank())
                                .collect(Collectors.groupingBy(
                                        line -> line.substring(0, line.indexOf(':')),
                                        Collectors.mapping(
                                                line -> line.substring(line.indexOf(':') + 1)
                                                        .strip(),
                                                Collectors.toList())))));
    }

    private static String edited(String text, List<String> edits) {
        String result = text;
        for (String edit : edits) {
            String[] sides = edit.split("=>", -1);
            assertThat(result).contains(sides[0].strip());
            result = result.replace(sides[0].strip(), sides[1].strip());
        }
        return result;
    }

    private List<SchemaModule> module(String name, String xsd) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve(name).resolve("m")).resolve("d.xsd"), xsd);
        return SchemaModule.readReleased(folder.resolve(name));
    }

    private static boolean passes(String xsd, String document) throws IOException, SAXException {
        Validator validator = new XMLSchemaFactory()
                .newSchema(new StreamSource(new StringReader(xsd)))
                .newValidator();
        try {
            validator.validate(new StreamSource(new StringReader(document)));
            return true;
        } catch (SAXException refused) {
            return false;
        }
    }

    private static String impacts(List<Change> changes) {
        return new Change(
                        "",
                        "",
                        changes.stream()
                                .flatMap(change -> change.impacts().stream())
                                .collect(Collectors.toSet()))
                .breaks();
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void saysWhomAChangeBreaks(Fixture fixture) throws IOException, SAXException {
        String before = edited(resource("before.xsd"), fixture.lines().getOrDefault("base", List.of()));
        String after = edited(before, fixture.lines().get("edit"));
        List<Change> forward = SchemaDiff.between(module("before", before), module("after", after));
        List<Change> backward = SchemaDiff.between(module("after", after), module("before", before));
        if (fixture.get("says").isEmpty()) {
            assertThat(forward).isEmpty();
            return;
        }
        assertThat(forward).anyMatch(change -> (change.place() + ": " + change.what()).contains(fixture.get("says")));
        assertThat(impacts(forward)).isEqualTo(fixture.get("breaks"));
        assertThat(impacts(backward)).isEqualTo(fixture.get("undone"));
        if (!fixture.lines().containsKey("beyond")) {
            String old = edited(resource("before.xml"), fixture.lines().getOrDefault("old", List.of()));
            String fresh = edited(resource("before.xml"), fixture.lines().getOrDefault("new", List.of()));
            assertThat(List.of(passes(before, old), passes(after, fresh))).containsOnly(true);
            assertThat(!passes(after, old))
                    .as("the old witness fails now")
                    .isEqualTo(fixture.get("breaks").contains("writers"));
            assertThat(!passes(before, fresh))
                    .as("the new witness failed before")
                    .isEqualTo(fixture.get("breaks").contains("readers"));
        }
    }

    @Test
    void aDocumentMayComeButNotGo() throws IOException {
        List<SchemaModule> one = module("one", resource("before.xsd"));
        assertThat(SchemaDiff.between(List.of(), one))
                .extracting(Change::what, Change::breaks)
                .containsExactly(tuple("document added", "nobody"));
        assertThat(SchemaDiff.between(one, List.of()))
                .extracting(Change::breaks)
                .containsExactly("writers, Java callers");
    }
}

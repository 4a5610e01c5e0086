package kz.esep.owner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddCommandTest {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"));
    private static final Path PUBLISHED = PROJECT.resolve("modules/unpublished/constructs/src/test/schemas/constructs");

    @TempDir
    Path root;

    @TempDir
    Path downloads;

    private final StringWriter said = new StringWriter();

    @BeforeEach
    void copyWhatIsEdited() throws IOException {
        try (Stream<Path> schemas = Files.walk(PROJECT.resolve("schemas/its-csd"))) {
            Stream<Path> lists = Stream.of(
                            "pom.xml", "modules/bom/pom.xml", "modules/cli/pom.xml", "schemas/common.xsd")
                    .map(PROJECT::resolve);
            for (Path file :
                    Stream.concat(lists, schemas.filter(Files::isRegularFile)).toList()) {
                Path copy = root.resolve(PROJECT.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    private int add(Object... arguments) {
        var out = new PrintWriter(said, true);
        return Main.run(
                new Checkout(root),
                out,
                out,
                OutputStream.nullOutputStream(),
                Stream.concat(Stream.of("add"), Stream.of(arguments))
                        .map(String::valueOf)
                        .toArray(String[]::new));
    }

    private Map<Path, String> files() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.toList()) {
                contents.put(path, Files.isDirectory(path) ? "" : Files.readString(path, ISO_8859_1));
            }
        }
        return contents;
    }

    private Path download(String content) throws IOException {
        return Files.writeString(
                downloads.resolve("new.xsd"),
                "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>\r\n" + content + "\r\n</xs:schema>");
    }

    @Test
    void copiesTheSchemaWithItsImportsAndRegistersTheModuleOnce() throws IOException {
        assertThat(add(
                        "my-test",
                        PUBLISHED.resolve("journal.xsd"),
                        "--example",
                        PUBLISHED.resolve("examples/journal.xml")))
                .as(said::toString)
                .isZero();
        assertThat(add("my-test", PUBLISHED.resolve("trades.xsd"))).isZero();

        for (String file : List.of("journal.xsd", "parts/stamp.xsd", "examples/journal.xml", "trades.xsd")) {
            assertThat(root.resolve("schemas/my-test").resolve(file)).hasSameBinaryContentAs(PUBLISHED.resolve(file));
        }
        for (String pom : List.of("pom.xml", "modules/bom/pom.xml", "modules/cli/pom.xml", "modules/my-test/pom.xml")) {
            assertThat(root.resolve(pom)).content(UTF_8).containsOnlyOnce(">esep-my-test<");
        }
        assertThat(root.resolve("pom.xml")).content(UTF_8).containsOnlyOnce("<module>modules/my-test</module>");
        Map<Path, String> before = files();
        assertThat(add("my-test", PUBLISHED.resolve("trades.xsd"))).isZero();
        assertThat(files()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<xs:element name='A'><xs:complexType mixed='true'/></xs:element>|new.xsd:2: mixed content",
                "<xs:element name='A'><xs:complexType><xs:sequence><xs:element ref='A' minOccurs='0'/></xs:sequence></xs:complexType></xs:element>|new.xsd:2: a block may not contain itself",
                "<xs:element name='A'><xs:complexType/></xs:element><xs:element name='B'><xs:complexType/></xs:element>|nothing refers to A, B",
                "<xs:element name='PP61B'><xs:complexType/></xs:element>|cannot be told apart",
                "<xs:include schemaLocation='gone.xsd'/>|new.xsd:2: an include must be",
                "<xs:simpleType name='A'><xs:restriction base='xs:int'/></xs:simpleType>|no XSD here has a global element",
                "<xs:element|new.xsd:3"
            })
    void aSchemaThatCannotBeUsedChangesNothing(String content, String reason) throws IOException {
        Map<Path, String> before = files();
        assertThat(add("new", download(content))).isOne();
        assertThat(said.toString()).contains(reason, "Nothing was changed.");
        assertThat(files()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cli",
                "Bank",
                "../up",
                "generator",
                "generator-core",
                "maven-plugin",
                "gate",
                "benchmarks",
                "unpublished",
                "parent",
                "shared"
            })
    void refusesANameThatIsTakenOrUnfit(String name) throws IOException {
        Map<Path, String> before = files();
        assertThat(add(name, PUBLISHED.resolve("trades.xsd"))).isOne();
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void refusesAnInvalidExampleAndAnotherVersionOfAFile() throws IOException {
        assertThat(add("my-test", PUBLISHED.resolve("trades.xsd"), "--example", PUBLISHED.resolve("examples/fees.xml")))
                .isOne();
        assertThat(said.toString()).contains("fees.xml:3: the example is not valid");

        assertThat(add("my-test", download("<xs:element name='A'><xs:complexType/></xs:element>")))
                .isZero();
        assertThat(add("my-test", download("<xs:element name='B'><xs:complexType/></xs:element>")))
                .isOne();
        assertThat(root.resolve("schemas/my-test/new.xsd")).content(UTF_8).contains("'A'", "\r\n");
    }
}

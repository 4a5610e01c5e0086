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
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.support.SchemaTables;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.check.BuildWithoutMaven;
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
                "<xs:element name='A' type='Gone'/>|Gone is used here, and no file declares it",
                "<xs:import namespace='urn:b' schemaLocation='http://example.invalid/b.xsd'/>|--imports DIR, a folder with the XSD of urn:b",
                "<xs:element name='A'><xs:complexType><xs:assert test='1'/></xs:complexType></xs:element>|XSD 1.1",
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
        assertThat(said.toString()).contains("fees.xml:2: the example is not valid");

        assertThat(add("my-test", download("<xs:element name='A'><xs:complexType/></xs:element>")))
                .isZero();
        assertThat(add("my-test", download("<xs:element name='B'><xs:complexType/></xs:element>")))
                .isOne();
        assertThat(root.resolve("schemas/my-test/new.xsd")).content(UTF_8).contains("'A'", "\r\n");
    }

    private static String rows(String root, String row, String type) {
        return "<xs:element name='%s'><xs:complexType><xs:sequence><xs:element name='Id' type='xs:string'/><xs:element name='%s' minOccurs='0' maxOccurs='unbounded'><xs:complexType><xs:attribute name='Sum' type='%s'/></xs:complexType></xs:element></xs:sequence></xs:complexType></xs:element>"
                .formatted(root, row, type);
    }

    private Path xsd(String name, String attributes, String content) throws IOException {
        Path file = downloads.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(
                file,
                "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' " + attributes + ">" + content
                        + "</xs:schema>");
    }

    /** Takes the module through xjc and the compiler, with its examples. */
    private Formats built() throws IOException {
        var build =
                new BuildWithoutMaven(root, root.resolve("bindings"), Files.createTempDirectory(downloads, "build"));
        build.run(List.of(SchemaModule.read(root.resolve("schemas"), "new")));
        assertThat(build.mistakes()).isEmpty();
        return Formats.of(build.formatsByModule().get("new"));
    }

    private static List<String> said(Formats formats, String document) throws IOException {
        Validation validation = formats.validate(Input.of(document.getBytes(UTF_8)));
        return Stream.concat(
                        Stream.ofNullable(validation.formatId()),
                        validation.findings().stream().map(Finding::toString))
                .toList();
    }

    @Test
    void lookAlikesStandSideBySideAndAFileThatFitsBothNeedsItsFormatNamed() throws IOException {
        for (String version : List.of("v2024 xs:int 1", "v2025 xs:date 2025-01-01")) {
            String[] parts = version.split(" ", -1);
            Path example = Files.writeString(
                    downloads.resolve(parts[0] + ".xml"), "<R><Id/><Row Sum='" + parts[2] + "'/></R>");
            assertThat(add("new", xsd(parts[0] + ".xsd", "", rows("R", "Row", parts[1])), "--example", example))
                    .as(said::toString)
                    .isZero();
        }
        assertThat(said.toString()).contains("may not tell v2025 from v2024");
        assertThat(add("new", xsd("answer.xsd", "", rows("R", "Answer", "xs:int"))))
                .isZero();
        Formats formats = built();
        for (int rows : List.of(1, 100_000)) {
            String file = "<R><Id/>" + "<Row Sum='1'/>".repeat(rows) + "</R>";
            assertThat(said(formats, file))
                    .singleElement()
                    .asString()
                    .contains("AMBIGUOUS-FORMAT", ": v2024, v2025. Name one with --format");
            assertThat(said(formats.only("v2024"), file)).containsExactly("v2024");
            assertThat(said(formats.preferring("v2024"), file)).containsExactly("v2024");
        }
        assertThat(said(formats, "<R><Id/><Answer/></R>")).containsExactly("answer");
        assertThat(said(formats.preferring("v2025"), "<R><Id/><Answer/></R>")).containsExactly("answer");
        assertThat(said(formats, "<R><Id/></R>")).singleElement().asString().contains("v2024, v2025, answer");
    }

    @Test
    void eachRootOfAnXsdIsAFormatAndItsMainTableIsChosen() throws IOException {
        Path xsd = xsd(
                "talk.xsd",
                "",
                rows("Ask", "Row", "xs:int")
                        + rows("Tell", "Row", "xs:int")
                                .replace(
                                        "</xs:sequence>",
                                        "<xs:element name='Fee' type='xs:int' maxOccurs='9'/></xs:sequence>"));
        assertThat(add("new", xsd, "--root", "Shout")).isOne();
        assertThat(add("new", xsd, "--root", "Tell", "--main-table", "Id")).isOne();
        assertThat(said.toString()).contains("can be the root: Ask, Tell", "Those are: Row, Fee");
        assertThat(add("new", xsd, "--root", "Ask")).isZero();
        assertThat(add("new", xsd, "--root", "Tell")).isZero();
        assertThat(add("new", xsd, "--root", "Tell", "--main-table", "Fee")).isZero();
        assertThat(root.resolve("schemas/new/published.txt"))
                .content(UTF_8)
                .endsWith("\ntalk.xsd; root=Ask\ntalk.xsd; root=Tell; main-table=Fee\n");
        assertThat(built().all())
                .extracting(format -> format.id() + " "
                        + SchemaTables.of(format.descriptor()).main().name())
                .containsExactly("talk Row", "talk.Tell Fee");
    }

    @Test
    void importsAreFollowedUpwardsAndByNamespaceAndNoFileIsEdited() throws IOException {
        String limited =
                "<xs:simpleType name='%s'><xs:restriction base='xs:int'><xs:maxInclusive value='9'/></xs:restriction></xs:simpleType>";
        xsd("set/common/a.xsd", "targetNamespace='urn:a'", limited.formatted("A"));
        xsd("library/b/part.xsd", "targetNamespace='urn:b'", limited.formatted("B"));
        xsd("library/b/whole.xsd", "targetNamespace='urn:b'", "<xs:include schemaLocation='part.xsd'/>");
        xsd("library/c.xsd", "targetNamespace='http://example.invalid/c'", limited.formatted("C"));
        Path main =
                xsd("set/messages/main.xsd", "xmlns:a='urn:a' xmlns:b='urn:b' xmlns:c='http://example.invalid/c'", """
            <xs:import namespace='urn:a' schemaLocation='../common/a.xsd'/><xs:import namespace='urn:b'/>
            <xs:import namespace='http://example.invalid/c' schemaLocation='gone/c.xsd'/>
            <xs:element name='M'><xs:complexType>
              <xs:attribute name='a' type='a:A'/><xs:attribute name='b' type='b:B'/><xs:attribute name='c' type='c:C'/>
            </xs:complexType></xs:element>""");
        assertThat(add("new", main)).isOne();
        assertThat(add("new", main, "--imports", downloads.resolve("library")))
                .as(said::toString)
                .isZero();
        assertThat(root.resolve("schemas/new/messages/main.xsd")).hasSameBinaryContentAs(main);
        Formats formats = built();
        assertThat(said(formats, "<M a='1' b='2' c='3'/>")).containsExactly("main");
        assertThat(said(formats, "<M a='10' b='20' c='30'/>"))
                .filteredOn(finding -> finding.contains("at most 9"))
                .hasSize(3);
    }
}

package kz.esep.generator.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import kz.esep.generator.diff.Change;
import kz.esep.generator.diff.SchemaDiff;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.testkit.SchemaCopy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicationTest {
    private static final String API = "public int one() { return 1; }";

    @TempDir
    Path folder;

    private SchemaCopy schemas;
    private Releases repository;

    @BeforeEach
    void releaseOneTwoZero() throws IOException {
        schemas = SchemaCopy.into(folder.resolve("schemas"));
        var released = new Released(jars("old", API), SchemaModule.readAll(schemas.root()));
        repository = new Releases() {
            @Override
            public List<Version> versions(String artifactId) {
                // 1.9.0 is an upload that broke off before its BOM.
                return Stream.of("1.0.0", "1.2.0", "1.9.0", "1.2.1-SNAPSHOT")
                        .map(Version::parse)
                        .toList();
            }

            @Override
            public Optional<Version> newestRelease() {
                return Optional.of(Version.parse("1.2.0"));
            }

            @Override
            public Released fetch(Version version) {
                return released;
            }
        };
    }

    private Map<String, Path> jars(String name, String members) throws IOException {
        Path classes = Files.createDirectories(folder.resolve(name));
        Path api =
                Files.writeString(classes.resolve("Api.java"), "package a; public final class Api { " + members + " }");
        Path hidden = Files.writeString(
                classes.resolve("Hidden.java"), "package a.internal; public class Hidden { public int " + name + "; }");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                classes.toString(),
                                api.toString(),
                                hidden.toString()))
                .isZero();
        Path jar = folder.resolve(name + ".jar");
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String file : List.of("a/Api.class", "a/internal/Hidden.class")) {
                zip.putNextEntry(new ZipEntry(file));
                Files.copy(classes.resolve(file), zip);
            }
        }
        return Map.of("lib", jar);
    }

    private String approve(String version, String members) throws IOException {
        return new Publication(
                        repository,
                        Version.parse(version),
                        jars("fresh", members),
                        SchemaModule.readAll(schemas.root()))
                .approve();
    }

    private String approve(String version, Behaviour.Shift... shifts) throws IOException {
        return new Publication(
                        repository,
                        Version.parse(version),
                        jars("fresh", API),
                        SchemaModule.readAll(schemas.root()),
                        (release, old) -> List.of(shifts),
                        Acceptances.in(schemas.root()))
                .approve();
    }

    private void accept(String line) throws IOException {
        Files.writeString(schemas.root().resolve(Acceptances.FILE), "# A comment.\r\n" + line + "\r\n");
    }

    @Test
    void anotherResultNeedsAMajorVersionUnlessExactlyThatOneIsAccepted() throws IOException {
        var shift = new Behaviour.Shift("CNT", "column PRICE", "1 2", "<A PRICE='1'/>\n", "“1”", "“2”");
        String id = shift.change().id();
        assertThatThrownBy(() -> approve("1.3.0", shift))
                .hasMessageContainingAll(
                        "at least 2.0.0",
                        "<A PRICE='1'/>",
                        "| column PRICE | “1” | “2” |",
                        "1.2.1 will do",
                        "| " + id + " | CNT |");
        assertThat(approve("2.0.0", shift)).contains("old results").doesNotContain("Not yet judged");

        accept(id);
        assertThatThrownBy(() -> approve("1.2.1", shift)).hasMessageContaining(Acceptances.FILE + ":2: expected");
        accept("0badc0de " + id);
        assertThatThrownBy(() -> approve("1.2.1", shift)).hasMessageContaining(Acceptances.FILE + ":2: expected");
        accept("0badc0de " + id + " The price was halved by mistake.");
        assertThat(approve("1.2.1", shift)).contains("| The price was halved by mistake. |");
        assertThatThrownBy(() -> approve("1.2.1", new Behaviour.Shift("CNT", "column PRICE", "1 3", "", "“1”", "“3”")))
                .hasMessageContaining("at least 2.0.0");
    }

    @Test
    void aChangeThatNeedsReviewWaitsForItAndABreakCannotBeAccepted() throws IOException {
        schemas.edit("its-csd/pp61b.xsd", "Asia/Almaty", "Asia/Aqtobe");
        List<SchemaModule> released = repository.fetch(Version.parse("1.2.0")).schemas();
        assertThatThrownBy(() -> approve("1.3.0"))
                .hasMessageContainingAll("at least 2.0.0", "needs review", "1.3.0 will do");
        accept(SchemaDiff.between(released, SchemaModule.readAll(schemas.root()))
                        .get(0)
                        .id() + " Both zones have the same time.");
        assertThat(approve("1.3.0")).contains("Both zones have the same time.");

        schemas.edit("its-csd/pp61b.xsd", "<xs:maxLength value=\"128\"/>", "<xs:maxLength value=\"100\"/>");
        accept(SchemaDiff.between(released, SchemaModule.readAll(schemas.root())).stream()
                        .map(Change::id)
                        .collect(joining(" "))
                + " Nobody writes that much.");
        assertThatThrownBy(() -> approve("1.3.0"))
                .hasMessageContaining("at least 2.0.0")
                .hasMessageNotContaining("will do");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mrc|(?s)(name=\"MarginCall\">.*?</xs:annotation>)|$1<xs:sequence><xs:element name='PART' minOccurs='0' maxOccurs='unbounded'>TITLES<xs:complexType/></xs:element></xs:sequence>|a row for each PART",
                "cnt|(?s)>Buy<(.*?)>Sell<|>Sell<$1>Buy<|now names code B",
                "clearing-funds|(?s)<xs:element name=\"RESERVE_TO_RESTORE\"(.*?</xs:element>)|<xs:element name='OTHER'$1$0|has the words of"
            })
    void whatTakesOverRowsATitleOrALabelNeedsReview(String xsd, String old, String added, String reason)
            throws IOException {
        Path file = schemas.root().resolve("kase-clearing/" + xsd + ".xsd");
        String titles = Stream.of("en", "ru", "kk")
                .map(language -> "<xs:documentation xml:lang='" + language + "'>Part</xs:documentation>")
                .collect(joining("", "<xs:annotation>", "</xs:annotation>"));
        Files.writeString(file, Files.readString(file).replaceFirst(old, added.replace("TITLES", titles)));
        assertThatThrownBy(() -> approve("1.3.0", API)).hasMessageContainingAll(reason, "1.3.0 will do");
    }

    @Test
    void aPatchMayAddJavaAndChangeInternals() throws IOException {
        assertThat(approve("1.2.1", API + " public void two() {}")).contains("No format has changed");
    }

    @ParameterizedTest
    @CsvSource({"1.2.0, exists already", "1.9.0, exists already", "1.1.5, at least 1.2.1", "1.3, must look like"})
    void refusesAVersionThatIsTakenOldOrMalformed(String version, String reason) {
        assertThatThrownBy(() -> approve(version, API))
                .isInstanceOf(ReleaseRefused.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anySchemaChangeNeedsAMinorVersion() throws IOException {
        schemas.edit("its-csd/pp61b.xsd", "<xs:maxLength value=\"128\"/>", "<xs:maxLength value=\"200\"/>");
        assertThatThrownBy(() -> approve("1.2.1", API))
                .hasMessageContainingAll("at least 1.3.0", "PP61B/add_info", "128 to 200", "readers");
        assertThat(approve("1.3.0", API)).contains("since 1.2.0", "PP61B/add_info");
    }

    @Test
    void breakingWritersNeedsAMajorVersionUnlessItIsASnapshot() throws IOException {
        schemas.edit("its-csd/pp61b.xsd", "<xs:maxLength value=\"128\"/>", "<xs:maxLength value=\"100\"/>");
        assertThatThrownBy(() -> approve("1.3.0", API)).hasMessageContainingAll("at least 2.0.0", "writers");
        assertThatThrownBy(() -> approve("1.3.0-rc1", API)).hasMessageContaining("at least 2.0.0");
        assertThat(approve("2.0.0", API)).contains("writers");
        assertThat(approve("1.2.1-SNAPSHOT", API)).contains("writers");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "public long one() { return 1; }",
                "int one() { return 1; }",
                "public int one() throws Exception { return 1; }"
            })
    void breakingJavaCallersNeedsAMajorVersion(String members) {
        assertThatThrownBy(() -> approve("1.3.0", members))
                .hasMessageContainingAll("at least 2.0.0", "a.Api.one", "Java callers");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@XmlEnumValue(\"B\") public int buy; @XmlEnumValue(\"S\") public int sell;|@XmlEnumValue(\"S\") public int buy; @XmlEnumValue(\"B\") public int sell;|now stands for S",
                "@XmlAttribute(name = \"DEBIT\") int debit; int credit;|@XmlAttribute(name = \"credit\") int debit; @XmlElement(name = \"DEBIT\") int credit;|now stands for DEBIT",
                "public String isin() { return \"\"; }|public @org.jspecify.annotations.Nullable String isin() { return null; }|may now give null",
                "@XmlElement(name = \"Side\") int side;|@XmlElement(name = \"SIDE\") int side;|''"
            })
    void aMemberThatMeansSomethingElseIsABreak(String before, String after, String expected) throws IOException {
        UnaryOperator<String> qualified = members -> members.replace("@Xml", "@jakarta.xml.bind.annotation.Xml");
        String breaks =
                JavaBreaks.between(jars("before", qualified.apply(before)), jars("after", qualified.apply(after)))
                        .stream()
                        .map(Change::what)
                        .collect(joining("; "));
        assertThat(breaks).matches(expected.isEmpty() ? "" : ".*" + expected + ".*");
    }

    @Test
    void swappingANameWithItsAliasIsMinorOnceAccepted() throws IOException {
        Path xsd = schemas.root().resolve("its-csd/pp61b.xsd");
        Files.writeString(
                xsd,
                Files.readString(xsd)
                        .replace("Counterparty", "counterparty")
                        .replace("alias name=\"counterparty\"", "alias name=\"Counterparty\""));
        assertThatThrownBy(() -> approve("1.3.0", API))
                .hasMessageContainingAll("field renamed from Counterparty", "1.3.0 will do");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"MM.dd.yyyy\"/><e:spelling pattern=\"dd.MM.yyyy|is now read as", "dd.MM.yy|is no longer read"})
    void aSpellingThatChangesWhatADateMeansIsMajor(String spellings, String reason) throws IOException {
        schemas.edit("its-csd/pp61b.xsd", "pattern=\"dd.MM.yyyy", "pattern=\"" + spellings);
        assertThatThrownBy(() -> approve("1.3.0", API)).hasMessageContainingAll("at least 2.0.0", reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"d.M.yyyy", "dd.MM.yyyy[ HH:mm]", "dd.MM.yyyy\"/><e:spelling pattern=\"dd/MM/yyyy"})
    void aWiderSpellingIsMinor(String spellings) throws IOException {
        schemas.edit("its-csd/pp61b.xsd", "pattern=\"dd.MM.yyyy", "pattern=\"" + spellings);
        assertThat(approve("1.3.0", API)).contains("spellings changed");
    }
}

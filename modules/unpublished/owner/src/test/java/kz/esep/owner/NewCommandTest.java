package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.support.DeferredHandler;
import kz.esep.core.support.ReadingListener;
import kz.esep.core.support.SchemaTables;
import kz.esep.core.support.XmlWriter;
import kz.esep.core.table.Tables;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.check.BuildWithoutMaven;
import kz.esep.owner.sample.ExampleValues;
import kz.esep.owner.sample.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewCommandTest {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"));
    private static final LocalDate DAY = LocalDate.of(2024, 6, 14);

    @TempDir
    Path root;

    @TempDir
    Path samples;

    private final StringWriter said = new StringWriter();

    @BeforeEach
    void copyWhatIsEdited() throws IOException {
        for (String file : List.of(
                "pom.xml",
                "modules/bom/pom.xml",
                "modules/cli/pom.xml",
                "schemas/common.xsd",
                "schemas/kase-clearing/types.xsd",
                "schemas/kase-clearing/tnf.xsd",
                "schemas/kase-clearing/examples/tnf.xml")) {
            copy(file);
        }
    }

    private void copy(String file) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.copy(PROJECT.resolve(file), root.resolve(file));
    }

    private int learn(String... documents) throws IOException {
        for (String document : documents) {
            Files.writeString(Files.createTempFile(samples, "sample", ".xml"), document);
        }
        var out = new PrintWriter(said, true);
        return Main.run(
                new Checkout(root), out, out, OutputStream.nullOutputStream(), "new", "fresh", samples.toString());
    }

    /** Takes the module through xjc and the compiler, with its invented examples. */
    private Formats built() throws IOException {
        var build = new BuildWithoutMaven(root, root.resolve("bindings"), Files.createTempDirectory(root, "build"));
        build.run(List.of(SchemaModule.read(root.resolve("schemas"), "fresh")));
        assertThat(build.mistakes()).isEmpty();
        return Formats.of(build.formatsByModule().get("fresh"));
    }

    private static void assertKeepsEveryValue(Formats formats, byte[] document) throws IOException {
        var written = new ByteArrayOutputStream();
        assertThat(formats.stream(Input.of(document), new DeferredHandler<>(format -> new XmlWriter(format, written)))
                        .findings())
                .isEmpty();
        assertThat(values(written.toByteArray())).containsExactlyInAnyOrderElementsOf(values(document));
    }

    private static List<String> values(byte[] document) throws IOException {
        List<String> values = new ArrayList<>();
        Deque<String> path = new ArrayDeque<>();
        ReadingListener.readUnknown(Input.of(document), new ReadingListener() {
            @Override
            public void startUnknown(String name) {
                path.push(name);
            }

            @Override
            public void unknownAttribute(String namespace, String name, String value) {
                strayText(value.isBlank() ? "" : name + "=" + value.strip());
            }

            @Override
            public void strayText(String part) {
                Stream.of(part.strip()).filter(text -> !text.isEmpty()).forEach(text -> values.add(path + text));
            }

            @Override
            public void end() {
                path.pop();
            }
        });
        return values;
    }

    @Test
    void ourOwnReportsAreLearntFromTheirSamplesAndFreshOnesLoseNoValue() throws IOException {
        SchemaModule ours = SchemaModule.read(PROJECT.resolve("schemas"), "kase-clearing");
        List<byte[]> fresh = new ArrayList<>();
        Set<String> ids = Set.of("CNT", "MRC", "RFN", "TNT_Ses1_FIN", "CLEARING_FUNDS");
        try (var build = new QuickBuild()) {
            for (Format<?> format : build.compile(List.of(ours), document -> ids.contains(document.id()))) {
                for (int seed = 1; seed <= 30; seed++) {
                    byte[] sample = Samples.of(format, ExampleValues.of(ours.examples()))
                            .ordinary(seed, DAY)
                            .orElseThrow()
                            .bytes();
                    if (seed <= 20) {
                        Files.write(samples.resolve(format.id() + seed + ".xml"), sample);
                    } else {
                        fresh.add(sample);
                    }
                }
            }
        }
        assertThat(learn(Files.readString(PROJECT.resolve("schemas/kase-clearing/examples/tnf.xml"))))
                .as(said::toString)
                .isZero();
        assertThat(said.toString()).contains("is passed over: it is a TNF");
        Formats formats = built();
        assertThat(formats.all()).extracting(Format::id).containsExactlyInAnyOrderElementsOf(ids);
        for (byte[] sample : fresh) {
            assertKeepsEveryValue(formats, sample);
        }
        assertThat(root.resolve("schemas/fresh/cnt.xsd"))
                .content(UTF_8)
                .contains("name=\"FIRM\" type=\"FirmCode\"", "<xs:complexType name=\"CntRecords\">", "CNT-A1");
        Tables tables =
                SchemaTables.of(formats.find("TNT_Ses1_FIN").orElseThrow().descriptor());
        assertThat(tables.mayHaveOthers())
                .as("a block at two depths is in the one table")
                .isFalse();
        assertThat(root.resolve("modules/cli/pom.xml")).content(UTF_8).contains("esep-fresh");
    }

    @Test
    void theNextDaysFilePassesAndNoValueOfAClientIsKept() throws IOException {
        String day = """
                <r:Repo xmlns:r="urn:example:repo" Day="2024-06-14"><r:Client>Zhetysu Agro</r:Client>%s<Note>Unseen words</Note>
                  <s:Seal xmlns:s="urn:example:seal"><s:By>Sealer</s:By></s:Seal></r:Repo>""";
        String deal =
                "<r:Deal No='%s'><r:No>7</r:No><r:Amt Ccy='KZT'>%s</r:Amt><r:Fee Ccy='USD'>1</r:Fee><r:Party><r:Party Name='Secret Holder'/></r:Party></r:Deal>";
        assertThat(learn(day.formatted(deal.formatted("4444", "918273")), day.formatted("")))
                .as(said::toString)
                .isZero();
        Formats formats = built();
        assertKeepsEveryValue(
                formats,
                day.formatted(deal.formatted("0042", "-12,350") + deal.formatted("A/1", ""))
                        .replace("2024-06-14", "15.06.2024 10:00")
                        .getBytes(UTF_8));
        try (Stream<Path> files = Files.walk(root.resolve("schemas/fresh"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSize(2)
                    .allSatisfy(file -> assertThat(file)
                            .content(UTF_8)
                            .doesNotContain("Zhetysu", "Unseen", "Sealer", "4444", "918273", "Secret"));
        }
    }

    @Test
    void aCommonTypeIsTakenOnlyIfItKeepsEveryValue() throws IOException {
        assertThat(learn(
                        "<KASE_DOC><HEAD NO='1'/><NEW><ROW FIRM='ALTYN' CURRENCY_ID='kzt' ISIN='a text that is longer than an ISIN'/></NEW></KASE_DOC>",
                        "<KASE_DOC><HEAD NO='2'/><NEW/></KASE_DOC>",
                        "<KASE_DOC><OTHER><B><X/><Y/></B><A N='1'/><B><Y/><X/></B></OTHER></KASE_DOC>"))
                .as(said::toString)
                .isZero();
        assertThat(built().all()).extracting(Format::id).containsExactlyInAnyOrder("NEW", "OTHER");
        assertThat(root.resolve("schemas/fresh/new.xsd"))
                .content(UTF_8)
                .contains(
                        "\"FIRM\" type=\"FirmCode\"", "\"CURRENCY_ID\" type=\"Text256\"", "\"ISIN\" type=\"Text256\"");
        assertThat(root.resolve("schemas/fresh/other.xsd")).content(UTF_8).contains("<xs:choice", "<xs:all>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Deals><Deal><Sym>A</Sym><Qty>1</Qty></Deal><Deal><Qty>2</Qty><Sym>B</Sym></Deal></Deals>",
                "<Rates><Rate Ccy='USD'>450.10</Rate><Rate Ccy='EUR'>480.20</Rate></Rates>"
            })
    void theOnlyListIsTheMainTableAndKeepsItsValues(String sample) throws IOException {
        assertThat(learn(sample)).as(said::toString).isZero();
        Formats formats = built();
        assertKeepsEveryValue(formats, sample.getBytes(UTF_8));
        assertThat(SchemaTables.of(formats.all().get(0).descriptor())
                        .main()
                        .place()
                        .path())
                .matches(".*/(Deal|Rate)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    <Pdu xmlns='urn:pdu'><A/><B/><C/><Document xmlns='urn:bank:note.01'><Row N='1'/></Document></Pdu> | note.01
    <Soap xmlns='urn:soap'><Body><Fees xmlns='urn:fees'><Fee N='1'/><Fee N='2'/></Fees></Body></Soap> | Fees
    <Mail><To/><KASE_DOC><NEW><ROW N='1'/></NEW></KASE_DOC></Mail> | NEW
    """)
    void aWrappedSampleGivesTheFormatOfItsDocument(String sample, String id) throws IOException {
        assertThat(learn(sample)).as(said::toString).isZero();
        assertThat(built().validate(Input.of(sample.getBytes(UTF_8))).formatId())
                .isEqualTo(id);
    }

    @Test
    void aSharedRootTakesFurtherBodiesButNoHeaderAlone() throws IOException {
        String message = "<Msg xmlns='urn:msg'><Head N='1'/>%s</Msg>";
        assertThat(learn(message.formatted("<Pos><P N='1'/></Pos>"), message.formatted("<Mov><M N='1'/></Mov>")))
                .isZero();
        assertThat(learn(message.formatted("<Fee><F N='1'/></Fee>")))
                .as(said::toString)
                .isZero();
        assertThat(learn(message.formatted(""))).isOne();
        assertThat(said.toString()).contains("has no body to learn from");
        assertThat(built().all()).extracting(Format::id).containsExactlyInAnyOrder("Pos", "Mov", "Fee");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<A><B></A>", "plain words", "<KASE_DOC/>", "<!DOCTYPE A><A/>"})
    void oneSampleThatCannotBeReadChangesNothing(String broken) throws IOException {
        assertThat(learn("<Fine><Row A='1'/></Fine>", broken)).isOne();
        assertThat(root.resolve("schemas/fresh")).doesNotExist();
        assertThat(root.resolve("pom.xml")).hasSameBinaryContentAs(PROJECT.resolve("pom.xml"));
    }
}

package kz.esep.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.testkit.Sample;
import kz.esep.testkit.SchemaCopy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An owner edits an XSD over an archive that is in use. */
class SchemaEditTest extends OnBothDatabases {
    private static final String XSD = "kase-clearing/cnt.xsd";
    private static final String SIDE = "<xs:attribute name=\"BUY_SELL\"";
    private static final String TITLES = Stream.of("en", "ru", "kk")
            .map(language -> "<xs:documentation xml:lang='" + language + "'>Added</xs:documentation>")
            .collect(joining("", "<xs:annotation>", "</xs:annotation>"));

    private SchemaCopy schemas;

    @BeforeEach
    void copyTheSchemas() throws IOException {
        schemas = SchemaCopy.into(folder.resolve("schemas"));
    }

    private Archive edited(String module) throws IOException {
        return archive.withFormats(Formats.of(SchemaModule.read(schemas.root(), module).documents().stream()
                .<Format<?>>map(document -> ExampleCheck.format(document, List.of()))
                .toList()));
    }

    @Test
    void newFieldsAndBlocksAreFilledFromTheKeptFilesAndAUsersViewSurvives() throws IOException, SQLException {
        load(CNT.with(" BUY_SELL=", " FEE='1.50' BUY_SELL=")
                .with("<SETTLE ", "<NOTE TEXT_OF='a'/><NOTE TEXT_OF='b'/><SETTLE "));
        sql("CREATE VIEW mine AS SELECT trade_no, amount FROM cnt");
        schemas.edit(XSD, SIDE, "<xs:attribute name='FEE' type='Money'>" + TITLES + "</xs:attribute>" + SIDE);
        schemas.edit(
                XSD,
                "<xs:element name=\"SETTLE\"",
                "<xs:element name='NOTE' minOccurs='0' maxOccurs='unbounded'>" + TITLES
                        + "<xs:complexType><xs:attribute name='TEXT_OF' type='FirmCode'>" + TITLES
                        + "</xs:attribute></xs:complexType></xs:element><xs:element name=\"SETTLE\"");
        schemas.edit("common.xsd", "fractionDigits value=\"2\"", "fractionDigits value=\"3\"");
        Archive older = archive;
        archive = edited("kase-clearing");

        assertThat(archive.prepare()).extracting(Loaded::outcome).containsExactly(Loaded.Outcome.READ_AGAIN);
        assertThat(sql("SELECT fee, \"records#\" FROM cnt WHERE fee IS NOT NULL"))
                .containsExactly("1.500|1");
        assertThat(sql("SELECT parent_no, text_of FROM cnt_note ORDER BY row_no"))
                .containsExactly("1|a", "1|b");
        assertThat(sql("SELECT * FROM mine")).hasSize(4).contains("4100000001|205500.000");
        assertThat(archive.prepare()).isEmpty();

        assertThatThrownBy(older::prepare).hasMessageContaining("newer schema");
        assertThat(older.day(DAY).reports()).hasSize(1);
        older.rebuild(loaded -> {});
        assertThat(sql("SELECT fee FROM cnt")).containsExactly("", "", "", "");
    }

    @Test
    void aColumnIsWidenedUnderAUsersViewsAndRights() throws IOException, SQLException {
        load(CNT);
        sql("CREATE VIEW mine AS SELECT tradedate FROM cnt");
        sql("CREATE VIEW over_mine AS SELECT count(*) AS trades FROM mine");
        if (database == Database.POSTGRESQL) {
            sql("GRANT SELECT ON cnt, mine TO pg_monitor; COMMENT ON VIEW mine IS 'Ours'");
        }
        schemas.edit(XSD, "name=\"TRADEDATE\" type=\"ReportDate\"", "name=\"TRADEDATE\" type=\"ReportDateTime\"");
        archive = edited("kase-clearing");
        load(CNT.set("TRADEDATE", "2024-06-12T10:20:30"));

        assertThat(sql("SELECT * FROM mine")).anyMatch(value -> value.endsWith("10:20:30"));
        assertThat(sql("SELECT * FROM over_mine")).containsExactly("4");
        if (database == Database.POSTGRESQL) {
            assertThat(
                            sql(
                                    "SELECT has_table_privilege('pg_monitor', 'cnt', 'SELECT'), has_table_privilege('pg_monitor', 'mine', 'SELECT'), obj_description('mine'::regclass)"))
                    .containsExactly("t|t|Ours");
        }
    }

    @Test
    void aReportThatTheNewSchemaRefusesKeepsItsRows() throws IOException, SQLException {
        load(CNT);
        schemas.edit(
                XSD, SIDE, "<xs:attribute name='FEE' type='Money' use='required'>" + TITLES + "</xs:attribute>" + SIDE);
        archive = edited("kase-clearing");

        assertThat(archive.prepare()).extracting(Loaded::outcome).containsExactly(Loaded.Outcome.FAILED);
        assertThat(archive.prepare()).isEmpty();
        assertThat(sql("SELECT count(*) FROM cnt")).containsExactly("4");
    }

    @Test
    void aRefusedFileCountsOnceItsFormatIsKnown() throws IOException, SQLException {
        Archive all = archive;
        archive = edited("its-csd");
        assertThat(load(CNT).outcome()).isEqualTo(Loaded.Outcome.REFUSED);

        all.rebuild(loaded -> assertThat(loaded.outcome()).isEqualTo(Loaded.Outcome.NEW));
        assertThat(sql("SELECT DISTINCT report_id FROM cnt")).containsExactly("1");
    }

    @Test
    void longNamesAndThousandsOfFieldsFitPostgresql() throws IOException, SQLException {
        String name = "ӨтеҰзынӨрістіңАтауыСоңындаҒанаӨзгереді_БұлАлпысҮшБайттанАсады";
        List<String> fields = Stream.concat(
                        Stream.of(name + "1", name + "2", "Day", "day"),
                        IntStream.range(0, 1700).mapToObj(i -> "F" + i))
                .toList();
        Path module = Files.createDirectories(schemas.root().resolve("big"));
        Files.writeString(module.resolve("published.txt"), "");
        Files.writeString(
                module.resolve("big.xsd"),
                fields.stream()
                        .map(field -> "<xs:element name='" + field + "' type='xs:string'/>")
                        .collect(joining(
                                "",
                                "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='Big'><xs:complexType><xs:sequence>",
                                "</xs:sequence></xs:complexType></xs:element></xs:schema>")));
        archive = edited("big");

        Loaded loaded = load(new Sample(
                "big.xml",
                IntStream.range(0, fields.size())
                        .mapToObj(i -> "<" + fields.get(i) + ">twenty letters, " + i + "</" + fields.get(i) + ">")
                        .collect(joining("", "<Big>", "</Big>"))));

        assertThat(loaded.findings()).extracting(Finding::rule).containsExactly("COLUMNS-LEFT-OUT");
        List<List<String>> view = table("SELECT * FROM big");
        assertThat(view.get(0))
                .hasSize(1600)
                .doesNotHaveDuplicates()
                .allMatch(column -> column.getBytes(UTF_8).length <= 63);
        assertThat(view.get(1))
                .startsWith("big", "twenty letters, 0", "twenty letters, 1")
                .endsWith("2024-06-14", "1");
        assertThat(sql("SELECT f1699 FROM big_document_6")).containsExactly("twenty letters, 1703");
    }
}

package kz.esep.constructs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Definition;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaModule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After an addition to CNT and the advice of the build, an old file gives its old results. */
class AdditionsTest {
    private static final Path PROJECT = Path.of(System.getProperty("esep.root"), "schemas");
    private static final String QUALIFIED = "<e:traits>qualified</e:traits>";

    private record Uncompiled(Descriptor descriptor, String id, String root, String schema, List<Check> checks)
            implements Definition {
        @Override
        public InputStream open(String file) throws IOException {
            return new FileInputStream(file);
        }
    }

    @TempDir
    Path root;

    private String page;
    private List<String> rows;

    @BeforeEach
    void copy() throws IOException {
        try (Stream<Path> files = Files.walk(PROJECT)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, root.resolve(PROJECT.relativize(file).toString()));
            }
        }
        Path example = root.resolve("kase-clearing/examples/cnt.xml");
        Files.writeString(example, Files.readString(example).replaceFirst("\"KZT\"", "\"USD\""));
        page = export(Export.to(Target.HTML));
        rows = export(Export.to(Target.CSV)).lines().toList();
    }

    private void edit(String old, String replacement) throws IOException {
        Path xsd = root.resolve("kase-clearing/cnt.xsd");
        assertThat(Files.readString(xsd)).contains(old);
        Files.writeString(xsd, Files.readString(xsd).replace(old, replacement));
    }

    private void addAfterAll(String type, String name) throws IOException {
        String xsd = Files.readString(root.resolve("kase-clearing/cnt.xsd"));
        int start = xsd.indexOf("<xs:complexType name=\"" + type + "\"");
        String declaration = xsd.substring(start, xsd.indexOf("</xs:complexType>", start));
        String titles = Stream.of("en", "ru", "kk")
                .map(tag -> "<xs:documentation xml:lang='" + tag + "'>New</xs:documentation>")
                .collect(joining());
        edit(
                declaration,
                declaration + "<xs:attribute name='" + name + "' type='Money'><xs:annotation>" + titles
                        + "<xs:appinfo><!--advice--></xs:appinfo></xs:annotation></xs:attribute>");
    }

    private String export(Export export) throws IOException {
        Document cnt = SchemaModule.read(root, "kase-clearing").documents().stream()
                .filter(document -> document.id().equals("CNT"))
                .findFirst()
                .orElseThrow();
        var definition = new Uncompiled(
                cnt.descriptor(),
                cnt.id(),
                cnt.descriptor().root(),
                cnt.file().toUri().getPath(),
                List.of());
        var out = new ByteArrayOutputStream();
        export.withFormats(Formats.of(List.of(Format.of(definition, Object.class))))
                .convert(Input.of(cnt.example()), out)
                .orElseThrow();
        return out.toString(UTF_8);
    }

    private void assertOldRowsAndAnEmptyColumn(String name) throws IOException {
        List<String> now = export(Export.to(Target.CSV)).lines().toList();
        int column = List.of(now.get(0).split(",", -1)).indexOf(name);
        assertThat(column).isPositive();
        assertThat(now)
                .map(row -> row.replaceFirst(
                        "^((?:(?:\"(?:[^\"]|\"\")*\"|[^,\"]*),){" + column + "})(?:" + name + ")?,", "$1"))
                .isEqualTo(rows);
    }

    private static String closingTotals(String page) {
        return page.substring(page.lastIndexOf("<h2"));
    }

    @Test
    void anAmountOfTheFirmLeavesTheTradeItsColumn() throws IOException {
        addAfterAll("CntFirm", "AMOUNT");
        assertThatThrownBy(() -> export(Export.to(Target.CSV))).hasMessageContainingAll("the column AMOUNT", QUALIFIED);
        edit("<!--advice-->", QUALIFIED);

        assertOldRowsAndAnEmptyColumn("FIRM.AMOUNT");
        assertThat(export(Export.to(Target.HTML))).isEqualTo(page);
    }

    @Test
    void aCurrencyOfTheTradeLeavesTheTotalsApart() throws IOException {
        addAfterAll("Trade", "CURRENCY_ID");
        assertThatThrownBy(() -> export(Export.to(Target.CSV)))
                .hasMessageContainingAll("CURRENCY/CURRENCY_ID for /CNT/FIRM/BOARD/CURRENCY/CURRENCY_ID", QUALIFIED);
        edit("<!--advice-->", QUALIFIED);
        edit("per=\"CURRENCY_ID", "per=\"CURRENCY/CURRENCY_ID");

        assertOldRowsAndAnEmptyColumn("RECORDS.CURRENCY_ID");
        assertThat(closingTotals(export(Export.to(Target.HTML))))
                .isEqualTo(closingTotals(page))
                .contains("KZT", "USD");
    }

    @Test
    void aQualifiedListInsideTheRowsLeavesThemRowsOfThePage() throws IOException {
        Path xsd = root.resolve("kase-clearing/cnt.xsd");
        String titles = Stream.of("en", "ru", "kk")
                .map(tag -> "<xs:documentation xml:lang='" + tag + "'>New</xs:documentation>")
                .collect(joining());
        // Without the mark, the innermost block is the row.
        edit("table-row", "");
        String plain = export(Export.to(Target.HTML));
        Files.writeString(
                xsd,
                Files.readString(xsd)
                        .replaceFirst(
                                "(?s)<xs:complexType name=\"Settlement\">.*?</xs:annotation>",
                                "$0<xs:sequence><xs:element name='NOTE' minOccurs='0' maxOccurs='unbounded'><xs:annotation>"
                                        + titles + "<xs:appinfo>" + QUALIFIED
                                        + "</xs:appinfo></xs:annotation><xs:complexType/></xs:element></xs:sequence>"));
        assertThat(xsd).content(UTF_8).contains("NOTE");
        assertThat(export(Export.to(Target.HTML))).isEqualTo(plain);
    }

    @Test
    void aNewListLeavesAnOldTableItsName() throws IOException {
        String trades = export(Export.to(Target.CSV).withTable("records"));
        String board = "<xs:element name=\"BOARD\"";
        edit(
                board,
                "<xs:element name='RECORDS' type='Settlement' minOccurs='0' maxOccurs='9'><xs:annotation><xs:appinfo>"
                        + "<!--advice--></xs:appinfo></xs:annotation></xs:element>" + board);
        assertThatThrownBy(() -> export(Export.to(Target.CSV)))
                .hasMessageContainingAll("tables of one name", "could each lead to the main table");
        edit("<!--advice-->", QUALIFIED);

        assertThat(export(Export.to(Target.CSV).withTable("records"))).isEqualTo(trades);
        assertThat(export(Export.to(Target.CSV)).lines())
                .map(row -> row.replaceFirst(",(FIRM#|\\d+)$", ""))
                .isEqualTo(rows);
    }
}

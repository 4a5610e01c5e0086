package kz.esep.generator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.sun.tools.xjc.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.testkit.SchemaCopy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An addition captures nothing: the build fails at the line, and its advice works. */
class NamesTest {
    private static final Path BINDINGS = Path.of(System.getProperty("esep.root"), "bindings");
    private static final String CNT = "kase-clearing/cnt.xsd";
    private static final String XML24 = "kase-derivatives/xml24.xsd";
    private static final String IN_TRADE = "<xs:attribute name=\"BUY_SELL\"";
    private static final String IN_FIRM = "<xs:attribute name=\"FIRM_NAME\"";
    private static final String BEFORE_SETTLE = "<xs:element name=\"SETTLE\"";
    private static final String IN_ORDER = "<xs:element name=\"FIRMCODE\"";
    private static final String SIDES = "<xs:enumeration value=\"B\"";
    private static final String QUALIFIED = "<e:traits>qualified</e:traits>";

    @TempDir
    Path folder;

    private SchemaCopy schemas;

    @BeforeEach
    void copy() throws IOException {
        schemas = SchemaCopy.into(folder.resolve("schemas"));
        for (String module : new String[] {"kase-clearing.xjb", "kase-derivatives.xjb"}) {
            Files.copy(BINDINGS.resolve(module), folder.resolve(module));
        }
    }

    private static String titled(String title, String appinfo) {
        return Stream.of("en", "ru", "kk")
                .map(tag -> "<xs:documentation xml:lang='" + tag + "'>" + title + "</xs:documentation>")
                .collect(joining("", "<xs:annotation>", "<xs:appinfo>" + appinfo + "</xs:appinfo></xs:annotation>"));
    }

    private static String attribute(String name, String appinfo) {
        return "<xs:attribute name='" + name + "' type='xs:date'>" + titled("New", appinfo) + "</xs:attribute>";
    }

    private static String element(String name, String title, String appinfo) {
        return "<xs:element name='" + name + "' type='xs:date' minOccurs='0'>" + titled(title, appinfo)
                + "</xs:element>";
    }

    private static String block(String name, String most, String appinfo, String attributes) {
        return "<xs:element name='" + name + "' minOccurs='0' maxOccurs='" + most + "'>" + titled("Block", appinfo)
                + "<xs:complexType>" + attributes + "</xs:complexType></xs:element>";
    }

    private static String code(String value, String appinfo) {
        return "<xs:enumeration value='" + value + "'>" + titled("New", appinfo) + "</xs:enumeration>";
    }

    private int add(String file, String anchor, String declaration) throws IOException {
        return schemas.edit(file, anchor, declaration + anchor);
    }

    private ModuleOutput build(String file) throws IOException {
        String module = file.substring(0, file.indexOf('/'));
        return ModuleOutput.of(SchemaModule.read(schemas.root(), module), "")
                .checkedAgainst(folder.resolve(module + ".xjb"));
    }

    private Descriptor format(String module, String id) throws IOException {
        return SchemaModule.read(schemas.root(), module).documents().stream()
                .map(Document::descriptor)
                .filter(format -> format.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private void assertRefused(String file, String... expected) {
        assertThatThrownBy(() -> build(file))
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll(expected);
    }

    /** Each declaration has %s where the advice goes. */
    static Stream<Arguments> newcomers() {
        return Stream.of(
                arguments(CNT, IN_FIRM, attribute("AMOUNT", "%s"), "would both be the column AMOUNT"),
                arguments(
                        CNT,
                        BEFORE_SETTLE,
                        block("FEE", "9", "%s", attribute("FIRM_NAME", "")),
                        "the column FIRM_NAME"),
                arguments(CNT, BEFORE_SETTLE, block("BOARD", "9", "%s", ""), "tables of one name"),
                arguments(
                        "kase-clearing/mrc.xsd",
                        BEFORE_SETTLE,
                        block("FEE", "9", "%s", attribute("DUE", "")),
                        "could each lead to the main table"),
                arguments(CNT, IN_TRADE, attribute("Price", "%s"), "differ only in letter case"),
                arguments(CNT, IN_TRADE, attribute("SETTLE", "%s"), "JSON key"),
                arguments(CNT, IN_TRADE, attribute("TRADE-NO", "%s"), "would share a Java name"),
                arguments(CNT, IN_TRADE, attribute("class", "") + attribute("clazz", "%s"), "would share a Java name"),
                arguments(XML24, IN_ORDER, element("SUM", "Amount", "%s"), "in a table of orders the heading"));
    }

    @ParameterizedTest
    @MethodSource("newcomers")
    void aNewcomerMustBeQualified(String file, String anchor, String declaration, String expected) throws IOException {
        int line = add(file, anchor, declaration.formatted(""));
        assertRefused(file, ".xsd:" + line + ": ", expected, QUALIFIED);
        schemas.edit(file, declaration.formatted(""), declaration.formatted(QUALIFIED));
        build(file);
    }

    @Test
    void aTotalAsksForAPathThatHoldsAtBothDepths() throws IOException {
        String file = "kase-clearing/tnt-types.xsd";
        add(file, "<xs:attribute name=\"DEBIT_Y0\"", attribute("SECURITY_ID", QUALIFIED));
        String total = "per=\"POSITION_TYPE CURRENCY_ID SECURITY_ID\"";
        assertRefused(
                file, ".xsd:" + schemas.edit(file, total, total), "./SECURITY_ID for", "SECURITY/SECURITY_ID for");
        for (int i = 0; i < 2; i++) {
            schemas.edit(file, total, total.replace("SECURITY_ID", "SECURITY/SECURITY_ID"));
        }
        build(file);
    }

    @Test
    void theNamesOfAnOrderAskForAPathAndKeepTheirFields() throws IOException {
        Descriptor before = format("kase-derivatives", "XML24");
        add(XML24, IN_ORDER, block("AGENT", "1", QUALIFIED, attribute("NUMBER", "")));
        assertRefused(XML24, "NUMBER in e:fileName", "NUMBER in e:numbering", "./NUMBER for", "./AGENT/NUMBER for");
        schemas.edit(XML24, "{NUMBER}.xml\"", "{./NUMBER}.xml\"");
        schemas.edit(XML24, "number=\"NUMBER\"", "number=\"./NUMBER\"");
        Descriptor after = format("kase-derivatives", "XML24");
        assertThat(after.fileName()).isEqualTo(before.fileName());
        assertThat(after.numbering()).isEqualTo(before.numbering());
        assertThat(after.date()).isEqualTo(before.date()).isNotNull();
    }

    @Test
    void aDateAsksForAPathAndAReleaseIsStillRead() throws IOException {
        String file = "kase-clearing/mrc.xsd";
        add(file, IN_FIRM, attribute("TRADEDATE", QUALIFIED));
        assertRefused(file, "TRADEDATE in e:document", "./TRADEDATE for /MRC/TRADEDATE", "FIRM/TRADEDATE for");
        assertThat(SchemaModule.readReleased(schemas.root()))
                .flatMap(SchemaModule::documents)
                .map(document -> document.descriptor().date())
                .contains("/KASE_DOC/MRC/TRADEDATE");
        schemas.edit(file, "date=\"TRADEDATE\"", "date=\"./TRADEDATE\"");
        assertThat(format("kase-clearing", "MRC").date()).isEqualTo("/KASE_DOC/MRC/TRADEDATE");
    }

    @Test
    void aRulesFieldAsksForAPath() throws IOException {
        String rule = "<e:rule id='X-1' severity='error' field='DAY' test='@DAY'>"
                + Stream.of("en", "ru", "kk")
                        .map(tag -> "<e:message xml:lang='" + tag + "'>No.</e:message>")
                        .collect(joining())
                + "</e:rule>";
        String inner = "<xs:sequence>" + block("INNER", "1", QUALIFIED, attribute("DAY", "")) + "</xs:sequence>";
        int line = add(CNT, BEFORE_SETTLE, block("TERM", "1", rule, inner + attribute("DAY", "")));
        assertRefused(CNT, ".xsd:" + line + ": DAY in e:rule", "./DAY for", "./INNER/DAY for");
        schemas.edit(CNT, "field='DAY'", "field='./DAY'");
        build(CNT);
    }

    static Stream<Arguments> namesThatAreTaken() {
        return Stream.of(
                arguments(CNT, IN_TRADE, attribute("NEW", "<e:alias name='Price'/>"), "also spells PRICE"),
                arguments(CNT, SIDES, code("X", "<e:alias name='b'/>"), "also spells B"),
                arguments(CNT, SIDES, code("Unrecognized", ""), "and for unknown codes"),
                arguments(CNT, BEFORE_SETTLE, block("TRADE", "1", "", ""), "another type is called Trade"));
    }

    @ParameterizedTest
    @MethodSource("namesThatAreTaken")
    void refusesANameThatIsTaken(String file, String anchor, String declaration, String expected) throws IOException {
        assertRefused(file, ".xsd:" + add(file, anchor, declaration) + ": ", expected);
    }

    @Test
    void growingWideAsksWhetherColumnsKeepTheirNames() throws IOException {
        add(
                CNT,
                IN_TRADE,
                IntStream.range(0, 150).mapToObj(n -> attribute("F" + n, "")).collect(joining()));
        assertRefused(CNT, "<e:traits>narrow</e:traits>");
        schemas.edit(
                CNT,
                "type=\"CntReport\"/>",
                "type='CntReport'><xs:annotation><xs:appinfo><e:traits>narrow</e:traits></xs:appinfo></xs:annotation></xs:element>");
        build(CNT);
    }

    @Test
    void aNewCodeRenamesNoConstant() throws Exception {
        int line = add(CNT, SIDES, code("Sell", "") + code("x", "") + code("X", ""));
        assertRefused(CNT, ".xsd:" + line + ": the constant X would stand for x and X");
        String sell = "<j:typesafeEnumMember value=\"S\" name=\"SELL\"/>";
        new SchemaCopy(folder)
                .edit("kase-clearing.xjb", sell, sell + "<j:typesafeEnumMember value='x' name='SMALL_X'/>");
        Path input = folder.resolve("xjc");
        Path sources = folder.resolve("sources");
        build(CNT)
                .writeTo(SchemaModule.read(schemas.root(), "kase-clearing"), sources, input, folder.resolve("classes"));

        Stream<Object> arguments = Stream.of(
                "-quiet",
                "-extension",
                "-Xesep",
                "-encoding",
                "UTF-8",
                "-d",
                sources,
                "-b",
                BINDINGS.resolve("shared.xjb"),
                "-b",
                folder.resolve("kase-clearing.xjb"),
                input.resolve("binding.xsd"));
        assertThat(Driver.run(arguments.map(String::valueOf).toArray(String[]::new), System.err, System.err))
                .isZero();
        assertThat(Files.readString(sources.resolve("kz/esep/kase/clearing/Side.java")))
                .contains(" BUY(\"B\")", " SELL(\"S\")", " SELL_X53656C6C(\"Sell\")", " SMALL_X(\"x\")", " X(\"X\")");
    }
}

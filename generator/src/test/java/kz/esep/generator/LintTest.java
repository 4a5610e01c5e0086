package kz.esep.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.testkit.SchemaCopy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LintTest {
    private static final String CNT = "kase-clearing/cnt.xsd";
    private static final String ANCHOR = "<xs:attribute name=\"BUY_SELL\"";
    private static final String TITLES =
            "<xs:documentation xml:lang='en'>A</xs:documentation><xs:documentation xml:lang='ru'>Б</xs:documentation><xs:documentation xml:lang='kk'>Ә</xs:documentation>";
    private static final String MESSAGES = TITLES.replace("xs:documentation", "e:message");

    @TempDir
    Path folder;

    private static String attribute(String type, String annotation) {
        return "<xs:attribute name='NEW' type='" + type + "'><xs:annotation>" + annotation
                + "</xs:annotation></xs:attribute>";
    }

    private static String annotated(String appinfo) {
        return attribute("Money", TITLES + "<xs:appinfo>" + appinfo + "</xs:appinfo>");
    }

    private static String rule(String id, String test) {
        return annotated("<e:rule id='" + id + "' severity='error' test=\"" + test + "\">" + MESSAGES + "</e:rule>");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("<xs:attribute name='NEW' type='Money'/>", "has no title"),
                arguments(
                        attribute("Money", TITLES.substring(0, TITLES.lastIndexOf("<xs:"))),
                        "missing in the language kk"),
                arguments(attribute("xs:string", TITLES), "unbounded string"),
                arguments(attribute("xs:decimal", TITLES), "unbounded decimal"),
                arguments(attribute("xs:double", TITLES), "double is not supported"),
                arguments(attribute("Nothing", TITLES), "Nothing"),
                arguments(attribute("xs:QName", TITLES), "QName is not supported"),
                arguments("<xs:attribute name='NEW' type='Isin' <", "xs:attribute"),
                arguments(annotated("<e:rool/>"), "wrong annotation"),
                arguments(annotated("<e:traits>shiny</e:traits>"), "wrong annotation"),
                arguments(annotated("<e:spelling pattern='d'/>"), "means nothing on xs:attribute"),
                arguments(annotated("<e:total per='CURENCY_ID'/>"), "CURENCY_ID"),
                arguments(annotated("<e:default value='many'/>"), "not a value"),
                arguments(rule("X-1", ". > 0").replace("'error'", "'fatal'"), "wrong annotation"),
                arguments(rule("CNT-01", ". > 0"), "duplicate rule id CNT-01"),
                arguments(rule("PP61B-01", ". > 0"), "duplicate rule id PP61B-01"),
                arguments(rule("X-1", ". > ../@AMMOUNT"), "no field @AMMOUNT"),
                arguments(rule("X-1", ". > ../@TRADEDATE"), "type mismatch"),
                arguments(rule("X-1", ". + 1"), "type mismatch"),
                arguments(rule("X-1", "../@BUY_SELL = 'BUY'"), "not a code of BUY_SELL"),
                arguments(rule("X-1", ". div 2 > 0"), "division rounds"),
                arguments(rule("X-1", "round(.) > 0"), "no function round"),
                arguments(rule("X-1", "ancestor::GROUP/@X"), "not inside GROUP"),
                arguments(rule("X-1", ". >"), "not XPath"),
                arguments(rule("X-1", ". > 0").replace(">A<", ">{../@NO}<"), "no field @NO"));
    }

    private void generate() throws IOException {
        for (SchemaModule module : SchemaModule.readAll(folder)) {
            ModuleOutput.of(module, "");
        }
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void namesTheFileAndLineOfAMistake(String declaration, String expected) throws IOException {
        int line = SchemaCopy.into(folder).edit(CNT, ANCHOR, declaration + "\n" + ANCHOR);
        assertThatThrownBy(this::generate)
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("cnt.xsd:" + line)
                .hasMessageContaining(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<xs:element name='X'><xs:complexType mixed='true'/></xs:element>|mixed content is not supported",
                "<xs:element name='X'><xs:complexType><xs:anyAttribute/></xs:complexType></xs:element>|xs:anyAttribute is not supported",
                "<xs:choice maxOccurs='9'><xs:element name='X' type='Isin'/><xs:any namespace='urn:x'/></xs:choice>|xs:any that alternates",
                "<xs:element name='X' type='Trade' minOccurs='0'/>|may not contain itself",
                "<xs:element name='X' type='Settlement'><xs:annotation><xs:appinfo><e:traits>main-table</e:traits></xs:appinfo></xs:annotation></xs:element>|main-table marks a repeating block",
                "<xs:element name='X'/>|no type"
            })
    void refusesContentThatThePipelineCannotHandle(String declaration, String expected) throws IOException {
        String anchor = "<xs:element name=\"SETTLE\"";
        int line = SchemaCopy.into(folder).edit(CNT, anchor, declaration + "\n" + anchor);
        assertThatThrownBy(this::generate)
                .hasMessageContaining("cnt.xsd:" + line)
                .hasMessageContaining(expected);
    }

    @Test
    void reportsEveryMistakeOfASharedFileOnce() throws IOException {
        SchemaCopy schemas = SchemaCopy.into(folder);
        schemas.edit("kase-clearing/types.xsd", "<xs:documentation xml:lang=\"ru\">Код фирмы</xs:documentation>", "");
        schemas.edit("kase-clearing/types.xsd", "<xs:documentation xml:lang=\"kk\">Фирма атауы</xs:documentation>", "");
        assertThatThrownBy(this::generate)
                .satisfies(failure -> assertThat(failure.getMessage().lines())
                        .hasSize(2)
                        .allMatch(line -> line.contains("types.xsd:")));
    }

    @Test
    void refusesAnIncludeFromOutsideTheSchemas() throws IOException {
        int line = SchemaCopy.into(folder).edit(CNT, "\"types.xsd\"", "\"../../types.xsd\"");
        assertThatThrownBy(this::generate).hasMessageContaining("cnt.xsd:" + line + ": an include must be");
    }

    @Test
    void refusesASubstitutionGroupAtItsLine() throws IOException {
        String anchor = "<xs:complexType name=\"CntFile\">";
        int line = SchemaCopy.into(folder)
                .edit(CNT, anchor, "<xs:element name='X' substitutionGroup='KASE_DOC'/>\n" + anchor);
        assertThatThrownBy(this::generate)
                .hasMessageContaining("cnt.xsd:" + line + ": a substitution group is not supported");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xs:element name='MRC'><xs:complexType/></xs:element>",
                "<xs:element name='RFN' type='xs:int'/><xs:element name='NEW' type='xs:int'/>"
            })
    void refusesADocumentThatCannotBeToldFromOneInAnotherModule(String content) throws IOException {
        SchemaCopy.into(folder);
        Files.writeString(
                Files.createDirectory(folder.resolve("other")).resolve("new.xsd"),
                "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>\n<xs:element name='KASE_DOC'><xs:complexType><xs:sequence>"
                        + content + "</xs:sequence></xs:complexType></xs:element></xs:schema>");
        assertThatThrownBy(this::generate).hasMessageContainingAll("new.xsd:2", "cannot be told apart");
    }

    @Test
    void aHeaderNeedsNoTitleOnTheEnvelopeAndLeavesTheBodyAsItIs() throws IOException {
        String body = "<xs:element name=\"CNT\"";
        SchemaCopy.into(folder)
                .edit(
                        CNT,
                        body,
                        "<xs:element name='HEAD' minOccurs='0'><xs:annotation>" + TITLES
                                + "</xs:annotation><xs:complexType/></xs:element>" + body);
        generate();
        assertThat(SchemaModule.read(folder, "kase-clearing").documents())
                .filteredOn(document -> document.id().equals("CNT"))
                .singleElement()
                .satisfies(cnt -> {
                    assertThat(cnt.descriptor().body().typeName()).isEqualTo("CntReport");
                    assertThat(cnt.marks()).containsExactly("CNT");
                    assertThat(cnt.rootMembers()).containsExactly("HEAD", "CNT");
                });
    }
}

package kz.esep.behaviour;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.generator.release.Behaviour;
import kz.esep.generator.schema.SchemaModule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits that build. The comparison alone must tell the harmful from the harmless, without the schema diff. */
@Execution(ExecutionMode.CONCURRENT)
class ComparisonTest {
    private static final String CNT = "kase-clearing/cnt.xsd";
    private static final String TYPES = "kase-clearing/types.xsd";
    private static final String XML24 = "kase-derivatives/xml24.xsd";
    private static final String PP61B = "its-csd/pp61b.xsd";

    @TempDir
    Path folder;

    static Stream<Arguments> harmful() {
        return Stream.of(
                arguments("CNT", TYPES, "upper-case", "", "column CURRENCY_ID"),
                arguments("XML24", XML24, "zero-padded", "", "finding BAD-VALUE for a table of orders"),
                arguments("XML24", XML24, "grouped", "", "finding TOO-LONG for a table of orders"),
                arguments("PP61B", PP61B, "CCPSD_DCLIENT_\\{", "CCPSD_DCLIENT-{", "file name"),
                arguments("CNT", CNT, " date=\"[^\"]*\"", " date=\"TRADEDATE\"", "document date"),
                arguments("CNT", CNT, "per=\"CURRENCY_ID ", "per=\"", "totals"),
                arguments("XML24", XML24, "per=\"CURRENCY", "per=\"FIRMCODE", "totals for a table of orders"),
                arguments(
                        "PP61B",
                        PP61B,
                        "default value=\"NEW",
                        "default value=\"CANCEL",
                        "finding PP61B-03 for a table of orders"),
                arguments(
                        "XML24",
                        XML24,
                        "same=\"FIRMCODE BIN",
                        "same=\"FIRMCODE",
                        "finding DUPLICATE for a repeated order"),
                arguments("XML24", XML24, "recurs=\"7", "recurs=\"6", "finding REPEATED-ORDER for a repeated order"),
                arguments(
                        "PP61B",
                        PP61B,
                        "<e:spelling pattern=\"dd",
                        "<e:spelling pattern=\"MM.dd.yyyy\"/>$0",
                        "column settlement_date"),
                arguments("PP61B", PP61B, "<e:alias name=\"counterparty\"/>", "", "finding SPELLING"),
                arguments(
                        "CLEARING_FUNDS",
                        "kase-clearing/clearing-funds.xsd",
                        "(?s)<xs:element name=\"RESERVE_TO_RESTORE\"(.*?</xs:element>)",
                        "<xs:element name='OTHER'$1$0",
                        "column RESERVE_TO_RESTORE"),
                arguments("XML24", XML24, "Asia/Almaty", "Asia/Tokyo", "XML for a table of orders"),
                arguments("PP61B", PP61B, "settlement_date >= today\\(\\)", "true()", "finding PP61B-02"),
                arguments("PP61B", PP61B, "whole-without-decimals", "", "XML"),
                arguments("XML24", XML24, "test=\"iban\\(\\.\\)", "test=\"true()", "finding XML24-04"));
    }

    @ParameterizedTest(name = "{2} to {3}")
    @MethodSource
    void harmful(String format, String file, String old, String replacement, String result) throws IOException {
        List<Behaviour.Shift> shifts =
                new EditedSchemas(folder).edit(file, old, replacement).shifts(format);
        assertThat(shifts).extracting(Behaviour.Shift::result).contains(result);
        assertThat(shifts).allSatisfy(shift -> {
            assertThat(shift.before()).isNotEqualTo(shift.after());
            assertThat(shift.input().lines()).hasSizeLessThan(45);
        });
    }

    @Test
    void aLedgerThatCannotBeOpenedIsNoAgreement() throws IOException {
        try (EsepBuild both = EsepBuild.of(EditedSchemas.releasedFormats(), folder);
                Stream<Path> scratch = Files.list(folder)) {
            Path ledgers = scratch.findFirst().orElseThrow();
            Files.delete(ledgers);
            Files.createFile(ledgers);
            List<SchemaModule> schemas = EditedSchemas.released();
            assertThatThrownBy(() -> Comparison.between(both, schemas, both, schemas, "XML24"::equals))
                    .hasMessageContaining("could not be compared");
        }
    }

    /** The edits are made together, since each comparison takes seconds, and none may show. */
    @ParameterizedTest
    @ValueSource(strings = {"CNT", "PP61B", "XML24"})
    void harmless(String format) throws IOException {
        String titles = Stream.of("en", "ru", "kk")
                .map(language -> "<xs:documentation xml:lang='" + language + "'>New</xs:documentation>")
                .collect(joining("", "<xs:annotation>", "</xs:annotation>"));
        String text =
                "<xs:simpleType><xs:restriction base='xs:string'><xs:maxLength value='9'/></xs:restriction></xs:simpleType>";
        EditedSchemas schemas = new EditedSchemas(folder)
                .edit(CNT, "(?s)(lang=\"en\">)Amount(.*lang=\"en\">)Buy", "$1Sum$2Purchase")
                .edit(
                        CNT,
                        "<xs:attribute name=\"TRADE_NO\"",
                        "<xs:attribute name='CLIENT'>" + titles + text + "</xs:attribute>$0")
                .edit(CNT, "<xs:enumeration value=\"B\"", "<xs:enumeration value='Q'>" + titles + "</xs:enumeration>$0")
                .edit(TYPES, "maxLength value=\"120", "maxLength value=\"200")
                .edit(PP61B, "maxLength value=\"128", "maxLength value=\"200")
                .edit(
                        PP61B,
                        "<xs:element name=\"add_info\"",
                        "<xs:element name='note' minOccurs='0'>" + titles + text + "</xs:element>$0")
                .edit(XML24, " warn=\"true\"", "");
        assertThat(schemas.shifts(format)).isEmpty();
    }
}

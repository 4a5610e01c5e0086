package kz.esep.generator;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.testkit.SchemaCopy;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong {@code e:cancels} fails the build at its line. */
class CancelsAnnotationTest {
    private static final String END = "value=\"CANCEL\"/>";

    @TempDir
    Path folder;

    private void assertRefused(String old, String wrong, int linesBelow, String mistake) throws IOException {
        SchemaCopy schemas = SchemaCopy.into(folder);
        int line = schemas.edit("its-csd/pp61b.xsd", old, wrong) + linesBelow;
        assertThatThrownBy(() -> SchemaModule.read(schemas.root(), "its-csd"))
                .isInstanceOf(SchemaException.class)
                .hasMessageFindingMatch("pp61b.xsd:" + line + "\\b.*" + mistake);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "number=\"related_reference\" | number=\"nowhere\" | nowhere is not a field",
                "number=\"related_reference\" | number=\"security_c\" | every order would be a cancellation",
                "issued=\"related_reference_date\" | issued=\"security_q\" | security_q cannot hold the value of instr_date",
                "value=\"CANCEL\"/> | /> | both field and value",
                "value=\"CANCEL\"/> | value=\"CANCEL\" anew=\"initiator_code\"/> | initiator_code already gets its value"
            })
    void aWrongAttributeIsNamed(String old, String wrong, String mistake) throws IOException {
        assertRefused(old, wrong, 0, mistake);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<e:copy from=\"nowhere\" to=\"add_info\"/> | nowhere is not a field",
                "<e:copy from=\"add_info\" to=\"security_q\"/> | security_q cannot hold the value of add_info",
                "<e:copy from=\"add_info\" to=\"related_reference\"/> | related_reference already gets its value",
                "<e:set field=\"security_q\" value=\"many\"/> | security_q cannot hold the value",
                "<e:set field=\"instr_type\" value=\"NEW\"/> | instr_type already gets its value",
                "<e:set field=\"settlement_type\" value=\"SOON\"/> | is not a code of settlement_type"
            })
    void aWrongCopyOrConstantIsNamed(String wrong, String mistake) throws IOException {
        assertRefused(END, "value=\"CANCEL\">\n" + wrong + "</e:cancels>", 1, mistake);
    }
}

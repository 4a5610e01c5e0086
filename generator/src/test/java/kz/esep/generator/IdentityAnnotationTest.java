package kz.esep.generator;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.testkit.SchemaCopy;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityAnnotationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FIRM/FIRM | nowhere | nowhere is not a field",
                "GROUP/TRADE_ACCOUNT_ID | DEBIT_Y0 | could mean more than one field",
                "session= | sessionField='SESSION_NO' session= | not both",
                "session=\"1\" | session='2' | has the same session",
                "TNT_Ses1_PRE | TNT_Ses1_FIN | replaces none",
                "TNT_Ses1_PRE | TNT_PRE | must be a document of this module",
                "FIRM/FIRM\" account=\"GROUP/TRADE_ACCOUNT_ID | CURRENCY/SETTLE/DEBIT_Y0\" account=\"ISIN | lists beside each other"
            })
    void aWrongIdentityFailsTheBuild(String old, String wrong, String mistake, @TempDir Path folder)
            throws IOException {
        SchemaCopy schemas = SchemaCopy.into(folder);
        schemas.edit("kase-clearing/tnt-ses1-fin.xsd", old, wrong);
        assertThatThrownBy(() -> SchemaModule.read(schemas.root(), "kase-clearing"))
                .hasMessageFindingMatch("tnt-ses1-fin.xsd:\\d+.*" + mistake);
    }
}

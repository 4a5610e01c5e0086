package kz.esep.owner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(ExecutionMode.CONCURRENT)
class CheckCommandTest {

    @TempDir
    Path root;

    private final StringWriter said = new StringWriter();

    @BeforeEach
    void copyTheSchemas() throws IOException {
        Checkouts.copyTo(root);
    }

    private int check() {
        var out = new PrintWriter(said, true);
        return Main.run(new Checkout(root), out, out, OutputStream.nullOutputStream(), "check");
    }

    @Test
    void passesTheProjectsSchemas() {
        assertThat(check()).isZero();
        assertThat(said.toString()).contains("kase-clearing: OK", "its-csd: OK");
    }

    private void edit(String name, String old, String replacement) throws IOException {
        Path file = root.resolve(name);
        assertThat(file).content(ISO_8859_1).contains(old);
        Files.writeString(file, Files.readString(file, ISO_8859_1).replace(old, replacement), ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bindings/kase-derivatives.xjb|j:property|j:propety|kase-derivatives.xjb:5",
                "bindings/kase-derivatives.xjb|model::sequence/FIRMCODE|model::choice/FIRMCODE|kase-derivatives.xjb:6",
                "bindings/shared.xjb|Adapters.OfDate\"|Adapters.OfDay\"|OfDay",
                "schemas/kase-clearing/cnt.xsd|\"Settlement\"|\"KaseClearing\"|kase-clearing",
                "schemas/its-csd/examples/CCPSD_DCLIENT_A2024000017.xml|<security_c>K|<security_c>X|no longer validates: PP61B-",
                "schemas/accepted-changes.txt|# |#\\n|accepted-changes.txt:2: expected the id"
            })
    void refusesWhatWouldFailABuildOrARelease(String name, String old, String replacement, String message)
            throws IOException {
        edit(name, old, replacement.replace("\\n", "\n"));
        assertThat(check()).isOne();
        assertThat(said.toString()).contains(message);
    }

    @Test
    void namesTheCodeThatARenamedGetterBreaksUntilItIsMended() throws IOException {
        Checkouts.copyReconcileTo(root);
        edit("bindings/kase-clearing.xjb", "name=\"side\"", "name=\"direction\"");

        assertThat(check()).isOne();
        assertThat(said.toString()).containsPattern("NettedTrades.java:\\d+: .*getSide");
        assertThat(check()).isOne();
        edit("bindings/kase-clearing.xjb", "name=\"direction\"", "name=\"side\"");
        assertThat(check()).isZero();
        edit("bindings/kase-clearing.xjb", "name=\"BUY\"", "name=\"PURCHASE\"");
        edit("bindings/kase-clearing.xjb", "name=\"SELL\"", "name=\"SALE\"");
        assertThat(check()).isOne();
    }

    @Test
    void aWarningOfARuleIsShownAndAnErrorFails() throws IOException {
        edit("schemas/kase-clearing/cnt.xsd", "@SETTLEDATE >= ../", "@SETTLEDATE = ../");
        assertThat(check()).isZero();
        assertThat(said.toString()).containsPattern("warning: .*cnt.xml:9: CNT-01");
        edit("schemas/kase-clearing/cnt.xsd", "severity=\"warning\"", "severity=\"error\"");
        assertThat(check()).isOne();
        assertThat(said.toString()).contains("cnt.xml:9: the example no longer validates: CNT-01");
    }

    @Test
    void anExampleSeesOnlyTheFormatsOfItsModule() throws IOException {
        Files.copy(
                root.resolve("schemas/kase-clearing/examples/cnt.xml"),
                root.resolve("schemas/its-csd/examples/cnt.xml"));
        assertThat(check()).isOne();
        assertThat(said.toString()).contains("its-csd/examples/cnt.xml");
    }

    @Test
    void namesAnExampleThatNoLongerFits() throws IOException {
        Path types = root.resolve("schemas/kase-clearing/types.xsd");
        Files.writeString(
                types, Files.readString(types).replaceFirst("maxLength value=\"120\"", "maxLength value=\"5\""));
        assertThat(check()).isOne();
        assertThat(said.toString()).contains("cnt.xml:4: the example no longer validates");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "use='required'|<e:valid from='2025-01-01'/>|make it optional in the XSD",
                "use='optional'|<e:valid/>|needs from or until",
                "use='optional'|<e:valid from='2025-01-02' until='2025-01-01'/>|until is before from",
                "use='optional'|<e:valid from='2025-01-01'/>|e:document needs date="
            })
    void refusesDatesThatCannotWork(String use, String dates, String message) throws IOException {
        Path xsd = root.resolve("schemas/kase-clearing/tnf.xsd");
        String last = "<xs:attribute name=\"SETTLEDATE\"";
        Files.writeString(
                xsd,
                Files.readString(xsd)
                        .replace(
                                last,
                                "<xs:attribute name='NEW' type='Money' " + use + "><xs:annotation><xs:appinfo>" + dates
                                        + "</xs:appinfo></xs:annotation></xs:attribute>" + last));
        assertThat(check()).isOne();
        assertThat(said.toString()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "schemas/kase-clearing/tnf.xsd, type=\"CashAccount\", type=\"Nothing\", Nothing",
        "schemas/kase-clearing/tnf.xsd, or @SECURITY_ID, or @SECURITY, has no field @SECURITY",
        "bindings/kase-derivatives.xjb, /FIRMCODE, /FIRM, has no model::sequence/FIRM",
        "bindings/kase-derivatives.xjb, ~MoneyTransfer, ~Transfer, a type Transfer",
        "bindings/kase-derivatives.xjb, firmCode, amount, would both be getAmount",
        "bindings/kase-clearing.xjb, settlementCode, sideText, would both be getSideText",
        "bindings/kase-clearing.xjb, value=\"B\", value=\"Q\", has no code Q"
    })
    void namesTheFileAndLineOfAMistakeOnce(String name, String old, String replacement, String message)
            throws IOException {
        Path file = root.resolve(name);
        Files.writeString(file, Files.readString(file).replace(old, replacement));
        assertThat(check()).isOne();
        assertThat(said.toString().lines().filter(line -> !line.endsWith(": OK")))
                .singleElement()
                .asString()
                .containsPattern(name + ":\\d+: .*" + message);
    }
}

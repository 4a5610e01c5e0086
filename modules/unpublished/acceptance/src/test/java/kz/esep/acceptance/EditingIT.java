package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits only XSDs and bindings in a copy of the project, and lets the launcher rebuild it, never with a clean. */
@Order(2)
class EditingIT {
    private static final String CNT = "schemas/kase-clearing/cnt.xsd";

    private static final String NEW_FIELD = """
            <xs:attribute name="CLIENT_REF" type="TradeAccount">
              <xs:annotation>
                <xs:documentation xml:lang="en">Client reference</xs:documentation>
                <xs:documentation xml:lang="ru">Ссылка клиента</xs:documentation>
                <xs:documentation xml:lang="kk">Клиент сілтемесі</xs:documentation>
                <xs:appinfo>
                  <e:rule id="CNT-99" severity="warning" test="starts-with(., 'C')">
                    <e:message xml:lang="en">It should start with C.</e:message>
                    <e:message xml:lang="ru">Должна начинаться с C.</e:message>
                    <e:message xml:lang="kk">C әрпінен басталуы тиіс.</e:message>
                  </e:rule>
                </xs:appinfo>
              </xs:annotation>
            </xs:attribute>
            """;

    @TempDir
    Path folder;

    private Checkout checkout;

    private Ran esep(Object... arguments) throws IOException, InterruptedException {
        Path link = folder.resolve("link");
        if (Files.notExists(link)) {
            Files.createSymbolicLink(link, checkout.root().resolve("esep"));
        }
        return Ran.in(
                folder,
                Map.of("LC_ALL", "C", "JAVA_OPTS", "-Xmx64m -XX:+UseG1GC -XX:TieredStopAtLevel=1"),
                link,
                arguments);
    }

    private Path built(String file) {
        return checkout.root().resolve("modules/kase-clearing/target/quick").resolve(file);
    }

    /** The edits that need Maven are made together, since each of its runs takes many seconds. */
    @Test
    void anEditOfASchemaReachesEveryOutput() throws IOException, InterruptedException {
        checkout = Checkout.PROJECT.copyTo(folder.resolve("my checkout"));
        checkout.maven("-q", "clean", "validate").expect(0);
        Path report = Files.write(
                folder.resolve("есеп.xml"),
                Sample.named("cnt.xml")
                        .with(" TRADE_TYPE=", " CLIENT_REF=\"X77\" TRADE_TYPE=")
                        .bytes());
        Ran first = esep("validate", report);
        assertThat(first.expect(0)).startsWith(report + ":8:13: warning UNKNOWN-FIELD");
        assertThat(first.err()).contains("building");
        assertThat(esep("--version").err()).isEmpty();
        convertTheOtherReports("before");
        createAnOrder().expect(0);

        checkout.edit(CNT, "<xs:attribute name=\"BUY_SELL\"", NEW_FIELD + "<xs:attribute name=\"BUY_SELL\"");
        addHeaderAndFees();
        addFieldsToOrders();
        checkTheNewField(report);
        checkHeaderAndFees();
        checkOrdersAcrossTheChange();

        checkThatATitleNeedsNoMaven();
        checkout.edit("schemas/common.xsd", "fractionDigits value=\"2\"", "fractionDigits value=\"3\"");
        assertThat(esep("convert", report, "--to", "csv").expect(0)).contains(",47890.150,");

        checkout.edit("schemas/kase-clearing/types.xsd", "maxLength value=\"120\"", "maxLength value=\"5\"");
        Ran refused = esep("formats");
        assertThat(refused.expect(2)).isEmpty();
        assertThat(refused.err()).contains("cnt.xml:4: the example no longer validates");
        assertThat(esep("schema", "--help").expect(0)).contains("suggest");

        checkout.restore("schemas/common.xsd");
        checkout.restore("schemas/kase-clearing/types.xsd");
        checkTheDiff();
        checkThatABindingAloneRenames();
        assertThat(checkout.root().resolve("modules/core/target").toFile().list())
                .as("what a full build could take for its own")
                .containsExactly("quick");
    }

    private void checkTheNewField(Path report) throws IOException, InterruptedException {
        assertThat(esep("validate", report).expect(0))
                .contains("warning CNT-99: Client reference (CLIENT_REF) is “X77”. It should start with C.");
        assertThat(esep("convert", report, "--to", "csv").expect(0))
                .contains(",CLIENT_REF,BUY_SELL,", ",X77,B,", "Өріс");
        assertThat(esep("convert", report, "--to", "html", "--lang", "kk").expect(0))
                .contains("Клиент сілтемесі", "X77");
        assertThat(built("generated-sources/jaxb/kz/esep/kase/clearing/Trade.java"))
                .content(UTF_8)
                .contains("String getClientRef()", "Trade withClientRef(", "Ссылка клиента");
        assertThat(built("reference/en/cnt.md"))
                .content(UTF_8)
                .contains("| `CLIENT_REF` | Client reference |", "| CNT-99 |");
    }

    private void checkTheDiff() throws IOException, InterruptedException {
        swap("bindings/kase-clearing.xjb", "\"BUY\"", "\"SELL\"");
        swap("bindings/kase-derivatives.xjb", "\"accountType\"", "\"firmCode\"");

        try (HttpRepository repository = Release.shared().repository().copy()) {
            repository.hidesFromStrangers = true;
            Path settings = Release.shared().settings(repository.password);
            Ran diff = Ran.in(
                    folder,
                    checkout.root().resolve("esep"),
                    "schema",
                    "diff",
                    "--repository",
                    repository.url(),
                    "--",
                    "-gs",
                    settings);
            assertThat(diff.expect(0))
                    .contains(
                            "RECORDS/CLIENT_REF | optional field added | readers |",
                            "DOC_REQUISITES | optional block added",
                            "Side.BUY",
                            "MoneyTransfer.accountType",
                            "at least version 2.0.0");
        }
    }

    /** This build also stops before packaging, as that of an IDE does. */
    private void checkThatABindingAloneRenames() throws IOException, InterruptedException {
        checkout.edit("bindings/kase-clearing.xjb", "name=\"side\"", "name=\"direction\"");
        checkout.maven("-q", "-Dquick", "-Desep.target=target/quick", "-pl", "modules/kase-clearing", "-am", "compile")
                .expect(0);
        assertThat(built("classes/kz/esep/kase/clearing/Trade.class"))
                .content(ISO_8859_1)
                .contains("getDirection")
                .doesNotContain("getSide");
    }

    /** Every signature stays, and means something else. */
    private void swap(String file, String one, String other) throws IOException {
        checkout.edit(file, one, "SWAPPED");
        checkout.edit(file, other, one);
        checkout.edit(file, "SWAPPED", other);
    }

    private static String titles(String name) {
        return Stream.of("en", "ru", "kk")
                .map(language -> "<xs:documentation xml:lang='" + language + "'>" + name + "</xs:documentation>")
                .collect(joining("", "<xs:annotation>", "</xs:annotation>"));
    }

    private static String block(String name, String maxOccurs, String attribute, String type) {
        String titles = titles(name);
        return "<xs:element name='" + name + "' minOccurs='0' maxOccurs='" + maxOccurs + "'>" + titles
                + "<xs:complexType><xs:attribute name='" + attribute + "' type='" + type + "'>" + titles
                + "</xs:attribute></xs:complexType></xs:element>";
    }

    private void checkThatATitleNeedsNoMaven() throws IOException, InterruptedException {
        FileTime compiled = Files.getLastModifiedTime(built("xjc/binding.notes"));
        checkout.edit(CNT, ">Client reference<", ">Reference of the client<");
        checkout.edit(CNT, "starts-with(., 'C')", "starts-with(., 'X')");
        assertThat(esep("formats", "CNT").expect(0)).contains("Reference of the client");
        esep("validate", "--strict", folder.resolve("есеп.xml")).expect(0);
        assertThat(Files.getLastModifiedTime(built("xjc/binding.notes"))).isEqualTo(compiled);
    }

    private Ran createAnOrder() throws IOException, InterruptedException {
        Path table = Sample.named("xml24-orders.csv")
                .with("36,14.06.2024 11:05:00", ",")
                .saveIn(folder);
        return esep("create", "xml24", "--from", table, "-o", "outbox", "--ledger", "ledger.db");
    }

    private void addFieldsToOrders() throws IOException {
        String last = "<xs:element name=\"TRADER\"";
        checkout.edit(
                "schemas/kase-derivatives/xml24.xsd",
                last,
                "<xs:element name='CHANNEL' minOccurs='0'>"
                        + titles("Channel")
                                .replace(
                                        "</xs:annotation>",
                                        "<xs:appinfo><e:default value='WEB'/></xs:appinfo></xs:annotation>")
                        + "<xs:simpleType><xs:restriction base='xs:string'><xs:maxLength value='9'/></xs:restriction></xs:simpleType></xs:element>"
                        + last);

        String info = "<xs:element name=\"add_info\"";
        checkout.edit(
                "schemas/its-csd/pp61b.xsd",
                info,
                "<xs:element name='purpose' minOccurs='0'>"
                        + titles("Purpose")
                                .replace(
                                        "</xs:annotation>",
                                        "<xs:appinfo><e:valid from='2025-01-01' required='true'/></xs:appinfo></xs:annotation>")
                        + "<xs:simpleType><xs:restriction base='xs:token'><xs:minLength value='1'/><xs:maxLength value='9'/></xs:restriction></xs:simpleType></xs:element>"
                        + info);
    }

    private void checkOrdersAcrossTheChange() throws IOException, InterruptedException {
        Ran again = createAnOrder();
        again.expect(1);
        assertThat(again.err()).contains("error DUPLICATE", "XML24ALTYN1.xml");
        checkThatAnEarlierOrderIsConvertedAndCancelled();
    }

    private void checkThatAnEarlierOrderIsConvertedAndCancelled() throws IOException, InterruptedException {
        Path order = Sample.path("CCPSD_DCLIENT_A2024000017.xml");
        assertThat(esep("convert", order, "--to", "csv").expect(0)).contains("purpose", "A2024000017");
        assertThat(checkout.root().resolve("modules/its-csd/target/quick/reference/en/pp61b.md"))
                .content(UTF_8)
                .contains("Purpose (required from 2025-01-01)");

        List<Object> cancel =
                List.of("cancel", order, "-o", "cancelled", "--ledger", "ledger.db", "--today", "2025-01-06");
        Ran lacking = esep(cancel);
        lacking.expect(1);
        assertThat(lacking.err()).contains("--set purpose=VALUE");
        esep(cancel, "--set", "purpose=213").expect(0);
        assertThat(folder.resolve("cancelled").toFile().listFiles())
                .singleElement()
                .satisfies(file -> assertThat(file).content(UTF_8).contains("<purpose>213</purpose>", "CANCEL"));
    }

    private void convertTheOtherReports(String output) throws IOException, InterruptedException {
        Path examples = checkout.root().resolve("schemas/kase-clearing/examples");
        List<Path> others = Stream.of("mrc.xml", "rfn.xml", "tnf.xml", "tnt-ses1-fin.xml")
                .map(examples::resolve)
                .toList();
        esep("convert", others, "--to", "csv", "-o", output).expect(0);
    }

    private void addHeaderAndFees() throws IOException {
        String body = "<xs:element name=\"CNT\"";
        String settle = "<xs:element name=\"SETTLE\"";
        checkout.edit(CNT, body, block("DOC_REQUISITES", "1", "DOC_NO", "TradeAccount") + body);
        checkout.edit(CNT, settle, block("FEE", "unbounded", "AMOUNT", "Money") + settle);
    }

    private void checkHeaderAndFees() throws IOException, InterruptedException {
        String header = "<DOC_REQUISITES DOC_NO='D-5'/>";
        Path report = Sample.named("cnt.xml")
                .with("<CNT>", header + "<CNT>")
                .with("<SETTLE ", "<FEE AMOUNT='1.11'/><FEE AMOUNT='2.22'/><SETTLE ")
                .saveIn(folder);

        Ran csv = esep("convert", report, "--to", "csv");
        assertThat(csv.expect(0)).startsWith("REPORT,DOC_NO,FIRM,").containsOnlyOnce("47890.15");
        assertThat(csv.out().lines().skip(1)).hasSize(4).allMatch(row -> row.startsWith("CNT,D-5,"));
        assertThat(csv.err()).contains("OTHER-TABLES", "FEE (2)");
        assertThat(esep("convert", report, "--to", "csv", "--table", "FEE").expect(0))
                .contains("FEE.AMOUNT,RECORDS#", ",2.22,1")
                .doesNotContain("47890.15");
        assertThat(esep("convert", report, "--to", "html").expect(0)).contains("D-5", "1.11", "2.22");

        convertTheOtherReports("after");
        for (String name : List.of("mrc.csv", "rfn.csv", "tnf.csv", "tnt-ses1-fin.csv")) {
            assertThat(folder.resolve("after").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("before").resolve(name));
        }
        assertThat(esep(
                                "validate",
                                Sample.named("mrc.xml")
                                        .with("<MRC", header + "<MRC")
                                        .saveIn(folder))
                        .expect(0))
                .contains("warning UNKNOWN-BLOCK", "OK (MRC)");
    }
}

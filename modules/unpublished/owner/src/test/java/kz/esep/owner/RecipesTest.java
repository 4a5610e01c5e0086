package kz.esep.owner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.generator.schema.SchemaModule;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's recipes as they stand there, and other sums whose predicates need a later value. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RecipesTest {
    private static final String SUMS = """
            <e:rule id="SUM-01" severity="warning" field="./Id" test="Id != 'sums'"><e:message xml:lang="en">
              {sum(Ntry[Info = 'x']/TxDtls[Kind = 'a']/Amt)} {sum(Ntry/Amt[../CdtDbtInd = 'DBIT'])} {count(Ntry[not(Info)]/TxDtls)}
            </e:message></e:rule></xs:appinfo>""";

    private static final String BALANCE = "<Bal><Tp><CdOrPrtry><Cd>%s</Cd></CdOrPrtry></Tp>%s</Bal>";

    private QuickBuild build;
    private Formats formats;

    @BeforeAll
    void compile(@TempDir Path schemas) throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("esep.root"), "docs/annotations.md"));
        List<String> recipes = Pattern.compile("(?s)```xml\n(.*?)```")
                .matcher(manual.substring(manual.indexOf("### Two recipes")))
                .results()
                .map(block -> block.group(1))
                .toList();
        Path module = Files.createDirectory(schemas.resolve("bank"));
        for (Map.Entry<String, String> xsd : Map.of(
                        "statement.xsd", recipes.get(0).replace("</xs:appinfo>", SUMS), "payments.xsd", recipes.get(1))
                .entrySet()) {
            try (InputStream text = getClass().getResourceAsStream(xsd.getKey())) {
                Files.writeString(
                        module.resolve(xsd.getKey()),
                        new String(text.readAllBytes(), UTF_8)
                                .replace("name=\"Checked\">", "name=\"Checked\">" + xsd.getValue()));
            }
        }
        build = new QuickBuild();
        formats = Formats.of(build.compile(SchemaModule.readAll(schemas), any -> true));
    }

    @AfterAll
    void delete() throws IOException {
        build.close();
    }

    private List<String> said(String document) throws IOException {
        return formats.validate(Input.of(document.getBytes(UTF_8))).findings().stream()
                .map(finding -> finding.rule() + " " + finding.message())
                .toList();
    }

    private static String amount(String signed) {
        return "<Amt Ccy='KZT'>" + signed.replace("-", "") + "</Amt><CdtDbtInd>"
                + (signed.startsWith("-") ? "DBIT" : "CRDT") + "</CdtDbtInd>";
    }

    @ParameterizedTest
    @CsvSource({
        "1000.00, 700.00 -50.00, 1650.00, ''",
        "1000.00, 700.00 -50.00, 1650.01, STMT-01",
        "1000.00, 700.00 50.00, 1650.00, STMT-01",
        "-10, 4.5 99?, -5.50, ''",
        "10, -20, 10, STMT-01",
        "10, 1 much, 12, BAD-VALUE"
    })
    void theOpeningBalanceAndTheEntriesGiveTheClosingOne(String opening, String entries, String closing, String rule)
            throws IOException {

        String rows = Stream.of(entries.split(" ", -1))
                .map(entry -> "<Ntry>" + amount(entry.replace("?", "")) + "<Sts>"
                        + (entry.endsWith("?") ? "PDNG" : "BOOK") + "</Sts></Ntry>")
                .collect(joining());
        assertThat(said("<Stmt><Id>1</Id>" + BALANCE.formatted("OPBD", amount(opening))
                        + BALANCE.formatted("CLAV", amount("7")) + BALANCE.formatted("CLBD", amount(closing)) + rows
                        + "</Stmt>"))
                .map(finding -> finding.split(" ", 2)[0])
                .isEqualTo(rule.isEmpty() ? List.of() : List.of(rule));
    }

    @Test
    void aSumThatAWarningKeepsFromBeingCheckedSaysSo() throws IOException {
        assertThat(said("<Stmt><Id>1</Id>" + BALANCE.formatted("OPBD", amount("1"))
                        + BALANCE.formatted("CLBD", amount("9")) + "<Ntry>"
                        + amount("-5").replace("DBIT", "DEBIT") + "<Sts>BOOK</Sts></Ntry></Stmt>"))
                .hasSize(2)
                .anyMatch(finding -> finding.startsWith("NOT-CHECKED The rule STMT-01"));
    }

    @Test
    void aPaymentFileStatesItsCountAndControlSum() throws IOException {
        String file = "<Payments><GrpHdr><NbOfTxs>%s</NbOfTxs><CtrlSum>%s</CtrlSum></GrpHdr>"
                + "<PmtInf><CdtTrfTxInf><Amt><InstdAmt Ccy='KZT'>100.00</InstdAmt></Amt></CdtTrfTxInf></PmtInf>"
                + "<PmtInf><CdtTrfTxInf><Amt><EqvtAmt><Amt Ccy='KZT'>250.50</Amt></EqvtAmt></Amt></CdtTrfTxInf></PmtInf></Payments>";
        assertThat(said(file.formatted("002", "350.5"))).isEmpty();
        assertThat(said(file.formatted("two", "350.5"))).hasSize(1);
        assertThat(said(file.formatted("3", "100.00")))
                .satisfiesExactly(
                        count -> assertThat(count).endsWith("payments is 2."),
                        sum -> assertThat(sum).endsWith("payments is 350.50."));
    }

    @Test
    void whatAnOuterBlockHoldsWaitsForItsLaterValue() throws IOException {
        String details =
                "<Sts>BOOK</Sts><TxDtls><Amt Ccy='KZT'>%d</Amt><Kind>a</Kind></TxDtls><TxDtls><Amt Ccy='KZT'>1000</Amt></TxDtls>";
        assertThat(said("<Stmt><Id>sums</Id><Ntry>" + amount("5") + details.formatted(1) + "<Info>x</Info></Ntry><Ntry>"
                        + amount("-7") + details.formatted(20) + "</Ntry><Ntry>" + amount("-9") + details.formatted(300)
                        + "<Info>x</Info></Ntry></Stmt>"))
                .singleElement()
                .asString()
                .endsWith(" 301 16 2");
    }
}

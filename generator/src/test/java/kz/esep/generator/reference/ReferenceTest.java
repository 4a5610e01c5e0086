package kz.esep.generator.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.testkit.SchemaCopy;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceTest {
    private static Map<String, byte[]> files;

    @BeforeAll
    static void generate(@TempDir Path folder) throws IOException {
        files = Reference.of(SchemaModule.readAll(SchemaCopy.into(folder).root()));
    }

    private static String page(String name) {
        return new String(files.get(name), UTF_8);
    }

    @Test
    void printsFieldsAsTheSpecificationsDo() {
        assertThat(page("en/cnt.md"))
                .contains(
                        "| `FIRM` | Head firm code | + | string | 0-12 |  |",
                        "| `PRICE` | Price | + | decimal | 20 | 6 |",
                        "| `BUY_SELL` | `B` | Buy |",
                        "| CNT-01 | warning |",
                        "<RECORDS ");
        assertThat(page("kk/tnf.md")).contains("| `SECURITY_NAME` | Бағалы қағаз атауы |  | string | 0-10 |");
        assertThat(page("ru/pp61b.html")).contains("<html lang=\"ru\">", "Перевод по договору", "&lt;PP61B&gt;");
    }

    @Test
    void showsTheConstructsOfPublishedSchemas() throws IOException {
        Path schemas = Path.of(System.getProperty("esep.root"), "modules/unpublished/constructs/src/test/schemas");
        Map<String, byte[]> pages = Reference.of(SchemaModule.readAll(schemas));

        assertThat(new String(pages.get("en/bank.stmt.01.md"), UTF_8))
                .contains(
                        "# bank.stmt.01: Account report",
                        "What was booked",
                        "`urn:example:bank.stmt.01`",
                        "`(IBAN \\| Own)`",
                        "(Party, as above)",
                        "gYearMonth",
                        "<Report>");
        assertThat(new String(pages.get("en/trades.md"), UTF_8))
                .contains(
                        "| `Amount` | Сумма сделки |",
                        "By default `1`.",
                        "Always `1`.",
                        "| Numbers | `RECORDS/No`, `RECORDS/Side` | Must not repeat.",
                        "REQUISITES");
    }

    @Test
    void listsEachAssumptionOnceWithTheMostUrgentFirst() {
        List<String> ids = page("en/assumptions.md")
                .lines()
                .filter(line -> line.matches("\\| \\w+-A.*"))
                .map(line -> line.substring(2, line.indexOf(" |")))
                .toList();
        assertThat(ids).startsWith("PP61B-A8").contains("KASE-A1", "RFN-A1").doesNotHaveDuplicates();
    }

    @Test
    void needsNoNetworkOrScriptAndHasNoBrokenLink() {
        assertThat(files.keySet())
                .filteredOn(name -> name.endsWith(".html"))
                .hasSizeGreaterThan(30)
                .allSatisfy(name -> {
                    assertThat(page(name)).doesNotContain("<script", "{{");
                    Pattern.compile("href=\"([^\"]*)\"")
                            .matcher(page(name))
                            .results()
                            .forEach(link -> assertThat(files)
                                    .containsKey(URI.create(name)
                                            .resolve(link.group(1))
                                            .toString()));
                });
    }
}

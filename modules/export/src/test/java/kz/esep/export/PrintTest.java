package kz.esep.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Kind;
import kz.esep.testkit.Sample;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintTest {
    private static final Export HTML = Export.to(Target.HTML);

    private static List<String> pages(Sample sample, String language) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                Exports.bytes(Export.to(Target.PDF).withLocale(Locale.forLanguageTag(language)), sample.input()))) {
            List<String> pages = new ArrayList<>();
            for (PDPage page : pdf.getPages()) {
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
                var text = new PDFTextStripper();
                text.setStartPage(pages.size() + 1);
                text.setEndPage(pages.size() + 1);
                pages.add(text.getText(pdf));
            }
            return pages;
        }
    }

    /** Returns the rows of the totals at the end of the page. */
    private static List<String> totals(Sample sample) throws IOException {
        String page = Exports.text(HTML, sample);
        return page.substring(page.indexOf("<h2>"))
                .lines()
                .filter(line -> line.startsWith("<tr>"))
                .map(line -> line.replaceAll("(<[^>]+>)+", " ")
                        .replace('\u00A0', ' ')
                        .strip())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kz.esep.testkit.Sample#all")
    void thePdfHoldsEveryNameAndNumberUnbroken(Sample example) throws IOException {
        Descriptor format = Formats.installed().recognise(example.input()).orElseThrow();
        String text = String.join("", pages(example, "en"));
        for (Map<String, String> row : Exports.rows(Export.to(Target.CSV).raw(), example)) {
            format.body()
                    .andDescendants()
                    .flatMap(block -> block.fields().stream())
                    .forEach(field -> {
                        String value = row.get(field.name());
                        if (field.type().kind().isNumber()
                                && field.type().codes().isEmpty()) {
                            assertThat(text.replaceAll("(?<=\\d)\\h(?=\\d{3})", ""))
                                    .contains(value);
                        } else if (field.type().kind() == Kind.TEXT) {
                            assertThat(text.replaceAll("\\s+", " "))
                                    .contains(field.type()
                                            .code(value)
                                            .map(code -> code.title().en())
                                            .orElse(value));
                        }
                    });
        }
    }

    @Test
    void printsAllKazakhLettersAndKeepsMarkupAsText() throws IOException {
        Sample report = Exports.CNT.set("FIRM_NAME", "ӘәҒғҚқҢңӨөҰұҮүҺһІі ₸ &lt;b>=1+1");
        assertThat(pages(report, "kk").get(0)).contains("ӘәҒғҚқҢңӨөҰұҮүҺһІі ₸ <b>=1+1", "Сатып алу");
        assertThat(Exports.text(HTML, report))
                .contains("&lt;b&gt;=1+1")
                .doesNotContainPattern("<script|src=|href=|url\\(");
    }

    @Test
    void repeatsTheHeaderAndNumbersThePages() throws IOException {
        List<String> pages = pages(Exports.CNT.withPattern("<RECORDS .*?</RECORDS>", "$0".repeat(100)), "en");
        assertThat(pages.get(1)).contains("Trade number", "2 / " + pages.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru", "kk"})
    void fourTradesFitOnePageAndThousandsAreGroupedBySpaces(String language) throws IOException {
        assertThat(pages(Exports.CNT, language))
                .singleElement()
                .asString()
                .containsPattern("205\\h500[.,]00")
                .containsPattern("1\\h000");
    }

    @Test
    void anOrderIsOnePage() throws IOException {
        assertThat(pages(Sample.named("CCPSD_DCLIENT_A2024000018.xml").set("add_info", "Ж".repeat(128)), "ru"))
                .hasSize(1);
    }

    @Test
    void countsATradeOnceAndKeepsCurrenciesSecuritiesAndSidesApart() throws IOException {
        Sample report = Exports.CNT.withPattern("<SETTLE [^>]*>", "$0$0").withPattern("(EQOB.*?)KZT", "$1USD");
        assertThat(totals(report))
                .containsExactlyInAnyOrder(
                        "KZT HSBK Buy 1 000",
                        "KZT HSBK Sell 400",
                        "KZT KZAP Sell 10",
                        "USD MUM108_0015 Buy 50",
                        "KZT Buy 205 500.00",
                        "KZT Sell 264 900.00",
                        "USD Buy 47 890.15");
    }

    @Test
    void leavesAmountsOfUnknownCurrencyOutAndSaysSo() throws IOException {
        Sample report = Sample.named("rfn.xml").without("CURRENCY_ID");
        assertThat(totals(report)).isEmpty();
        assertThat(Exports.text(HTML, report)).contains("left out of the totals");
    }

    @Test
    void refusesAPdfThatIsTooLongOrLacksAGlyph() throws IOException {
        Export pdf = Export.to(Target.PDF);
        assertThat(Exports.refusal(
                                pdf,
                                Exports.CNT
                                        .withPattern("<RECORDS .*?</RECORDS>", "$0".repeat(Export.PDF_ROWS))
                                        .input())
                        .message())
                .contains("limit of 5000");
        assertThat(Exports.refusal(pdf, Exports.CNT.set("FIRM_NAME", "中").input())
                        .message())
                .contains("中");
    }
}

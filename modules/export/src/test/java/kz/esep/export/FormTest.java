package kz.esep.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.Input;
import kz.esep.testkit.Damage;
import kz.esep.testkit.Sample;
import kz.esep.testkit.Xml;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the clearing funds form in layouts other than ours, made by restyling our page. */
class FormTest {
    private static final Sample FUNDS = Sample.named("clearing-funds.xml");
    private static final Export XML = Export.to(Target.XML);

    private static Sample page(Sample report) throws IOException {
        return new Sample(
                "page",
                Exports.text(Export.to(Target.HTML).withLocale(Locale.forLanguageTag("kk")), report)
                        .replace('\u00A0', ' ')
                        .replace("<!DOCTYPE html>", ""));
    }

    private static Input pdf(Sample page, String css) throws IOException {
        var out = new ByteArrayOutputStream();
        new PdfRendererBuilder()
                .useFont(
                        () -> FormTest.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSerif.ttf"),
                        "DejaVu Sans")
                .withHtmlContent(page.with("</style>", css + "</style>").text(), null)
                .toStream(out)
                .run();
        return Input.of(out.toByteArray());
    }

    @Test
    void readsTheExample() throws IOException {
        Xml.assertSame(Exports.bytes(XML, Input.of(Sample.path("clearing-funds.pdf"))), FUNDS.bytes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru", "kk"})
    void readsWhatItPrints(String language) throws IOException {
        byte[] printed =
                Exports.bytes(Export.to(Target.PDF).withLocale(Locale.forLanguageTag(language)), FUNDS.input());
        Xml.assertSame(Exports.bytes(XML, Input.of(printed)), FUNDS.bytes());
    }

    static Stream<String> layouts() {
        return Stream.of("top", "middle", "bottom")
                .flatMap(align -> Stream.of("30%", "50%", "68%")
                        .flatMap(width -> Stream.of("left", "right")
                                .map(side -> "td, th { vertical-align: " + align + " } .official th.n { width: " + width
                                        + " } .n { text-align: " + side
                                        + " } body { font-size: 12pt; text-align: justify }")));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsOtherWrappingAndAlignmentOverSeveralPages(String css) throws IOException {
        Sample report = FUNDS.set(
                "FIRM_NAME",
                "«Алтын Өріс» № 1 бағалы қағаздар нарығындағы брокерлік-дилерлік компаниясы акционерлік қоғамы");
        Xml.assertSame(Exports.bytes(XML, pdf(page(report), css)), report.bytes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "750 000,25|750,000.25",
                "750 000,25|750000.25",
                "750 000,25|750.000,25",
                "750 000,25|750 000,25 теңге",
                "120 000,00|120 000",
                "<td class=\"n\"></td>|<td>–</td>",
                "14.06.2024|2024 жылғы 14 маусым",
                "14.06.2024|«14» июня 2024 г.",
                "17.06.2024 12:00:00|сағат 12:00, 17.06.2024 ж.",
                "21.06.2024|__2024-06-21__",
                "Сауда-саттық|Cауда – саттық"
            })
    void readsOtherSpellings(String ours, String theirs) throws IOException {
        Xml.assertSame(Exports.bytes(XML, pdf(page(FUNDS).with(ours, theirs), "")), FUNDS.bytes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "750 000,25|750,000",
                "750 000,25|750<br/>000,25",
                "750 000,25|(750 000,25)",
                "Дәрменсіз|Басқа",
                "<td></td></tr>|<td>1 000,00</td></tr>",
                "<td class=\"n\">120 000,00</td>|<td></td></tr><tr><td></td><td>120 000,00</td>",
                "21.06.2024|21/06/24",
                "21.06.2024|<br/><br/><br/><br/>21.06.2024",
                "қалпына келтіру бойынша міндеттемесі|міндеттемесі"
            })
    void refusesAValueThatIsNotCertainlyItsLabels(String ours, String theirs) throws IOException {
        assertThat(Exports.refusal(XML, pdf(page(FUNDS).with(ours, theirs), "")).message())
                .contains("certainty");
    }

    @Test
    void neverTakesTheDateOfASignatureForABlankDeadline() throws IOException {
        Sample page = page(FUNDS);
        Function<String, Sample> signed =
                blank -> page.withPattern("<b>21.06.2024</b></p>", blank + "<br/>Директор 14.06.2024</p>");
        Xml.assertSame(
                Exports.bytes(XML, pdf(signed.apply("______"), "")),
                FUNDS.without("RESERVE_DUE").bytes());
        assertThat(Exports.refusal(XML, pdf(signed.apply(""), "")).message()).contains("certainty");
    }

    @Test
    void takesAPageNumberCloseBelowARowForWhatItIs() throws IOException {
        String css = "@page { size: A5 landscape; margin: 6mm } body { font-size: 13pt }";
        Xml.assertSame(Exports.bytes(XML, pdf(page(FUNDS), css)), FUNDS.bytes());
    }

    @ParameterizedTest
    @CsvSource({"1, scan", "21, limits are 20 pages"})
    void refusesAScanAndABook(int pages, String expected) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var pdf = new PDDocument()) {
            IntStream.range(0, pages).forEach(i -> pdf.addPage(new PDPage()));
            pdf.save(out);
        }
        assertThat(Exports.refusal(XML, Input.of(out.toByteArray())).message()).contains(expected);
    }

    @Test
    void refusesAnotherPdf() throws IOException {
        assertThat(Exports.refusal(XML, Input.of(Exports.bytes(Export.to(Target.PDF), Exports.CNT.input())))
                        .message())
                .contains("not a form");
    }

    @Property(tries = 150, seed = "1")
    void aDamagedPdfEndsInFindings(@ForAll Random random) throws IOException {
        var out = new ByteArrayOutputStream();
        Input damaged = Input.of(Damage.of(Files.readAllBytes(Sample.path("clearing-funds.pdf")), random));
        assertThat(XML.convert(damaged, out).isValid()).isEqualTo(out.size() > 0);
    }
}

package kz.esep.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest extends Served {
    private static final Sample CNT = Sample.named("cnt.xml");
    private static final Sample FINAL = Sample.named("tnt-ses1-fin.xml");

    private String drop(Sample... files) throws IOException, InterruptedException {
        String page = "";
        for (Sample file : files) { // The client sends UTF-8, and character references fit every encoding.
            String ascii = Pattern.compile("[^\\p{ASCII}]")
                    .matcher(file.text())
                    .replaceAll(letter -> "&#" + letter.group().codePointAt(0) + ";");
            page = Client.words(client.post("reports", Map.of(file.name(), ascii)));
        }
        return page;
    }

    @Test
    void everyExampleOpensInEveryLanguage() throws IOException, InterruptedException {
        List<Sample> all = Sample.all().toList();
        assertThat(drop(all.toArray(Sample[]::new)))
                .doesNotContain("Errors")
                .contains("cnt.xml and tnt-ses1-fin.xml They agree");
        for (int id = 1; id <= all.size(); id++) {
            for (String language : List.of("en", "ru", "kk")) {
                assertThat(client.get("reports/" + id, "Accept-Language", "de, " + language + ";q=0.5")
                                .body())
                        .contains("<html lang=\"" + language, "prepare/xlsx");
            }
        }
    }

    @Test
    void theFinalReportReplacesThePreliminaryAndNothingCountsTwice() throws IOException, InterruptedException {
        assertThat(drop(Sample.named("tnt-ses1-pre.xml"))).contains("preliminary");
        Sample owing = FINAL.set("DEBIT_Y0", "1264900.00").set("NETTO_Y0", "-1000000.00");
        assertThat(drop(owing, owing, Sample.named("mrc.xml")))
                .containsOnlyOnce("To pay 1 000 000.00 KZT")
                .contains("To deliver 10 KZAP", "Margin call 123 456 789 012 345 678.91", "Differences: ")
                .doesNotContain("session 1, preliminary");
    }

    @Test
    void sumsThatMayBeIncompleteSaySo() throws IOException, InterruptedException {
        assertThat(drop(
                        FINAL.with("<POSTYPES", "<EXTRA SUM='1'/><POSTYPES"),
                        Sample.named("mrc.xml").set("MARGINCALL", "much")))
                .contains("may be wrong or incomplete", "may hold more: 1");
    }

    @Test
    void anOrderIsPairedWithItsClosestCounterpartAlone() throws IOException, InterruptedException {
        String delivery = Sample.named("CCPSD_DCLIENT_A2024000017.xml")
                .with("External", "Internal")
                .text();
        Sample receipt = new Sample("near.xml", delivery).set("settlement_type", "RECFREE");
        assertThat(drop(
                        new Sample("out.xml", delivery),
                        new Sample("far.xml", receipt.set("security_q", "7").text()),
                        receipt))
                .contains("near.xml and out.xml")
                .doesNotContain("far.xml and");
    }

    @Test
    void differencesSpellOutTheirCodes() throws IOException, InterruptedException {
        Sample delivery = Sample.named("CCPSD_DCLIENT_A2024000017.xml").with("External", "Internal");
        Sample receipt = new Sample("in.xml", delivery.text())
                .set("settlement_type", "RECFREE")
                .with("with NO", "WITH");
        assertThat(drop(delivery, receipt)).contains("Internal, same owner Internal, new owner");
    }

    @Test
    void reportsOfDifferentDaysAreNoPair() throws IOException, InterruptedException {
        assertThat(drop(CNT, FINAL.set("TRADEDATE", "2024-06-17T15:30:00"))).doesNotContain("Reconciliation");
        assertThat(drop(FINAL)).containsOnlyOnce("They agree");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"халық|2", "47 890,15|1", "12.06.2024|4", "sell|2", "KZ1C00001619|1"})
    void searchFindsWhatThePageShows(String query, int rows) throws IOException, InterruptedException {
        drop(CNT);
        assertThat(Client.words(client.get("reports/1?q=" + java.net.URLEncoder.encode(query, UTF_8))))
                .contains("of " + rows + " ");
    }

    @ParameterizedTest
    @CsvSource({"'\n', ' ', 8", "'\r\n', ' ', 8", "' ', ' ', 1", "'\n', '\n', 9"})
    void aFindingMarksItsPlaceHoweverTheLinesBreak(String lineBreak, String beforeTheField, int line)
            throws IOException, InterruptedException {
        drop(new Sample(
                "cnt.xml",
                CNT.text()
                        .replace("\n", lineBreak)
                        .replace(" AMOUNT=\"205500.00\"", beforeTheField + "AMOUNT='<b>'".replace("<", "&lt;"))));
        assertThat(client.get("reports/1").body())
                .contains("Line " + line + "<", "<mark>AMOUNT='&amp;lt;b&gt;'</mark>")
                .doesNotContain("prepare/");
    }
}

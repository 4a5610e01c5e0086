package kz.esep.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.archive.Archive;
import kz.esep.archive.ArchivedReport;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest extends Served {
    private static final Sample CNT = Sample.named("cnt.xml");
    private static final Sample FINAL = Sample.named("tnt-ses1-fin.xml");

    @Test
    void everyExampleOpensInEveryLanguage() throws IOException, InterruptedException {
        List<Path> all = new ArrayList<>();
        for (Sample sample : Sample.all().toList()) {
            all.add(sample.saveIn(folder));
        }
        assertThat(Client.words(client.drop(Map.of(), all))).doesNotContain("Refused");
        List<ArchivedReport> kept =
                Archive.at(folder.resolve(Archive.FILE_NAME)).list(LocalDate.of(2000, 1, 1), LocalDate.of(2100, 1, 1));
        assertThat(kept).hasSameSizeAs(all);
        // The second visit comes after the first report's working copy has made room for others.
        for (ArchivedReport report :
                Stream.concat(kept.stream(), kept.stream().limit(1)).toList()) {
            for (String language : List.of("en", "ru", "kk")) {
                assertThat(client.get("reports/" + report.id(), "Accept-Language", "de, " + language + ";q=0.5")
                                .body())
                        .contains("<html lang=\"" + language, "prepare/xlsx");
            }
        }
    }

    @Test
    void aMismatchAndADoubtNeedAttention() throws IOException, InterruptedException {
        assertThat(drop(CNT, FINAL.set("DEBIT_Y0", "1264900.00").set("NETTO_Y0", "-1000000.00")))
                .contains("Mismatch.", "KZT Net 11 509.85 -1 000 000.00 -1 011 509.85", "To pay 1 000 000.00 KZT");
        assertThat(drop(FINAL.with("<POSTYPES", "<EXTRA SUM='1'/><POSTYPES")))
                .contains("Doubtful figures.", "tnt-ses1-fin.xml doubtful");
    }

    @Test
    void anOrderIsJudgedUnderTheNameThatItWasDroppedWith() throws IOException, InterruptedException {
        Sample order = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
        assertThat(drop(new Sample("wrong.xml", order.text()))).contains("whether it can be sent today");
        assertThat(Client.words(client.get("reports/1"))).contains("FILE-NAME");
        assertThat(client.drop(Map.of(), List.of(order.saveIn(folder))).body())
                .contains("reports/1?name=" + order.name());
        assertThat(Client.words(client.get("reports/1?name=" + order.name()))).doesNotContain("FILE-NAME");
    }

    @Test
    void rowsAreSortedByValueBothWaysAndWithinASearch() throws IOException, InterruptedException {
        String[] amounts = {"100.00", "9.50", "123456789012345678.02", "123456789012345678.01", "20.00"};
        String[] names = {"Яр", "Әл", "ақ", "Бек", "Қазан"};
        String text = CNT.text();
        int start = text.indexOf("<SECURITY ");
        String security = text.substring(start, text.indexOf("</RECORDS>")) + "</RECORDS></SECURITY>";
        drop(new Sample(
                "cnt.xml",
                IntStream.range(0, amounts.length)
                        .mapToObj(i -> new Sample("", security)
                                .set("AMOUNT", amounts[i])
                                .set("SECURITY_NAME", names[i])
                                .set("TRADE_NO", String.valueOf(5 + 3 * i))
                                .text())
                        .collect(
                                joining("", text.substring(0, start), "</CURRENCY></BOARD></FIRM></CNT></KASE_DOC>"))));
        assertThat(client.get("reports/1?sort=AMOUNT").body())
                .containsSubsequence("aria-sort=\"ascending\"", "order=descending&amp;sort=AMOUNT")
                .containsSubsequence("Әл", "Қазан", "Яр", "Бек", ">ақ");
        assertThat(client.get("reports/1?sort=TRADE_NO&order=descending").body())
                .containsSubsequence("Қазан", "Бек", ">ақ", "Әл", "Яр");
        assertThat(client.get("reports/1?sort=SECURITY_NAME").body())
                .containsSubsequence(">ақ", "Әл", "Бек", "Қазан", "Яр");
        assertThat(Client.words(client.get("reports/1?sort=AMOUNT&q=12345678901234")))
                .containsSubsequence("of 2 ", "Бек", " ақ");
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
                .containsPattern("\\(out.xml\\) (and|agrees with) \\S+ #3 \\(near.xml")
                .doesNotContain("(far.xml)");
    }

    @Test
    void differencesSpellOutTheirCodes() throws IOException, InterruptedException {
        Sample delivery = Sample.named("CCPSD_DCLIENT_A2024000017.xml").with("External", "Internal");
        Sample receipt = new Sample("in.xml", delivery.text())
                .set("settlement_type", "RECFREE")
                .with("with NO", "WITH");
        assertThat(drop(delivery, receipt)).contains("Internal, same owner Internal, new owner");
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

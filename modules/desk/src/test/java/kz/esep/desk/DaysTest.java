package kz.esep.desk;

import static kz.esep.desk.Client.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kz.esep.archive.Archive;
import kz.esep.core.Formats;
import kz.esep.core.support.UserFiles;
import kz.esep.testkit.Sample;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class DaysTest extends Served {
    private static final Sample FINAL = Sample.named("tnt-ses1-fin.xml");

    private static Path dayCase(String name) {
        return Sample.ROOT.resolve("modules/archive/src/test/resources/day-cases/" + name);
    }

    private HttpResponse<String> drop(String name) throws IOException, InterruptedException {
        Path path = dayCase(name);
        return client.drop(Map.of(), Files.isDirectory(path) ? UserFiles.in(path) : List.of(path));
    }

    /** Presses a button of a page, with the fields that its form has. */
    private HttpResponse<String> press(HttpResponse<String> page, String action)
            throws IOException, InterruptedException {
        assertThat(page.body()).contains(action + "\"");
        return client.post(
                action, Map.of("revision", Client.hidden("revision", page), "day", Client.hidden("day", page)));
    }

    private Archive archive() {
        return Archive.at(folder.resolve(Archive.FILE_NAME)).withClock(Sample.CLOCK);
    }

    private void restart(Archive archive, @Nullable Path inbox) throws IOException {
        desk.close();
        desk = Desk.start(new Desk.Options(0, Formats.installed(), ledger(), folder, null, archive, inbox));
        client = Client.of(desk);
    }

    private void await(String words) throws IOException, InterruptedException {
        for (int i = 0; i < 300 && !words(client.get("")).contains(words); i++) {
            Thread.sleep(100);
        }
        assertThat(words(client.get(""))).contains(words);
    }

    @Test
    void anOrdinaryDayRaisesNoAlarmAndOutlivesTheDesk() throws IOException, InterruptedException {
        assertThat(words(drop("ordinary"))).contains("Files dropped: 9 New: 9");
        restart(archive(), null);
        assertThat(words(client.get("")))
                .containsSubsequence(
                        "Margin calls To pay 25 000 000.00",
                        "Contributions to the clearing funds To pay 870 000.25",
                        "Settlement, session 1",
                        "Settlement, session 2",
                        "Income",
                        "rfn.xml day assumed",
                        "Coming days",
                        "Notes",
                        "agrees with",
                        "Files")
                .doesNotContain("Needs attention", ".xml preliminary");
        assertThat(client.get("reports/2/original").body()).isEqualTo(Files.readString(dayCase("ordinary/cnt.xml")));
        assertThat(words(client.get("?lang=ru"))).contains("14 июня 2024", "К оплате 25 000 000,00", "сходится с");
        assertThat(words(client.get("?lang=kk"))).contains("14 маусым", "Төлеуге 25 000 000,00");
    }

    @Test
    void aCorrectionWaitsWithItsDifferenceUntilItIsAccepted() throws IOException, InterruptedException {
        drop("corrected/first.xml");
        HttpResponse<String> page = drop("corrected/second.xml");
        assertThat(words(page))
                .containsSubsequence(
                        "Needs attention: 1",
                        "KZT To receive 11 509.85 To pay 688 490.15",
                        "second.xml Correction",
                        "To pay 688 490.15 KZT",
                        "second.xml corrected",
                        "Replaced by #2");
        assertThat(page.body()).contains("2024-06-14: waits for a decision");
        for (int click = 0; click < 2; click++) {
            assertThat(words(press(page, "reports/2/accept")))
                    .contains("#2 second.xml was accepted", "To pay 688 490.15")
                    .doesNotContain("Needs attention", "11 509.85");
        }

        HttpResponse<String> question = client.get("reports/2/remove");
        assertThat(words(question)).contains("It has replaced #1 first.xml");
        assertThat(words(press(question, "reports/2/remove"))).contains("was removed", "To receive 11 509.85");
        assertThat(client.get("reports/2").statusCode()).isEqualTo(404);
        assertThat(words(drop("corrected/second.xml"))).contains("Correction: 1", "To pay 688 490.15 KZT");
    }

    @Test
    void versionsThatAreDroppedTogetherAreUnclear() throws IOException, InterruptedException {
        HttpResponse<String> page = drop("corrected");
        assertThat(words(page))
                .contains("Files dropped: 2 Unclear: 2", "Accept #1 first.xml", "Accept #2 second.xml")
                .contains("No amount counts so far")
                .doesNotContain("Settlement, session");
        assertThat(words(press(page, "reports/1/accept")))
                .contains("To receive 11 509.85 KZT")
                .doesNotContain("Needs attention");
    }

    @Test
    void anAcceptThatLosesAnAccountSaysSoFirst() throws IOException, InterruptedException {
        drop(FINAL.withPattern("(?s)<GROUP .*</GROUP>", "$0$0")
                .withPattern("(?s)(</GROUP>.*?)S\\+ALTYN00001", "$1S+ALTYN00002"));
        assertThat(drop("corrected/second.xml").body()).contains("reports/2/accept?day=2024-06-14");
        HttpResponse<String> question = client.get("reports/2/accept");
        assertThat(words(question)).containsPattern("S\\+ALTYN00002\\S* .{0,5}will then be in no report");
        assertThat(words(press(question, "reports/2/accept"))).contains("is now in no report");
    }

    @Test
    void anotherProcessIsSeenAtOnceAndVoidsAnOldButton() throws IOException, InterruptedException {
        drop("corrected/first.xml");
        HttpResponse<String> old = drop("corrected/second.xml");
        String stamp = client.get("stamp").body();
        assertThat(old.body()).contains("data-stamp=\"" + stamp + "\"");

        archive()
                .load(
                        List.of(FINAL.set("DEBIT_Y0", "1264900.00")
                                .set("NETTO_Y0", "-1000000.00")
                                .saveIn(folder)),
                        null);
        assertThat(client.get("stamp").body()).isNotEqualTo(stamp);
        assertThat(words(press(old, "reports/2/accept")))
                .contains("Your press changed nothing", "Needs attention", "To pay 1 000 000.00 KZT");
        archive().accept(3);
        assertThat(words(client.get(""))).doesNotContain("Needs attention");
    }

    @Test
    void aBrokenFileIsNamedAndTheSumsStayPreliminary() throws IOException, InterruptedException {
        HttpResponse<String> page = drop("one-broken");
        assertThat(words(page))
                .containsSubsequence("Refused file.", "fin.xml", "New: 2 Refused: 1", "pre.xml preliminary");
        assertThat(words(press(page, "reports/1/accept")))
                .contains("Refused accepted")
                .doesNotContain("Needs attention");
    }

    @Test
    void copiesCountOnce() throws IOException, InterruptedException {
        assertThat(words(drop("copies"))).contains("New: 2 Copy: 2").containsOnlyOnce("currency not stated");
    }

    @Test
    void daysAreLinkedByTheCalendarTheChartAndTheSearch() throws IOException, InterruptedException {
        HttpResponse<String> page = drop("two-days");
        assertThat(words(page)).contains("17-pre.xml New It is of 2024-06-17", "Margin calls");
        assertThat(page.body()).contains("2024-06-17: has files", "2024-06-18: no files", "2024-06-30: no files");
        assertThat(client.get("?month=2024-07").body()).contains("July 2024", "2024-07-31: no files");
        HttpResponse<String> empty = client.get("days/2024-06-20");
        assertThat(words(empty)).contains("This day has no files. The last day with files is 2024-06-17");
        assertThat(empty.body()).contains("<title>2024-06-14: 11\u00A0509.85</title>", "<title>2024-06-17: ");
        for (String address : List.of("days/2024-02-30", "days/soon", "?month=2024-13", "reports/x")) {
            assertThat(client.get(address).statusCode()).isEqualTo(404);
        }

        HttpResponse<String> hits = client.get("search?q=kzap");
        assertThat(words(client.get("search?q=ALTYN00001"))).containsSubsequence("17-pre.xml", "14-cnt.xml");
        assertThat(hits.body()).contains("reports/1?q=kzap");
        assertThat(words(client.get("reports/1?q=kzap"))).contains("Rows 1–1 of 1");
        assertThat(words(client.get("search?q=nowhere"))).contains("No current report has it");
    }

    @Test
    void anUndatedReportIsOfTheDayShownOnlyIfTheClerkSaysSo() throws IOException, InterruptedException {
        assertThat(words(client.drop(Map.of("day", "2024-06-11"), List.of(dayCase("ordinary/rfn.xml")))))
                .contains("It is of 2024-06-14", "This day has no files");
        assertThat(words(client.drop(
                        Map.of("day", "2024-06-11", "undated", "shown"), List.of(dayCase("ordinary/tnf.xml")))))
                .contains("June 11", "Coming days")
                .doesNotContain("Income");
    }

    @Test
    void theInboxIsWatchedAndItsTroubleShown() throws IOException, InterruptedException {
        Path inbox = Files.createDirectory(folder.resolve("inbox"));
        Path file = Files.copy(dayCase("ordinary/mrc.xml"), inbox.resolve("mrc.xml"));
        restart(archive(), inbox);
        await("The latest files mrc.xml New");
        assertThat(words(client.get(""))).contains(inbox.toString(), "To pay 25 000 000.00");
        Files.delete(file);
        Files.delete(inbox);
        await("Files from the inbox are not being loaded");
    }

    @Test
    void anArchiveOutOfReachIsNeverANewOneAndOrdersGoOn() throws IOException, InterruptedException {
        Path share = folder.resolve("share");
        restart(Archive.at(share.resolve("a.db")), null);
        HttpResponse<String> page = client.get("");
        assertThat(page.statusCode()).isEqualTo(503);
        assertThat(words(page)).contains("a.db cannot be reached");
        assertThat(words(review(table(1, 1)))).contains("Review before issuing");

        Files.createDirectory(share);
        assertThat(words(client.get(""))).contains("This day has no files");
        Files.delete(share.resolve("a.db"));
        assertThat(words(drop("copies"))).contains("Nothing was changed", "There is no archive");
        assertThat(share).isEmptyDirectory();
    }
}

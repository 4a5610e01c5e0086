package kz.esep.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import kz.esep.core.Finding;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;

class LoadingTest extends OnBothDatabases {
    private static final Sample RFN = Sample.named("rfn.xml");

    @Test
    void theSameContentIsACopyHoweverItIsSpelt() throws IOException, SQLException {
        load(CNT);
        for (String text : List.of(
                CNT.text().replace("\n", "\r\n"),
                "\uFEFF" + CNT.text().strip(),
                CNT.text().replaceAll(">\\s+<", "><").replace("205500.00", "205500"))) {
            assertThat(load(new Sample("other.xml", text)).outcome()).isEqualTo(Loaded.Outcome.COPY);
        }
        assertThat(sql("SELECT count(*) FROM cnt")).containsExactly("4");
        assertThat(exported(1)).isEqualTo(CNT.bytes());
    }

    @Test
    void whatTheSchemaLacksIsNeverTakenForACopy() throws IOException {
        assertThat(load(CNT, CNT.with(" PRICE=", " FEE='1' PRICE=")).outcome()).isEqualTo(Loaded.Outcome.CORRECTION);
    }

    @Test
    void aCopyOfAReplacedReportDoesNotBringItBack() throws IOException, SQLException {
        assertThat(load(CNT, CNT.set("AMOUNT", "1.00"), CNT).report().state()).isEqualTo(ArchivedReport.State.REPLACED);
        assertThat(sql("SELECT amount, report_id FROM cnt WHERE trade_no = '4100000001'"))
                .containsExactly("1.00|2");
        assertThat(sql("SELECT count(*) FROM cnt_records")).containsExactly("8");
    }

    @Test
    void aReportWithoutADateTakesTheDayThatIsGivenOrElseToday() throws IOException {
        assertThat(load(RFN).report())
                .extracting(ArchivedReport::day, ArchivedReport::dayAssumed)
                .containsExactly(DAY, true);
        archive = archive.withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(3)));
        Loaded again = load(new Sample("monday.xml", RFN.text()));
        assertThat(again.outcome()).isEqualTo(Loaded.Outcome.COPY);
        assertThat(again.findings()).extracting(Finding::rule).containsExactly("SAME-CONTENT");

        List<Loaded> loaded = archive.load(List.of(save(RFN), save(FIN)), DAY.minusDays(1));
        assertThat(loaded).extracting(each -> each.report().day()).containsExactly(DAY.minusDays(1), DAY);
        assertThat(loaded.get(0).findings()).extracting(Finding::rule).containsExactly("SAME-CONTENT");
    }

    @Test
    void anEmptyReportWithoutADateIsEachDaysOwnIfItsFileIsNew() throws IOException {
        Path empty = save(RFN.withPattern("(?s)<GROUP.*</GROUP>", ""));
        archive.load(List.of(empty), null);
        archive = archive.withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(3)));
        assertThat(archive.load(List.of(empty), null).get(0).outcome()).isEqualTo(Loaded.Outcome.COPY);
        Files.setLastModifiedTime(empty, FileTime.from(Instant.now().plusSeconds(5)));
        assertThat(archive.load(List.of(empty), null).get(0).outcome()).isEqualTo(Loaded.Outcome.NEW);
    }

    @Test
    void aFolderThatGrowsKeepsItsUndatedFilesOnTheirDays() throws IOException {
        Path reports = save(RFN).getParent();
        archive.load(List.of(reports), DAY);
        Files.write(reports.resolve("cnt.xml.part"), CNT.bytes());

        assertThat(archive.load(List.of(reports), DAY.plusDays(3)))
                .extracting(Loaded::outcome)
                .containsExactly(Loaded.Outcome.COPY);
    }

    @Test
    void aTransferThatFailsAgainOnAnotherDayIsRefusedAgain() throws IOException {
        archive.accept(load(new Sample("friday.xml", "")).report().id());
        archive = archive.withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(3)));
        load(new Sample("monday.xml", ""));

        assertThat(kinds(archive.day(DAY.plusDays(3)).attention())).containsExactly(Remark.Kind.REFUSED);
    }

    @Test
    void aFileWhoseValuesTheDatabaseRefusesIsRecorded() throws IOException, SQLException {
        assumeTrue(database == Database.POSTGRESQL);
        sql("ALTER TABLE cnt_records ADD CHECK (1 / amount <> 0)");

        assertThat(load(CNT.set("AMOUNT", "0.00")).outcome()).isEqualTo(Loaded.Outcome.REFUSED);
        assertThat(kinds(archive.day(DAY).attention())).containsExactly(Remark.Kind.REFUSED);
    }

    @Test
    void aBadFileStopsNoOtherAndLeavesNoRow() throws IOException, SQLException {
        Sample bad = CNT.with("47890.15", "x");
        List<Path> files =
                List.of(save(bad), folder.resolve("absent.xml"), save(new Sample("note.txt", "Hello")), save(FIN));
        assertThat(archive.load(files, null))
                .extracting(Loaded::outcome)
                .containsExactly(
                        Loaded.Outcome.REFUSED, Loaded.Outcome.FAILED, Loaded.Outcome.REFUSED, Loaded.Outcome.NEW);
        assertThat(sql("SELECT * FROM cnt_records")).isEmpty();
        assertThat(exported(1)).isEqualTo(bad.bytes());

        archive.accept(1);
        assertThat(archive.load(files, null))
                .extracting(Loaded::outcome)
                .containsExactly(
                        Loaded.Outcome.COPY, Loaded.Outcome.FAILED, Loaded.Outcome.REFUSED, Loaded.Outcome.COPY);
        assertThat(archive.day(DAY).attention())
                .singleElement()
                .satisfies(remark -> assertThat(remark.message()).contains("note.txt"));
    }

    @Test
    void aRefusedFileOfNoKnownDayIsNamedOnTheDayOfThoseThatCameWithIt() throws IOException {
        archive = archive.withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(30)));
        Path drop = save(FIN).getParent();
        Files.writeString(drop.resolve("a.xml"), "<KASE_DOC><TNT_Se");
        archive.load(List.of(drop), null);
        assertThat(kinds(archive.day(DAY).attention())).containsExactly(Remark.Kind.REFUSED);
    }

    @Test
    void theWholeFileTakesThePlaceOfItsRefusedStart() throws IOException {
        load(new Sample(FIN.name(), FIN.text().substring(0, 700)), FIN);
        assertThat(archive.day(DAY).attention()).isEmpty();
    }

    @Test
    void aFolderDoesNotBringBackWhatWasRemoved() throws IOException, SQLException {
        Path file = save(CNT);
        archive.load(List.of(file), null);
        archive.remove(1);
        assertThat(sql("SELECT report_id FROM cnt_settle UNION SELECT report_id FROM archive_bytes"))
                .isEmpty();
        assertThatThrownBy(() -> exported(1)).hasMessageContaining("no report 1");

        assertThat(archive.load(List.of(file.getParent()), null).get(0).outcome())
                .isEqualTo(Loaded.Outcome.REMOVED);
        assertThat(archive.load(List.of(file), null).get(0).outcome()).isEqualTo(Loaded.Outcome.NEW);
    }

    @Test
    void everyDigitAndSignIsKept() throws IOException, SQLException {
        load(CNT.set("AMOUNT", "999999999999999999.99").set("FIRM_NAME", "a\\N\\&#9;&#10;\\t'ә"));
        assertThat(sql("SELECT amount, firm_name FROM cnt WHERE trade_no = '4100000001'"))
                .containsExactly("999999999999999999.99|a\\N\\\t\n\\t'ә");
        assertThat(sql(
                        database == Database.SQLITE
                                ? "SELECT DISTINCT typeof(amount) FROM cnt"
                                : "SELECT sum(amount) FROM esep.cnt"))
                .containsExactly(database == Database.SQLITE ? "text" : "1000000000000312790.14");
    }

    @Test
    void tablesAreLinkedAndHaveTheirTitles() throws IOException, SQLException {
        load(CNT);
        assertThat(
                        sql(
                                "SELECT s.security_id FROM cnt_records t JOIN cnt_security s ON s.report_id = t.report_id AND s.row_no = t.parent_no ORDER BY t.row_no"))
                .containsExactly("HSBK", "HSBK", "KZAP", "MUM108_0015");
        assertThat(
                        sql(
                                database == Database.SQLITE
                                        ? "SELECT sql FROM sqlite_schema WHERE name = 'cnt_records'"
                                        : "SELECT col_description(attrelid, attnum) FROM pg_attribute WHERE attrelid = 'cnt'::regclass AND attname = 'trade_no'"))
                .singleElement()
                .asString()
                .contains("Trade number");
    }

    @Test
    void aSearchFindsTradesAndNamesInCurrentReports() throws IOException {
        load(CNT.set("TRADE_NO", "77"), CNT, FIN, RFN);
        assertThat(archive.search("4100000002", 9))
                .extracting(hit -> hit.report().id() + " " + hit.rows())
                .containsExactly("2 1");
        assertThat(archive.search("халық", 9))
                .extracting(hit -> hit.report().format())
                .containsExactly("CNT", "TNT_Ses1_FIN", "RFN");
        assertThat(archive.search("hsbk", 1)).hasSize(1);
        assertThat(archive.search("%", 9)).isEmpty();
    }

    @Test
    void readingNeverMakesAnArchive() throws IOException, SQLException {
        use(database.fresh(folder));
        assertThatThrownBy(() -> archive.day(DAY))
                .isInstanceOf(ArchiveException.class)
                .hasMessageContaining("There is no archive");
        assertThatThrownBy(() -> archive.accept(1)).hasMessageContaining("There is no archive");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aNewerArchiveIsRefused() throws IOException, SQLException {
        archive.prepare();
        sql(database == Database.SQLITE ? "PRAGMA user_version = 99" : "INSERT INTO archive_version VALUES (99)");
        assertThatThrownBy(() -> load(CNT)).hasMessageContaining("has version 99");
        assertThatThrownBy(() -> archive.day(DAY)).hasMessageContaining("Use a newer Esep");
    }
}

package kz.esep.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kz.esep.core.support.UserFiles;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;

/** Folders as a clerk drops them. What a day says must not depend on the order in which its files arrive. */
class DayCasesTest extends OnBothDatabases {
    private static final Path CASES = Path.of("src/test/resources/day-cases");

    /** Every order of up to four files. Of more, every rotation both ways, so that each file comes before each other. */
    private static List<List<Path>> orders(List<Path> files) {
        List<List<Path>> orders = new ArrayList<>();
        for (int first = 0; first < files.size(); first++) {
            List<Path> turned = new ArrayList<>(files);
            Collections.rotate(turned, -first);
            if (files.size() > 4 || files.size() == 1) {
                orders.add(List.copyOf(turned));
                Collections.reverse(turned);
                orders.add(turned);
            } else {
                orders(turned.subList(1, turned.size()))
                        .forEach(rest -> orders.add(Stream.concat(Stream.of(turned.get(0)), rest.stream())
                                .toList()));
            }
        }
        return orders.stream().distinct().toList();
    }

    private List<Path> copyOf(String name) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path file : UserFiles.in(CASES.resolve(name))) {
            files.add(Files.copy(
                    file, Files.createDirectories(folder.resolve(name)).resolve(file.getFileName())));
        }
        return files;
    }

    private void inEveryOrder(String name, Consumer<Day> check) throws IOException {
        for (List<Path> order : orders(copyOf(name))) {
            archive.load(order, null);
            assertThat(archive.day(DAY)).as("after %s", order).satisfies(check);
            for (ArchivedReport report : archive.list(DAY, DAY.plusYears(1))) {
                archive.remove(report.id());
            }
        }
    }

    @Test
    void anOrdinaryDayHasItsMarginCallFirstAndNoAlarm() throws IOException {
        inEveryOrder("ordinary", day -> {
            assertThat(cash(day))
                    .containsExactly(
                            "PAY 25000000.00",
                            "PAY 870000.25 KZT",
                            "PAY 310500.40 KZT",
                            "RECEIVE 11509.85 KZT",
                            "RECEIVE 1200.00 KZT",
                            "PAY 76140.00 KZT",
                            "PAY 41100.00 KZT");
            assertThat(day.attention()).isEmpty();
            assertThat(day.notes())
                    .filteredOn(note -> note.kind() == Remark.Kind.AGREEMENT)
                    .singleElement()
                    .satisfies(note -> assertThat(note.reports())
                            .extracting(ArchivedReport::format)
                            .containsOnly("CNT", "TNT_Ses1_FIN"));
            assertThat(kinds(day.notes())).contains(Remark.Kind.CHANGE, Remark.Kind.ASSUMED_DAY);
        });
    }

    @Test
    void twoFirmsAreNeverComparedWithEachOther() throws IOException {
        inEveryOrder("two-firms", day -> {
            assertThat(day.dues())
                    .filteredOn(entry -> entry.due().cash())
                    .extracting(entry -> entry.due().firm() + " " + entry.due().section())
                    .containsExactly("ALTYN MARGIN_CALL", "BEREK MARGIN_CALL", "ALTYN SETTLEMENT", "BEREK SETTLEMENT");
            assertThat(day.attention()).isEmpty();
            assertThat(kinds(day.notes()))
                    .filteredOn(Remark.Kind.AGREEMENT::equals)
                    .hasSize(2);
        });
    }

    @Test
    void aLaterDayHidesNothing() throws IOException {
        inEveryOrder("two-days", day -> {
            assertThat(cash(day)).containsExactly("PAY 25000000.00", "RECEIVE 11509.85 KZT");
            assertThat(day.attention()).isEmpty();
        });
    }

    @Test
    void aCopyChangesNothing() throws IOException {
        inEveryOrder("copies", day -> {
            assertThat(cash(day)).containsExactly("PAY 25000000.00", "RECEIVE 11509.85 KZT");
            assertThat(day.reports()).hasSize(2);
            assertThat(day.attention()).isEmpty();
        });
    }

    @Test
    void theLaterArrivalStandsAsACorrection() throws IOException {
        inEveryOrder("corrected", day -> {
            boolean inOrder = day.reports().get(0).name().equals("first.xml");
            List<String> sums = inOrder
                    ? List.of("RECEIVE 11509.85 KZT", "PAY 688490.15 KZT")
                    : List.of("PAY 688490.15 KZT", "RECEIVE 11509.85 KZT");
            assertThat(cash(day)).containsExactly(sums.get(1) + " corrected");
            assertThat(kinds(day.attention())).containsExactly(Remark.Kind.CORRECTION);
            assertThat(changes(day.attention().get(0))).containsExactly(String.join(" > ", sums));
        });
    }

    @Test
    void aFinalReportThatNetsToZeroLeavesNothingDue() throws IOException {
        inEveryOrder("final-nets-to-zero", day -> {
            assertThat(day.dues()).isEmpty();
            assertThat(day.attention()).isEmpty();
            assertThat(changes(day.notes().get(0))).contains("PAY 170990.15 KZT > nothing");
        });
    }

    @Test
    void oneAccountsFinalReportLeavesAnothersDebt() throws IOException {
        inEveryOrder("one-account-final", day -> {
            assertThat(cash(day)).containsExactly("PAY 9170990.15 KZT preliminary", "RECEIVE 11509.85 KZT");
            assertThat(day.attention()).isEmpty();
        });
    }

    @Test
    void aBrokenFileIsNamedOnItsOwnDay() throws IOException {
        archive = archive.withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(30)));
        inEveryOrder("one-broken", day -> {
            assertThat(cash(day)).containsExactly("PAY 25000000.00", "PAY 170990.15 KZT preliminary");
            assertThat(kinds(day.attention())).containsExactly(Remark.Kind.REFUSED);
            assertThat(day.attention().get(0).message()).contains("fin.xml");
        });
    }

    @Test
    void versionsThatArriveInOneFolderAddUpToNothingUntilOneIsChosen() throws IOException, SQLException {
        copyOf("corrected");
        List<Loaded> loaded = archive.load(List.of(folder.resolve("corrected")), null);

        assertThat(loaded.get(1).outcome()).isEqualTo(Loaded.Outcome.UNCLEAR);
        assertThat(archive.day(DAY).dues()).isEmpty();
        assertThat(kinds(archive.day(DAY).attention())).containsExactly(Remark.Kind.UNCLEAR);
        assertThat(sql("SELECT * FROM tnt_ses1_fin")).isEmpty();
        assertThat(archive.days(DAY, DAY)).containsExactly(new DaySummary(DAY, 2, true, new TreeMap<>()));

        assertThat(archive.accept(loaded.get(0).report().id())).isEmpty();
        assertThat(cash(archive.day(DAY))).containsExactly("RECEIVE 11509.85 KZT corrected");
        assertThat(archive.day(DAY).attention()).isEmpty();
        assertThat(archive.days(DAY, DAY))
                .containsExactly(
                        new DaySummary(DAY, 2, false, new TreeMap<>(Map.of("KZT", new BigDecimal("11509.85")))));
    }

    @Test
    void theTimesOfAFoldersFilesGiveTheirOrderIfTheyAreFarApart() throws IOException {
        Files.setLastModifiedTime(
                copyOf("corrected").get(1), FileTime.from(Instant.now().minusSeconds(600)));
        archive.load(List.of(folder.resolve("corrected")), null);
        assertThat(cash(archive.day(DAY))).containsExactly("RECEIVE 11509.85 KZT corrected");
    }

    @Test
    void anOrderOfNamesThatTheTimesContradictIsUnclear() throws IOException {
        List<Path> files = copyOf("corrected");
        Files.setLastModifiedTime(files.get(1), FileTime.from(Instant.now().minusSeconds(600)));
        archive.load(files, null);
        assertThat(kinds(archive.day(DAY).attention())).containsExactly(Remark.Kind.UNCLEAR);
    }
}

package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import kz.esep.testkit.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Takes the days of the archive's tests through load, day and archive. */
class ArchiveCommandsTest {
    private static final Path CASES =
            Path.of(System.getProperty("esep.root"), "modules/archive/src/test/resources/day-cases");
    private static final Path FIRST = CASES.resolve("corrected/first.xml");
    private static final Path SECOND = CASES.resolve("corrected/second.xml");

    @TempDir
    Path folder;

    private Ran esep(Object... arguments) {
        return Cli.on(Cli.machineIn(folder, Map.of()), arguments);
    }

    private JsonNode day(int status) throws IOException {
        return Values.JSON.readTree(esep("day", "--output", "json").expect(status));
    }

    private List<String> cash(int status) throws IOException {
        return day(status)
                .get("dues")
                .valueStream()
                .filter(due -> due.get("cash").asBoolean())
                .map(due -> due.get("section").asText() + " "
                        + due.get("action").asText() + " " + due.get("amount").textValue()
                        + (due.get("preliminary").asBoolean() ? " preliminary" : ""))
                .toList();
    }

    private Path folderWith(Path... files) throws IOException {
        Path inbox = Files.createDirectory(folder.resolve("входящие"));
        for (Path file : files) {
            Files.copy(file, inbox.resolve(file.getFileName()));
        }
        return inbox;
    }

    @ParameterizedTest
    @CsvSource({
        "ordinary, 0, margin-call pay 25000000.00",
        "ordinary, 0, contribution pay 870000.25",
        "two-firms, 0, settlement receive 11509.85",
        "two-days, 0, margin-call pay 25000000.00",
        "copies, 0, margin-call pay 25000000.00",
        "one-account-final, 0, settlement pay 9170990.15 preliminary",
        "one-broken, 1, settlement pay 170990.15 preliminary"
    })
    void aDayHasItsDue(String name, int status, String due) throws IOException {
        esep("load", CASES.resolve(name)).expect(status);
        assertThat(cash(status)).filteredOn(due::equals).hasSize(name.equals("two-firms") ? 2 : 1);
    }

    @Test
    void anOrdinaryDayComesInSectionsWithoutAnAlarm() throws IOException {
        assertThat(esep("load", CASES.resolve("ordinary")).expect(0))
                .containsPattern("tnf.xml: loaded as #\\d TNF of 2024-06-14 \\(day assumed\\)")
                .endsWith("Files: 9. New: 9.\n");
        assertThat(folder.resolve("data/archive.db")).exists();
        assertThat(esep("day").expect(0))
                .containsSubsequence(
                        "Margin calls", "25 000 000.00", "Contributions", "870 000.25", "Settlement", "Income")
                .containsSubsequence("Coming days", "day assumed", "Notes", "agrees")
                .doesNotContain("attention", ", preliminary");
        assertThat(day(0).get("dues").get(0).fieldNames())
                .toIterable()
                .contains("firm", "account", "subAccount", "unit", "about", "deadline", "session", "corrected")
                .contains("doubtful", "dayAssumed", "report", "format");
        assertThat(esep("day", "2024-06-20").expect(0)).contains("no reports of 2024-06-20", "is 2024-06-14");
        assertThat(esep("day", "--lang", "kk").expect(0)).contains("Маржин-коллдар");
    }

    @Test
    void aFinalThatNetsToZeroLeavesNothingDue() {
        esep("load", CASES.resolve("final-nets-to-zero")).expect(0);
        assertThat(esep("day").expect(0)).contains("nothing to pay");
    }

    @Test
    void aCorrectionNeedsAttentionUntilItsCommandIsRun() throws IOException {
        Path archive = folder.resolve("мой архив.db");
        assertThat(esep("load", FIRST, SECOND, FIRST, "--archive", archive).expect(0))
                .contains("which corrects #1 (first.xml)", "a copy of #1", "replaced by #2");
        assertThat(esep("day", "--archive", archive).expect(1))
                .containsSubsequence(
                        "Needs attention: 1",
                        "receive 11 509.85",
                        "pay 688 490.15",
                        "esep archive accept 2 --archive \"" + archive + "\"",
                        "Settlement",
                        "corrected");
        esep("archive", "accept", 2, 9, "--archive", archive).expect(2);
        esep("day", "--archive", archive).expect(1);
        assertThat(esep("archive", "--archive", archive, "accept", 2).expect(0))
                .contains("#2 (second.xml): stands, accepted");
        esep("day", "--archive", archive).expect(0);
        assertThat(esep("archive", "remove", 2, "--archive", archive).expect(0)).contains("#1 (first.xml): stands");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void versionsThatArriveTogetherStayUnclearUntilOneIsChosen() throws IOException {
        Path inbox = folderWith(FIRST, SECOND);
        assertThat(esep("load", "--inbox", inbox).expect(1)).contains("Unclear: 1.");
        assertThat(esep("load", inbox).expect(1)).contains("Copies: 2.");
        assertThat(esep("day").expect(1))
                .contains("esep archive accept 1\n", "esep archive accept 2\n")
                .doesNotContain("nothing to pay");
        esep("archive", "accept", 1).expect(0);
        assertThat(cash(0)).containsExactly("settlement receive 11509.85");
    }

    @Test
    void aBadFileSetsTheStatusAndStopsNoOther() throws IOException {
        Ran ran = esep("load", CASES.resolve("one-broken/fin.xml"), "missing.xml", FIRST, "--output", "json");
        assertThat(Values.JSON.readTree(ran.expect(2)).findValuesAsText("outcome"))
                .containsExactly("refused", "failed", "new");
        assertThat(ran.err()).contains("fin.xml:", "missing.xml:");
        assertThat(day(1).get("attention").findValuesAsText("kind")).containsExactly("refused");
    }

    @Test
    void listsByDayAndRebuilds() throws IOException {
        esep("load", CASES.resolve("two-days")).expect(0);
        esep("load", Sample.path("rfn.xml"), "--day", "2024-06-10").expect(0);
        assertThat(esep("archive", "list").expect(0).lines()).hasSize(7);
        assertThat(esep("archive", "list", "--to", "2024-06-13").expect(0))
                .contains("2024-06-10 (day assumed)")
                .doesNotContain("2024-06-14");
        assertThat(Values.JSON
                        .readTree(esep("archive", "list", "--day", "2024-06-17", "--output", "json")
                                .expect(0))
                        .findValuesAsText("name"))
                .containsExactly("17-pre.xml");
        esep("archive", "list", "--from", "2024-06-17", "--to", "2024-06-14").expect(2);
        assertThat(esep("archive", "rebuild").expect(0)).endsWith("Files: 6. Read again: 6.\n");
    }

    @Test
    void exportsTheSameBytesAndSparesWhatIsThere() throws IOException {
        esep("load", FIRST).expect(0);
        assertThat(esep("archive", "export", 1).expect(0)).isEqualTo(Files.readString(FIRST));
        esep("archive", "export", 1, "-o", folder).expect(0);
        assertThat(folder.resolve("first.xml")).hasSameBinaryContentAs(FIRST);
        Files.writeString(folder.resolve("first.xml"), "mine");
        esep("archive", "export", 1, "-o", folder).expect(2);
        esep("archive", "export", 2, "-o", folder.resolve("first.xml")).expect(2);
        assertThat(folder.resolve("first.xml")).hasContent("mine");
        esep("archive", "export", 1, "-o", folder.resolve("data/archive.db")).expect(2);
        esep("archive", "export", 1, "-o", folder.resolve("first.xml")).expect(0);
        assertThat(folder.resolve("first.xml")).hasSameBinaryContentAs(FIRST);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load",
                "load -",
                "load EMPTY",
                "load --inbox nowhere",
                "load --watch nowhere",
                "load --watch EMPTY --day 2024-06-14",
                "load x --inbox EMPTY",
                "serve --no-browser --inbox nowhere",
                "serve --no-browser --archive EMPTY/gone/archive.db",
                "day",
                "archive list",
                "archive rebuild"
            })
    void aCallWithNothingToWorkOnMakesNoArchive(String line) throws IOException {
        Ran ran = esep((Object[]) line.replace("EMPTY", folderWith().toString()).split(" ", -1));
        assertThat(ran.expect(2)).isEmpty();
        assertThat(ran.err()).startsWith("esep: ").doesNotContain("defect");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    @Timeout(120)
    void watchingPrintsEachFileAsItArrives() throws Exception {
        Path inbox = folderWith(FIRST);
        var pipe = new PipedInputStream();
        var console = new Console(
                InputStream.nullInputStream(), new PipedOutputStream(pipe), OutputStream.nullOutputStream(), false);
        var watching = new FutureTask<>(() -> Esep.run(
                console, Cli.machineIn(folder, Map.of()), "load", "--watch", inbox.toString(), "--output", "json"));
        var thread = new Thread(watching);
        thread.start();
        try (var lines = new BufferedReader(new InputStreamReader(pipe, UTF_8))) {
            assertThat(Values.JSON.readTree(lines.readLine()).get("outcome").asText())
                    .isEqualTo("new");
            thread.interrupt();
            assertThat(watching.get()).isZero();
        } finally {
            thread.interrupt();
        }
    }
}

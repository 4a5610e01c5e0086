package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Answers the runnable jar's questions through a real pseudo-terminal. */
@Timeout(value = 5, unit = MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TerminalIT {
    private static final String IN_A_TERMINAL =
            "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";
    private static final Sample TABLE = Sample.named("xml24-orders.csv");
    private static final String CREATE = "create xml24 --from xml24-orders.csv -o outbox";

    private interface Answer {
        String give() throws IOException, InterruptedException;
    }

    @TempDir
    Path folder;

    @BeforeEach
    void saveTheTable() throws IOException {
        Ran.needs("python3");
        TABLE.saveIn(folder);
        // Otherwise the user's own settings would be read.
        Files.createFile(folder.resolve("settings.txt"));
    }

    private static List<String> words(String line) {
        return List.of((line + " --settings settings.txt --ledger ledger.db --today 2024-06-14").split(" ", -1));
    }

    private static List<String> jar(String... options) {
        return Ran.words(Ran.java(), Ran.SHORT_RUN, options, "-jar", System.getProperty("esep.jar"));
    }

    private Ran piped(String line, String... options) throws IOException, InterruptedException {
        return Ran.in(folder, jar(options), words(line));
    }

    /** Gives an answer at each prompt. There must be as many prompts as answers. */
    private Ran atTerminal(String line, Answer... answers) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Ran.words("python3", "-c", IN_A_TERMINAL, jar(), words(line)))
                .directory(folder.toFile())
                .start();
        var screen = new StringBuilder();
        int asked = 0;
        try (Reader out = process.inputReader(UTF_8);
                Writer in = process.outputWriter(UTF_8)) {
            for (int next = out.read(); next >= 0; next = out.read()) {
                if (screen.append((char) next).toString().matches("(?s).*\\? \\[[^\\]]+\\] ")) {
                    assertThat(asked).as("questions in %s", screen).isLessThan(answers.length);
                    in.append(answers[asked++].give()).append('\n').flush();
                }
            }
            assertThat(asked).as("questions in %s", screen).isEqualTo(answers.length);
            return new Ran(process.waitFor(), screen.toString(), "");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aWarningComesBeforeTheFileAndNoLeavesNothing() throws IOException, InterruptedException {
        TABLE.with("Әбенов Қайрат Нұрланұлы", "Әбенов Қ.Н.").saveIn(folder);
        assertThat(atTerminal(CREATE, () -> "maybe", () -> "n").expect(1))
                .containsSubsequence(
                        "XML24ALTYN36.xml", "80000000.50 KZT", "Write the name in full", "would be new", "[y/n]");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(TABLE.name(), "settings.txt");

        TABLE.saveIn(folder);
        atTerminal(CREATE + " --lang kk", () -> "иә").expect(0);
        assertThat(folder.resolve("outbox/XML24ALTYN36.xml")).hasSameBinaryContentAs(Sample.path("XML24ALTYN36.xml"));
    }

    @Test
    void asksOnlyWhenThereIsSomethingToSee() throws IOException, InterruptedException {
        atTerminal(CREATE + " --yes").expect(0);
        TABLE.with("36,", ",").with("80000000.50", "1").saveIn(folder);
        atTerminal(CREATE).expect(0);
        TABLE.with("36,", ",").with("80000000.50", "").saveIn(folder);
        assertThat(atTerminal(CREATE + " --strict").expect(1)).contains("STRICT");
        assertThat(folder.resolve("outbox").toFile().list()).hasSize(2);
    }

    @Test
    void issuesNothingIfAColleagueTakesTheShownNumber() throws IOException, InterruptedException {
        TABLE.with("36,", ",").saveIn(folder);
        Ran ran = atTerminal(CREATE, () -> {
            TABLE.with("36,", ",").with("80000000.50", "2").saveIn(folder);
            piped(CREATE).expect(0);
            return "y";
        });
        assertThat(ran.expect(1)).contains("CHANGED");
        assertThat(folder.resolve("outbox").toFile().list()).containsExactly("XML24ALTYN1.xml");
    }

    @Test
    void cancelAndExportAskToo() throws IOException, InterruptedException {
        Sample order = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
        order.saveIn(folder);
        atTerminal("cancel " + order + " -o outbox --lang ru", () -> "Да").expect(0);
        assertThat(atTerminal("ledger export --id 1 -o again", () -> "").expect(1))
                .contains("already delivered");
        assertThat(folder.resolve("again")).doesNotExist();
        atTerminal("ledger export --id 1 -o again", () -> "y").expect(0);
        assertThat(folder.resolve("again")).isNotEmptyDirectory();
    }

    @Test
    void withoutATerminalANewLedgerIsAnnounced() throws IOException, InterruptedException {
        Ran ran = piped(CREATE);
        assertThat(ran.expect(0)).doesNotContain("ledger");
        assertThat(ran.err()).contains("A new ledger was started");
    }

    @Test
    void aTemporaryFolderThatCannotHoldSqliteIsNamed() throws IOException, InterruptedException {
        Ran ran = piped(CREATE, "-Dorg.sqlite.tmpdir=no-such-folder");
        ran.expect(2);
        assertThat(ran.err().lines()).singleElement().asString().contains("temporary folder no-such-folder");
    }

    @Test
    void zoneDataFromBeforeAlmatysMoveGetsAWarning() throws IOException, InterruptedException {
        Ran ran = Ran.in(
                folder,
                Ran.java(),
                Ran.SHORT_RUN,
                "-Djava.time.zone.DefaultZoneRulesProvider=" + OldZones.class.getName(),
                "-cp",
                System.getProperty("java.class.path"),
                "kz.esep.cli.Main",
                words(CREATE));
        ran.expect(0);
        assertThat(ran.err()).containsOnlyOnce("warning ZONE-DATA");
    }

    /** Zone data in which Almaty is still at UTC+6. */
    public static final class OldZones extends ZoneRulesProvider {
        @Override
        protected Set<String> provideZoneIds() {
            return Set.copyOf(List.of("Asia/Almaty", TimeZone.getDefault().getID()));
        }

        @Override
        protected ZoneRules provideRules(String zone, boolean forCaching) {
            return ZoneOffset.ofHours(6).getRules();
        }

        @Override
        protected NavigableMap<String, ZoneRules> provideVersions(String zone) {
            return new TreeMap<>(Map.of("2023c", provideRules(zone, false)));
        }
    }
}

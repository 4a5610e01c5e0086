package kz.esep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final String ALL = """
            # Общие настройки
            archive = Общая папка/архив.db
            Ledger="Общая папка/журнал.db"

            inbox = «Входящие #1»
            outbox = Исходящие\\new
            expected = MRC, CNT:ALTYN
            """;

    @TempDir
    Path folder;

    private Ran esep(Object... arguments) {
        return Cli.on(Cli.machineIn(folder, Map.of()), arguments);
    }

    /** Runs a line in which TABLE and REPORT stand for samples. */
    private Ran line(String line) {
        return esep(Stream.of(line.split(" ", -1))
                .map(word -> switch (word) {
                    case "TABLE" -> Sample.path("xml24-orders.csv");
                    case "REPORT" -> Sample.path("mrc.xml");
                    default -> word;
                })
                .toArray());
    }

    private Path save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Path settings(String text) throws IOException {
        return save("program/" + Settings.FILE_NAME, text);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1251, false"
    })
    void readsWhatNotepadSaves(String encoding, boolean mark) throws IOException {
        Files.write(settings(""), ((mark ? "\uFEFF" : "") + ALL.replace("\n", "\r\n")).getBytes(encoding));
        assertThat(line("settings").expect(0))
                .containsSubsequence(
                        folder + "/program/Общая папка/архив.db ",
                        "line 2",
                        "/program/Общая папка/журнал.db ",
                        "/program/Входящие #1 ",
                        "/program/Исходящие\\new ",
                        "MRC, CNT:ALTYN ",
                        "line 7");
    }

    @Test
    void everyCommandUsesThePlacesOnceTheyAreMade() throws IOException {
        Path home = settings(ALL).getParent();
        assertThat(line("settings").err().lines()).hasSize(4).allMatch(warning -> warning.contains("settings init"));
        assertThat(line("settings init").expect(0).lines()).hasSize(4).allMatch(said -> said.contains("created"));
        Ran created = line("create xml24 --from TABLE");
        created.expect(0);
        assertThat(created.err()).contains("A new ledger was started", "журнал.db");
        assertThat(home.resolve("Исходящие\\new/XML24ALTYN36.xml")).exists();
        Sample.named("mrc.xml").saveIn(home.resolve("Входящие #1"));
        line("load").expect(0);
        assertThat(line("settings init").expect(0)).doesNotContain("created");
        assertThat(line("ledger list").expect(0)).contains("XML24ALTYN36.xml");
        assertThat(line("day").expect(1)).contains("CNT:ALTYN has not come", "Margin calls");
        line("day --expected MRC").expect(0);
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "ledger = share/ledger.db, ledger list",
        "ledger = ledger.db, create xml24 --from TABLE -o target/never --dry-run",
        "ledger = ledger.db, ledger import REPORT",
        "ledger = share/ledger.db, load REPORT",
        "ledger = ledger.db, serve --no-browser",
        "archive = archive.db, load REPORT",
        "archive = archive.db, serve --no-browser",
        "archive = share/archive.db, day",
        "inbox = in, load",
        "inbox = in, load --watch",
        "inbox = in, serve --no-browser",
        "outbox = out, create xml24 --from TABLE",
        "outbox = out, serve --no-browser"
    })
    void aPlaceOutOfReachIsNeverMadeAnew(String setting, String command) throws IOException {
        Path file = settings(setting);
        Ran ran = line(command);
        assertThat(ran.expect(2)).isEmpty();
        assertThat(ran.err()).contains(file + ":1: ", "cannot be reached");
        assertThat(folder.toFile().list()).containsExactly("program");
        assertThat(file.getParent().toFile().list()).containsExactly(Settings.FILE_NAME);
    }

    @Test
    void optionsOverrideTheSettings() throws IOException {
        settings(ALL);
        Path ledger = folder.resolve("own.db");
        esep("create", "xml24", "--from", Sample.path("xml24-orders.csv"), "--ledger", ledger, "-o", folder)
                .expect(0);
        esep("load", Sample.path("mrc.xml"), "--archive", folder.resolve("own-archive.db"))
                .expect(0);
        assertThat(esep("settings", "--ledger", ledger).expect(0)).containsPattern("own.db +option");
        esep("settings", "init", "--ledger", ledger).expect(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "legder = a.db|no key legder",
                "inbox = b|already set on line 1",
                "ledger =|no value",
                "archive = \"\"|no value",
                "ledger a.db|key = value",
                "ledger = \"a.db|Quotes",
                "ledger = a.db # ours|line of its own",
                "outbox = postgresql://127.0.0.1/db|no path"
            })
    void aWrongLineIsNamed(String text, String hint) throws IOException {
        Path file = settings("inbox = a\n" + text);
        Ran ran = line("ledger list");
        ran.expect(2);
        assertThat(ran.err()).contains(file + ":2: ", hint);
        line("validate REPORT").expect(0);
        line("convert REPORT --to csv").expect(0);
    }

    @Test
    void theNearestFileIsUsed() throws IOException {
        assertThat(line("settings").expect(0)).contains("No settings file", "/data/archive.db");
        assertThat(line("create xml24 --from TABLE").err()).contains("-o DIR");
        Path own = save("data/" + Settings.FILE_NAME, "");
        assertThat(line("settings").expect(0)).startsWith("Settings: " + own);
        Path besideJar = settings("");
        assertThat(line("settings").expect(0)).startsWith("Settings: " + besideJar);
        Path named = save("named.txt", "");
        Machine machine = Cli.machineIn(folder, Map.of(Settings.VARIABLE, named.toString()));
        assertThat(Cli.on(machine, "settings").expect(0)).startsWith("Settings: " + named);
        assertThat(Cli.on(machine, "--settings", own, "settings").expect(0)).startsWith("Settings: " + own);
        Files.delete(named);
        Cli.on(machine, "ledger", "list").expect(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"program/esep-settings.txt.txt", "data/esep-settings"})
    void aMisnamedFileIsNotPassedOver(String name) throws IOException {
        Path file = save(name, ALL);
        Ran ran = line("ledger list");
        ran.expect(2);
        assertThat(ran.err()).contains(file + " looks like the settings file");
    }

    @Test
    void theShippedExampleSetsNothingUntilItsLinesAreFreed() throws IOException {
        String example = Files.readString(Path.of("src/main/zip/esep-settings.example.txt"));
        settings(example);
        assertThat(line("settings").expect(0)).doesNotContain("settings, line");
        settings(example.replaceAll("(?m)^#(\\w+ =)", "$1"));
        assertThat(line("settings").expect(0).lines())
                .filteredOn(row -> row.contains("settings, line"))
                .hasSize(Settings.Key.values().length);
    }

    private static String closedUrl() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return "postgresql://clerk:s3cret@127.0.0.1:" + socket.getLocalPort() + "/firm";
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load REPORT --archive URL",
                "day --archive=URL",
                "serve --no-browser --archive URL",
                "day --archive URL?password=s3cret&colour=red",
                "day --archive jdbc:URL",
                "day --archive URL --archive URL",
                "day --archvie=URL",
                "day URL",
                "URL",
                "load URL",
                "validate URL",
                "archive export URL",
                "ledger list --archive URL",
                "ledger list --ledger URL",
                "day --settings URL"
            })
    void aPasswordInACallIsNeverPrinted(String command) throws IOException {
        Ran ran = line(command.replace("URL", closedUrl()));
        assertThat(ran.expect(2) + ran.err()).isNotEmpty().doesNotContain("s3cret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"archive = URL", "URL?sslmode=require", "inbox = URL", "expected = URL", "archive = \"URL"})
    void aPasswordInTheSettingsIsNeverPrinted(String setting) throws IOException {
        settings(setting.replace("URL", closedUrl()));
        for (String command : new String[] {"settings", "settings init", "load REPORT"}) {
            Ran ran = line(command);
            assertThat(ran.err()).isNotEmpty();
            assertThat(ran.out() + ran.err()).doesNotContain("s3cret");
        }
    }

    @Test
    void theArchiveGetsTheWholeUrl() throws IOException {
        String url = closedUrl();
        assertThat(esep("day", "--archive", url).err())
                .contains("Cannot use the archive " + url.replace(":s3cret", ""));
    }
}

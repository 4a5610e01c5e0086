package kz.esep.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the runnable jar away from the checkout, in small heaps and on a hostile machine. */
class RunnableJarIT {
    private static final int TRADES = 1_000_000;
    private static final String JAR = System.getProperty("esep.jar");

    @TempDir
    Path folder;

    private Ran esep(Object... arguments) throws IOException, InterruptedException {
        return run(Ran.SHORT_RUN, arguments);
    }

    /** A large report meets the collector that Java chooses, as it does from the desk's zip. */
    private Ran onALargeReport(Object... arguments) throws IOException, InterruptedException {
        return run(Ran.LONG_RUN, arguments);
    }

    private Ran run(List<String> options, Object... arguments) throws IOException, InterruptedException {
        return Ran.in(
                folder,
                ownData(),
                Ran.java(),
                options,
                "-Xmx64m",
                "-Duser.language=tr",
                "-Dfile.encoding=US-ASCII",
                "-jar",
                JAR,
                arguments);
    }

    private Map<String, String> ownData() {
        return Map.of("XDG_DATA_HOME", folder.resolve("data").toString(), "ESEP_SETTINGS", "");
    }

    private Path report(int trades, UnaryOperator<Sample> edit) throws IOException {
        String text = edit.apply(Sample.named("cnt.xml")).text();
        int start = text.indexOf("<RECORDS");
        int end = text.indexOf("</RECORDS>") + "</RECORDS>".length();
        Path file = folder.resolve("big.xml");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(text, 0, start);
            for (int i = 0; i < trades; i++) {
                out.append(text, start, end).append('\n');
            }
            out.write("</SECURITY></CURRENCY></BOARD></FIRM></CNT></KASE_DOC>");
        }
        return file;
    }

    @Test
    void convertsAMillionTradesInASmallHeap() throws IOException, InterruptedException {
        onALargeReport(
                        "convert",
                        report(TRADES, sample -> sample.set("AMOUNT", "1000000000.01")),
                        "--to",
                        "csv",
                        "-o",
                        "big.csv")
                .expect(0);
        try (BufferedReader csv = Files.newBufferedReader(folder.resolve("big.csv"))) {
            int column = List.of(csv.readLine().split(",", -1)).indexOf("AMOUNT");
            assertThat(csv.lines()
                            .map(line -> new BigDecimal(line.split(",", -1)[column]))
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualTo("1000000000010000.00");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xlsx", "html", "xml"})
    void streamsTheOtherTargets(String target) throws IOException, InterruptedException {
        onALargeReport("convert", report(TRADES / 5, sample -> sample), "--to", target, "-o", "out")
                .expect(0);
        assertThat(Files.size(folder.resolve("out"))).isGreaterThan(1_000_000);
    }

    @Test
    void aMillionWrongRowsStayInThatHeap() throws IOException, InterruptedException {
        assertThat(onALargeReport(
                                "validate",
                                report(
                                        TRADES,
                                        sample -> sample.set("AMOUNT", "x").set("SETTLEDATE", "2020-01-01")))
                        .expect(1))
                .contains("999000 more errors", "999000 more warnings");
    }

    @Test
    void printsAPdfAndReadsItBackWithoutAWordOnStandardError() throws IOException, InterruptedException {
        Ran printed =
                esep("convert", Sample.path("clearing-funds.xml"), "--to", "pdf", "-o", "form.pdf", "--lang", "kk");
        Ran read = esep("convert", "form.pdf", "--to", "xml");
        assertThat(printed.expect(0) + printed.err() + read.err()).isEmpty();
        assertThat(read.expect(0)).isEqualTo(Sample.named("clearing-funds.xml").text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "json"})
    void aFileSizeLimitLeavesNoPartialOutput(String target) throws IOException, InterruptedException {
        Path input = report(50_000, sample -> sample);
        Ran ran = Ran.in(
                folder,
                "sh",
                "-c",
                "ulimit -f 200; exec \"$@\"",
                "sh",
                Ran.java(),
                Ran.SHORT_RUN,
                "-jar",
                JAR,
                "convert",
                input,
                "--to",
                target,
                "-o",
                "out");
        ran.expect(2);
        assertThat(ran.err().lines())
                .singleElement()
                .asString()
                .startsWith("esep: ")
                .doesNotContain("Exception");
        assertThat(folder.toFile().list()).containsExactly("big.xml");
    }

    @Test
    void beingStoppedLeavesNoPartialOutput() throws IOException, InterruptedException {
        byte[] half = Arrays.copyOf(Files.readAllBytes(report(20_000, sample -> sample)), 3_000_000);
        Process process = new ProcessBuilder(Ran.words(
                        Ran.java(), Ran.SHORT_RUN, "-jar", JAR, "convert", "-", "--to", "csv", "-o", "out.csv"))
                .directory(folder.toFile())
                .start();
        // The write returns once the command has read nearly all of it, and so has opened its output.
        process.getOutputStream().write(half);
        assertThat(folder.toFile().list()).hasSize(2);
        process.toHandle().destroy();
        assertThat(process.waitFor()).isNotZero();
        assertThat(folder.toFile().list()).containsExactly("big.xml");
    }

    @Test
    void validatingLoadsNoBindingPdfOrSpreadsheetClass() throws IOException, InterruptedException {
        assertThat(Ran.in(folder, Ran.java(), "-verbose:class", "-jar", JAR, "validate", Sample.path("cnt.xml"))
                        .expect(0)
                        .lines())
                .anyMatch(line -> line.contains("shaded.xerces"))
                .noneMatch(line -> line.matches(".*(jakarta\\.xml|glassfish|pdfbox|fastexcel|apache\\.poi|sqlite).*"))
                .noneMatch(
                        line -> line.matches(".* (org\\.postgresql|kz\\.esep\\.(archive|cli\\.(Settings|Places))).*"));
    }

    @Test
    void findsItsSettingsBesideItselfFromAnyFolder() throws IOException, InterruptedException {
        Path program = Files.createDirectory(folder.resolve("Мои программы"));
        Path jar = Files.copy(Path.of(JAR), program.resolve("esep.jar"));
        Files.write(program.resolve("esep-settings.txt"), "archive = архив.db\r\n".getBytes("windows-1251"));
        Ran.in(folder, ownData(), Ran.java(), Ran.SHORT_RUN, "-jar", jar, "settings", "init")
                .expect(0);
        assertThat(program.resolve("архив.db")).isNotEmptyFile();
    }

    @Test
    void keepsADayInTheDataFolder() throws IOException, InterruptedException {
        esep("load", Sample.path("mrc.xml")).expect(0);
        assertThat(esep("day", "2024-06-14").expect(0)).contains("123 456 789 012 345 678.91");
        assertThat(folder.resolve("data/esep/archive.db")).exists();
    }

    @Test
    void carriesThePostgresqlDriverWithItsLicence() throws IOException, InterruptedException {
        int closedPort;
        try (var socket = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            closedPort = socket.getLocalPort();
        }
        Ran ran = esep("day", "--archive", "postgresql://clerk:s3cret@127.0.0.1:" + closedPort + "/firm");
        assertThat(ran.expect(2) + ran.err())
                .startsWith("esep: Cannot use the archive postgresql://clerk@127.0.0.1:")
                .doesNotContain("s3cret");
        try (var jar = new ZipFile(JAR)) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .anyMatch(name -> name.matches("META-INF/licenses/.*postgresql.*/LICENSE"));
        }
    }
}

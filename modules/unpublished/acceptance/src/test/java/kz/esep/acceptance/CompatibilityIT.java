package kz.esep.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import kz.esep.generator.diff.Change;
import kz.esep.generator.release.JavaBreaks;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the released commit, and holds this build to what programs and ledgers of that commit rely on. */
class CompatibilityIT {
    private static final String RELEASED = "b52249c";
    private static final String RELEASED_VERSION = "1.0.0-SNAPSHOT";
    private static final List<String> PUBLISHED = List.of(
            "generator",
            "modules/core",
            "modules/kase-clearing",
            "modules/kase-derivatives",
            "modules/its-csd",
            "modules/export",
            "modules/orders",
            "modules/reconcile",
            "modules/cli");
    private static final Path NEW_COMMAND = Path.of(System.getProperty("esep.jar"));

    @TempDir
    static Path released;

    private static Path oldCommand;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildTheRelease() throws IOException, InterruptedException {
        Assumptions.assumeTrue(Files.exists(Sample.ROOT.resolve(".git")), "the release is built from git history");
        Path archive = released.resolve("sources.tar");
        Ran.in(Sample.ROOT, "git", "archive", "-o", archive, RELEASED).expect(0);
        Ran.in(released, "tar", "xf", archive).expect(0);
        new Checkout(released)
                .maven("-q", "-Dquick", "-Dmaven.test.skip", "-pl", "modules/cli", "-am", "package")
                .expect(0);
        oldCommand = released.resolve("modules/cli/target/esep-cli-" + RELEASED_VERSION + "-all.jar");
    }

    private static Map<String, Path> jars(Path root, String version) {
        Map<String, Path> jars = new TreeMap<>();
        for (String module : PUBLISHED) {
            String artifact = "esep-" + Path.of(module).getFileName();
            jars.put(artifact, root.resolve(module + "/target/" + artifact + "-" + version + ".jar"));
        }
        return jars;
    }

    private Ran run(Path command, Object... arguments) throws IOException, InterruptedException {
        return Ran.in(
                folder,
                Stream.of(
                                List.of(Ran.java(), Ran.SHORT_RUN, "-jar", command),
                                List.of(arguments),
                                List.of("--today", "2024-06-14"))
                        .flatMap(List::stream)
                        .toArray());
    }

    private Map<String, String> contents(String name) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder.resolve(name))) {
            for (Path file : all.toList()) {
                files.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
            }
        }
        return files;
    }

    @Test
    void everyPublishedJarKeepsItsSignatures() {
        List<Change> breaks = JavaBreaks.between(
                jars(released, RELEASED_VERSION), jars(Sample.ROOT, System.getProperty("esep.version")));
        assertThat(breaks).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xml"})
    void theExamplesConvertToTheSameBytes(String target) throws IOException, InterruptedException {
        Path examples = Files.createDirectory(folder.resolve("examples"));
        try (Stream<Path> all = Files.walk(released.resolve("schemas"))) {
            for (Path example : all.filter(file -> file.toString().matches(".*\\.(xml|pdf)"))
                    .toList()) {
                Files.copy(example, examples.resolve(example.getFileName()));
            }
        }
        Ran before = run(oldCommand, "convert", examples, "--to", target, "-o", "old");
        Ran after = run(NEW_COMMAND, "convert", examples, "--to", target, "-o", "new");

        assertThat(after.expect(0).replace("new", "old")).isEqualTo(before.expect(0));
        assertThat(after.err()).isEqualTo(before.err());
        assertThat(contents("new")).hasSizeGreaterThan(12).isEqualTo(contents("old"));
    }

    @Test
    void aProgramCompiledAgainstTheReleaseRunsOnThisBuild() throws IOException, InterruptedException {
        Path source = released.resolve("modules/acceptance/src/test/java/example/Example.java");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                oldCommand.toString(),
                                "-d",
                                folder.toString(),
                                source.toString()))
                .isZero();

        assertThat(Ran.in(
                                folder,
                                Ran.java(),
                                "-cp",
                                folder + File.pathSeparator + NEW_COMMAND,
                                "example.Example",
                                Sample.path("cnt.xml"),
                                folder)
                        .expect(0))
                .contains("KZKD00001277 47890.15", "XML24ALTYN36.xml");
    }

    @ParameterizedTest
    @CsvSource({"xml24, kase-derivatives, 36", "pp61b, its-csd, A2024000017"})
    void aLedgerOfTheReleaseOpensWhole(String format, String module, String number)
            throws IOException, InterruptedException {
        Path table = released.resolve("schemas/" + module + "/examples/" + format + "-orders.csv");
        run(oldCommand, "create", format, "--from", table, "-o", "sent", "--ledger", "ledger.db")
                .expect(0);
        String listed =
                run(oldCommand, "ledger", "list", "--ledger", "ledger.db").expect(0);

        assertThat(run(NEW_COMMAND, "ledger", "list", "--ledger", "ledger.db").expect(0))
                .contains(number)
                .isEqualTo(listed);
        run(NEW_COMMAND, "ledger", "export", number, "-o", "again", "--ledger", "ledger.db")
                .expect(0);
        assertThat(contents("again")).hasSize(1).isEqualTo(contents("sent"));
        Ran repeated = run(NEW_COMMAND, "create", format, "--from", table, "-o", "twice", "--ledger", "ledger.db");
        repeated.expect(1);
        assertThat(repeated.err()).contains("NUMBER-USED", "DUPLICATE");
    }
}

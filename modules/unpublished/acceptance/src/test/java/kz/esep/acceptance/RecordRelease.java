package kz.esep.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.generator.release.JavaBreaks;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds a commit, and records what {@link CompatibilityIT} holds later builds to. It runs only when it is named:
 * {@code -Dit.test=RecordRelease -Desep.commit=COMMIT}.
 */
class RecordRelease {
    private static final String VERSION = System.getProperty("esep.version");

    @TempDir
    Path sources;

    @TempDir
    Path work;

    @Test
    void record() throws IOException, InterruptedException, NoSuchAlgorithmException {
        String commit = System.getProperty("esep.commit");
        assertThat(commit).as("-Desep.commit").isNotBlank();
        PastRelease release = PastRelease.of(commit);
        assertThat(release.folder()).as("an earlier record, to delete first").doesNotExist();

        Path archive = work.resolve("sources.tar");
        Ran.in(Sample.ROOT, "git", "archive", "-o", archive, commit).expect(0);
        Ran.in(sources, "tar", "xf", archive).expect(0);
        var checkout = new Checkout(sources);
        checkout.maven(
                        "-q",
                        "-Dquick",
                        "-Dmaven.test.skip",
                        "-Drevision=" + VERSION,
                        "-pl",
                        ":esep-cli",
                        "-am",
                        "package")
                .expect(0);
        Path command = sources.resolve("modules/cli/target/esep-cli-" + VERSION + "-all.jar");

        recordSignatures(checkout.publishedJars(VERSION), release);
        copy(".*/schemas/[^/]+/examples/.*\\.(xml|pdf)", sources.resolve("schemas"), release.examples());
        copy(".*/examples/.*-orders\\.csv", sources.resolve("schemas"), release.folder());
        copy(".*/acceptance/src/test/java/example/Example\\.java", sources, release.folder());
        for (String target : PastRelease.TARGETS) {
            Files.writeString(release.conversion(target), release.convertExamples(command, target, work));
        }
        recordLedger(command, release);
    }

    private void recordSignatures(Map<String, Path> jars, PastRelease release) throws IOException {
        Files.createDirectories(release.signatures());
        Map<String, Path> recorded = new TreeMap<>();
        for (Map.Entry<String, Path> jar : jars.entrySet()) {
            List<String> lines = Signatures.of(jar.getValue());
            Files.write(release.signatures().resolve(jar.getKey() + ".txt"), lines);
            recorded.put(jar.getKey(), Signatures.toJar(lines, work.resolve(jar.getKey() + ".jar")));
        }
        assertThat(JavaBreaks.between(jars, recorded))
                .as("what the record lacks")
                .isEmpty();
        assertThat(JavaBreaks.between(recorded, jars))
                .as("what the record adds")
                .isEmpty();
    }

    private void recordLedger(Path command, PastRelease release) throws IOException, InterruptedException {
        for (String format : PastRelease.ORDERS.keySet()) {
            Path table = Files.copy(release.table(format), work.resolve(format + ".csv"));
            PastRelease.run(command, work, "create", format, "--from", table, "-o", format, "--ledger", "ledger.db")
                    .expect(0);
            copy(".*\\.xml", work.resolve(format), release.sent(format));
        }
        Files.writeString(
                release.ledgerList(),
                PastRelease.run(command, work, "ledger", "list", "--ledger", "ledger.db")
                        .expect(0));
        Files.copy(work.resolve("ledger.db"), release.ledger());
    }

    private static void copy(String pattern, Path from, Path to) throws IOException {
        try (Stream<Path> all = Files.walk(from)) {
            List<Path> files =
                    all.filter(file -> file.toString().matches(pattern)).toList();
            assertThat(files).as(pattern).isNotEmpty();
            for (Path file : files) {
                Files.copy(file, Files.createDirectories(to).resolve(file.getFileName()));
            }
        }
    }
}

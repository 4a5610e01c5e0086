package kz.esep.cli;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files as people really send them, with the outcomes that {@code cases/expected.tsv} gives. */
class CasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1, nullValues = "-")
    void hasItsOutcome(String file, String action, String outcome, String names, String sameAs, @TempDir Path folder) {
        boolean reads = action.equals("read");
        Ran ran = reads
                ? Cli.run("validate", CASES.resolve(file))
                : Cli.run(
                        "create",
                        action,
                        "--from",
                        CASES.resolve(file),
                        "-o",
                        folder.resolve("out"),
                        "--ledger",
                        folder.resolve("ledger.db"));
        ran.expect(outcome.equals("error") ? 1 : 0);
        List<String> findings = (reads ? ran.out() : ran.err())
                .lines()
                .filter(line -> line.matches(".*:\\d+:\\d+: (error|warning) [A-Z0-9-]+: .*"))
                .toList();
        if (outcome.equals("clean")) {
            assertThat(findings).isEmpty();
        } else if (!outcome.equals("accepted")) {
            assertThat(findings)
                    .anyMatch(line -> line.contains(": " + outcome + " ")
                            && line.substring(line.indexOf(": ")).contains(requireNonNullElse(names, "")));
        }
        if (reads && sameAs != null) {
            assertThat(Cli.run("convert", CASES.resolve(file), "--to", "csv").expect(0))
                    .isEqualTo(Cli.run("convert", Sample.path(sameAs), "--to", "csv")
                            .expect(0));
        } else if (sameAs != null) {
            assertThat(folder.resolve("out").resolve(sameAs)).hasSameBinaryContentAs(Sample.path(sameAs));
        } else {
            assertThat(folder.resolve("out")).doesNotExist();
        }
    }
}

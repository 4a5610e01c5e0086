package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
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
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1, nullValues = "-")
    void aFileHasItsOutcome(String file, String action, String outcome, String names, String sameAs) {
        check(Path.of("src/test/resources/cases", file), action, outcome, names, sameAs);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/office-cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1, nullValues = "-")
    void anOfficeFileHasItsOutcome(String file, String action, String outcome, String names, String sameAs) {
        check(Path.of("src/test/resources/office-cases", file), action, outcome, names, sameAs);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/sheet-cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1, nullValues = "-")
    void aSheetIsIssuedAsItIsSeen(String file, String action, String outcome, String names, String sameAs) {
        check(Path.of("src/test/resources/sheet-cases", file), action, outcome, names, sameAs);
    }

    private void check(Path file, String action, String outcome, String names, String sameAs) {
        boolean reads = action.equals("read");
        Ran ran = reads
                ? Cli.run("validate", file)
                : Cli.run(
                        "create",
                        action,
                        "--from",
                        file,
                        "-o",
                        folder.resolve("out"),
                        "--ledger",
                        folder.resolve("ledger.db"));
        ran.expect(outcome.equals("error") ? 1 : 0);
        List<String> findings = (reads ? ran.out() : ran.err())
                .lines()
                .filter(line -> line.matches(".*:\\d+:\\d+: (error|warning) [A-Z0-9-]+: .*"))
                .toList();
        if (outcome.startsWith("orders:")) {
            assertThat(folder.resolve("out").toFile().listFiles())
                    .hasSize(Integer.parseInt(outcome.substring("orders:".length())))
                    .allSatisfy(order -> assertThat(order).content(UTF_8).contains(names));
            return;
        } else if (outcome.equals("clean")) {
            assertThat(findings).isEmpty();
        } else if (!outcome.equals("accepted")) {
            assertThat(findings)
                    .anyMatch(line -> line.contains(": " + outcome + " ")
                            && line.substring(line.indexOf(": ")).contains(requireNonNullElse(names, "")));
        }
        if (reads && sameAs != null) {
            assertThat(Cli.run("convert", file, "--to", "csv").expect(0))
                    .isEqualTo(Cli.run("convert", Sample.path(sameAs), "--to", "csv")
                            .expect(0));
        } else if (sameAs != null) {
            assertThat(folder.resolve("out").resolve(sameAs)).hasSameBinaryContentAs(Sample.path(sameAs));
        } else {
            assertThat(folder.resolve("out")).doesNotExist();
        }
    }
}

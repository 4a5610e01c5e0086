package kz.esep.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kz.esep.testkit.Ran;
import org.jspecify.annotations.Nullable;

/** Times whole processes, taking turns so that a busy machine slows both sides alike, and prints a Markdown table. */
public final class WholeProcesses {
    private record Comparison(
            String work, Run esep, String against, @Nullable Run baseline, String target) {}

    private WholeProcesses() {}

    /** Takes {@code --runs N}, {@code --cnt FILE}, {@code --only TEXT}, and {@code --xsd FILE} with {@code --xml FILE}. */
    public static void main(String[] arguments) throws IOException, SQLException, InterruptedException {
        Map<String, String> options = new HashMap<>();
        for (int i = 0; i + 1 < arguments.length; i += 2) {
            options.put(arguments[i], arguments[i + 1]);
        }
        int runs = Integer.parseInt(options.getOrDefault("--runs", "3"));
        Path work = Files.createDirectories(Inputs.ROOT.resolve("modules/unpublished/benchmarks/target/work"));
        try (var archives = new Archives(work)) {
            measure(options, runs, work, archives);
        }
    }

    private static void measure(Map<String, String> options, int runs, Path work, Archives archives)
            throws IOException, SQLException, InterruptedException {
        List<Comparison> comparisons = new ArrayList<>(comparisons(
                options.containsKey("--cnt") ? Path.of(options.get("--cnt")) : Inputs.trades(1_000_000, work),
                work,
                archives));
        if (options.containsKey("--xsd")) {
            comparisons.addAll(ofAnAddedSchema(
                    Path.of(options.get("--xsd")),
                    Path.of(requireNonNull(options.get("--xml"), "--xsd needs --xml")),
                    work));
        }
        List<Run> wanted = comparisons.stream()
                .filter(each -> each.work().contains(options.getOrDefault("--only", "")))
                .map(Comparison::esep)
                .toList();
        comparisons.removeIf(each -> !wanted.contains(each.esep()));

        Map<Run, List<Duration>> times = new LinkedHashMap<>();
        comparisons.forEach(each -> Stream.of(each.esep(), each.baseline())
                .filter(Objects::nonNull)
                .forEach(run -> times.put(run, new ArrayList<>())));
        for (int round = 1; round <= runs; round++) {
            System.err.println("Round " + round + " of " + runs);
            for (Map.Entry<Run, List<Duration>> run : times.entrySet()) {
                run.getValue().add(run.getKey().time());
            }
        }
        Files.deleteIfExists(work.resolve("out"));

        System.out.println(
                "| Work | Heap | Esep | Against | Its time | Ratio | Target |\n|---|---|---|---|---|---|---|");
        Function<Run, BigDecimal> median = run -> BigDecimal.valueOf(
                requireNonNull(times.get(run)).stream()
                        .sorted()
                        .toList()
                        .get(runs / 2)
                        .toMillis(),
                3);
        comparisons.forEach(each -> System.out.println(row(each, median)));
        System.out.printf(
                Locale.ROOT,
                "%nMedians of %d runs. %d cores, %s %s, Java %s.%n",
                runs,
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version());
    }

    private static List<Comparison> comparisons(Path million, Path work, Archives archives)
            throws IOException, SQLException {
        Path tenth = Inputs.trades(100_000, work);
        Path hundred = Inputs.trades(100, work);
        Path orders = Inputs.orders(10_000, work);
        Path out = work.resolve("out");
        Run validate = Run.esep("64m", "validate", million);
        Run csv = Run.esep("64m", "convert", million, "--to", "csv", "-o", out);

        return List.of(
                new Comparison(
                        "`validate`, 1,000,000 trades",
                        validate,
                        "plain Xerces",
                        Run.xerces(Inputs.CNT_XSD, million),
                        "0.8"),
                new Comparison(
                        "the same",
                        validate,
                        "`xmllint --stream`",
                        Ran.onPath("xmllint").isPresent() ? Run.xmllint(Inputs.CNT_XSD, million) : null,
                        "1.0"),
                new Comparison("the same", validate, "100,000 trades", Run.esep("64m", "validate", tenth), "11"),
                new Comparison(
                        "`convert --to csv`, 1,000,000 trades",
                        csv,
                        "JAXB with validation",
                        Run.jaxb(Inputs.CNT_XSD, million),
                        "0.4"),
                new Comparison(
                        "the same",
                        csv,
                        "100,000 trades",
                        Run.esep("64m", "convert", tenth, "--to", "csv", "-o", out),
                        "11"),
                new Comparison(
                        "`convert --to json`, 1,000,000 trades",
                        Run.esep("128m", "convert", million, "--to", "json", "-o", out),
                        "",
                        null,
                        "fits the heap"),
                new Comparison(
                        "`convert --to xlsx`, 1,000,000 trades",
                        Run.esep("128m", "convert", million, "--to", "xlsx", "-o", out),
                        "`--to csv`",
                        csv,
                        "3"),
                new Comparison(
                        "`validate`, 100 trades, cold",
                        Run.esep("", "validate", hundred),
                        "plain Xerces",
                        Run.xerces(Inputs.CNT_XSD, hundred),
                        "0.9"),
                new Comparison(
                        "`validate`, 10,000 orders",
                        Run.esep("", "validate", orders),
                        "a Xerces loop",
                        Run.xerces(Inputs.XML24_XSD, orders),
                        "2"),
                new Comparison(
                        "`create`, one order, 100,000 in the ledger",
                        Ledgers.issuingInto(100_000, work),
                        "100 in the ledger",
                        Ledgers.issuingInto(100, work),
                        "1.5"),
                new Comparison(
                        "`create`, one order, 100,000 in PostgreSQL",
                        Ledgers.issuingInto(100_000, work, archives.newDatabase()),
                        "100 in PostgreSQL",
                        Ledgers.issuingInto(100, work, archives.newDatabase()),
                        "1.5"),
                new Comparison(
                        "`load` into PostgreSQL, 1,000,000 trades",
                        archives.loading(million),
                        "`convert --to csv` and `\\copy`",
                        archives.copying(million),
                        "2"),
                new Comparison(
                        "`day`, 1,000 days in the archive",
                        archives.lastOf(1000),
                        "10 days",
                        archives.lastOf(10),
                        "1.5"));
    }

    private static List<Comparison> ofAnAddedSchema(Path xsd, Path file, Path work) throws IOException {
        String what = xsd.getFileName() + ", " + Files.size(file) / 1_000_000 + " MB";
        return List.of(
                new Comparison(
                        "`validate`, " + what,
                        Run.esep("64m", "validate", file),
                        "plain Xerces",
                        Run.xerces(xsd, file),
                        "1.0"),
                new Comparison(
                        "`convert --to csv`, " + what,
                        Run.esep("64m", "convert", file, "--to", "csv", "-o", work.resolve("out")),
                        "",
                        null,
                        "fits the heap"));
    }

    private static String row(Comparison each, Function<Run, BigDecimal> median) {
        BigDecimal ours = median.apply(each.esep());
        Optional<BigDecimal> theirs = Optional.ofNullable(each.baseline()).map(median);
        return Stream.of(
                        each.work(),
                        each.esep().heap().isEmpty()
                                ? "default"
                                : each.esep().heap().replace("m", " MB"),
                        seconds(ours),
                        each.against(),
                        theirs.map(WholeProcesses::seconds).orElse(""),
                        theirs.map(time -> ours.divide(time, 2, RoundingMode.HALF_UP)
                                        .toString())
                                .orElse(""),
                        each.target())
                .collect(joining(" | ", "| ", " |"));
    }

    private static String seconds(BigDecimal time) {
        return time.setScale(2, RoundingMode.HALF_UP) + " s";
    }
}

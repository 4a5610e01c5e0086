package kz.esep.behaviour;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Rule;
import kz.esep.core.model.Severity;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.generator.schema.Document;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.testkit.RandomDocuments;
import kz.esep.testkit.Sample;

/** A user of one format, with an archive and habits of its own. It shares no input and no comparison with the gate. */
final class BackOffice {
    private static final int RANDOM_DOCUMENTS = 3;
    private static final int RESPELT_DOCUMENTS = 25;
    private static final Pattern VALUE =
            Pattern.compile("\\s(?!version|encoding|xmlns)(\\w+)=\"([^\"]+)\"|<(\\w+)>([^<\\n]+)</");
    private static final Pattern TOTALS = Pattern.compile("(?s)totals\"><thead>.*?</table>");
    private static final Pattern NUMBER_CELL = Pattern.compile(">(-?\\d[\\d\\h.]*)</td>");

    private static final Set<String> REPEATS = Set.of("DUPLICATE", "REPEATED-ORDER", "SIMILAR-ORDER", "SAME-REFERENCE");

    /** How people and other programs spell a value otherwise. */
    private static final List<UnaryOperator<String>> HABITS = List.of(
            value -> value.toLowerCase(Locale.ROOT),
            value -> "",
            value -> value.replaceFirst("^0+(?=.)", ""),
            value -> value.replaceFirst("^\\d+$", "0$0"),
            value -> value.replaceFirst("^(.{4})(?=.)", "$1 "),
            value -> value.replaceFirst("^(\\d+)\\.\\d+$", "$1"),
            value -> value.replaceFirst("^(\\d{4})-(\\d\\d)-\\d\\d$", "07.$2.$1"),
            value -> value.replaceFirst("\\d$", "9"));

    /** What came of one input. A fact is one value at its place, and an addition only adds facts. */
    record Outcome(List<Finding> findings, Set<String> facts) {
        boolean refused() {
            return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
        }

        Set<String> ids() {
            return findings.stream().map(Finding::rule).collect(toSet());
        }
    }

    private final Map<String, Input> documents = new LinkedHashMap<>();
    private final List<String> tables = new ArrayList<>();
    private final Set<String> oldRules;
    private final Map<String, Outcome> old;

    BackOffice(Document document, Format<?> released, Path scratch) throws IOException {
        this.oldRules = rules(released);
        String name = String.valueOf(document.example().getFileName());
        collectDocuments(Sample.named(name), released);
        Path form = document.example().resolveSibling(name.replace(".xml", ".pdf"));
        if (Files.exists(form)) {
            documents.put("the form", Input.of(Files.readAllBytes(form)));
        }
        if (released.descriptor().numbering() != null) {
            collectTables(Files.readAllLines(Sample.path(document.id().toLowerCase(Locale.ROOT) + "-orders.csv")));
        }
        this.old = work(released, scratch);
    }

    /** Returns a result that a build no longer gives. */
    Optional<String> complaint(Format<?> format, Path scratch) throws IOException {
        Map<String, Outcome> now = work(format, scratch);
        Set<String> newRules = new TreeSet<>(rules(format));
        newRules.removeAll(oldRules);
        return old.keySet().stream()
                .flatMap(input -> complaint(old.get(input), now.get(input), newRules).stream()
                        .map(complaint -> complaint + " in " + input))
                .findFirst();
    }

    /** A schema may come to read what it remarked on or refused, and a new rule may warn. */
    private Optional<String> complaint(Outcome before, Outcome after, Set<String> newRules) {
        boolean lostAVerdict = before.ids().stream()
                .anyMatch(id -> !after.ids().contains(id) && (oldRules.contains(id) || REPEATS.contains(id)));
        boolean gainedOne = after.ids().stream().anyMatch(id -> !before.ids().contains(id) && !newRules.contains(id));
        if (lostAVerdict
                || (!before.refused()
                        && (after.refused() || (gainedOne && after.ids().containsAll(before.ids()))))) {
            return Optional.of("findings " + before.ids() + " became " + after.ids());
        }
        return before.facts().stream()
                .filter(fact -> !after.facts().contains(fact))
                .findFirst()
                .map(fact -> "lost " + fact.substring(0, Math.min(fact.length(), 80)));
    }

    private void collectDocuments(Sample example, Format<?> released) throws IOException {
        var random = new Random(1);
        documents.put("the example", example.input().named(example.name()));
        for (int i = 0; i < RANDOM_DOCUMENTS; i++) {
            documents.put(
                    "random document " + i, Input.of(RandomDocuments.like(example, released.descriptor(), random)));
        }
        Map<String, String> values = new LinkedHashMap<>();
        VALUE.matcher(example.text()).results().forEach(found -> {
            int name = found.group(1) != null ? 1 : 3;
            values.putIfAbsent(found.group(name), found.group(name + 1));
        });
        List<Map.Entry<String, String>> respelt = new ArrayList<>();
        values.forEach((field, value) -> respellings(value).forEach(other -> respelt.add(Map.entry(field, other))));
        Collections.shuffle(respelt, random);
        for (int i = 0; i < respelt.size(); i++) {
            String field = respelt.get(i).getKey();
            String value = respelt.get(i).getValue();
            if (i < RESPELT_DOCUMENTS || value.equalsIgnoreCase(values.get(field))) {
                documents.put(
                        "the example with " + field + "=" + value,
                        (value.isEmpty() ? example.without(field) : example.set(field, value)).input());
            }
        }
    }

    private void collectTables(List<String> example) {
        List<String> cells = List.of(example.get(1).split(",", -1));
        tables.add(example.get(0) + "\n" + example.get(1));
        for (int column = 0; column < cells.size(); column++) {
            for (String other : respellings(cells.get(column))) {
                List<String> row = new ArrayList<>(cells);
                row.set(column, other);
                tables.add(example.get(0) + "\n" + String.join(",", row));
            }
        }
    }

    private static List<String> respellings(String value) {
        return HABITS.stream()
                .map(habit -> habit.apply(value))
                .filter(other -> !other.equals(value))
                .distinct()
                .toList();
    }

    private Map<String, Outcome> work(Format<?> format, Path scratch) throws IOException {
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        Formats formats = Formats.of(List.of(format)).withClock(Sample.CLOCK);
        for (Map.Entry<String, Input> document : documents.entrySet()) {
            outcomes.put(document.getKey(), read(formats, document.getValue()));
        }
        if (!tables.isEmpty()) {
            Path folder = Files.createTempDirectory(scratch, "office");
            Issuer issuer = Issuer.of(Ledger.at(folder.resolve("ledger.db")), folder.resolve("out"))
                    .withClock(Sample.CLOCK);
            for (String table : tables) {
                outcomes.put(table, issue(issuer.dryRun(), format, table));
            }
            outcomes.put("the first order", issue(issuer, format, tables.get(0)));
            for (String table : tables) {
                outcomes.put("a second order: " + table, issue(issuer.dryRun(), format, renumbered(table)));
            }
            for (int days : List.of(1, 7, 8)) {
                Issuer later = issuer.dryRun().withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(days)));
                String table = renumbered(tables.get(0)).replaceFirst("14\\.06\\.2024 [\\d:]+|2024-06-14", "");
                outcomes.put("the order again after days: " + days, issue(later, format, table));
            }
        }
        return outcomes;
    }

    private static String renumbered(String table) {
        return table.replaceFirst("\n36,", "\n37,").replace("A2024000017", "A2024000018");
    }

    private static Outcome read(Formats formats, Input document) throws IOException {
        var outcome = new Outcome(formats.validate(document).findings(), new TreeSet<>());
        Set<String> facts = outcome.facts();
        String csv = convert(formats, document, Target.CSV);
        if (csv.isEmpty()) {
            return outcome;
        }
        List<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
        facts.add("rows: " + rows.size());
        for (int i = 0; i < rows.size(); i++) {
            for (Map.Entry<String, String> cell : rows.get(i).getFieldsAsMap().entrySet()) {
                facts.add("column " + cell + " of row " + i);
            }
        }
        try (JsonParser json = new JsonFactory().createParser(convert(formats, document, Target.JSON))) {
            while (json.nextValue() != null) {
                facts.add("JSON " + json.getParsingContext().pathAsPointer() + " " + json.getText());
            }
        }
        facts.add("XML " + convert(formats, document, Target.XML));
        Map<String, Integer> times = new HashMap<>();
        TOTALS.matcher(convert(formats, document, Target.HTML))
                .results()
                .flatMap(table -> NUMBER_CELL.matcher(table.group()).results())
                .forEach(sum -> facts.add("total " + sum.group(1) + " #" + times.merge(sum.group(1), 1, Integer::sum)));
        return outcome;
    }

    private static String convert(Formats formats, Input document, Target target) throws IOException {
        var bytes = new ByteArrayOutputStream();
        boolean valid =
                Export.to(target).withFormats(formats).convert(document, bytes).isValid();
        return valid ? bytes.toString(target == Target.XML ? ISO_8859_1 : UTF_8) : "";
    }

    private static Outcome issue(Issuer issuer, Format<?> format, String table) throws IOException {
        Result<Batch> result = issuer.create(format, Input.of(table.getBytes(UTF_8)));
        var outcome = new Outcome(result.findings(), new TreeSet<>());
        for (Batch batch : result.value().stream().toList()) {
            batch.totals().forEach(sum -> outcome.facts().add("total " + sum.amount() + " per " + sum.per()));
            for (Batch.Order order : batch.orders()) {
                outcome.facts().add("file " + order.file().getFileName());
                outcome.facts().add("order " + new TreeMap<>(order.fields()));
                if (Files.exists(order.file())) {
                    outcome.facts().add("XML " + Files.readString(order.file(), ISO_8859_1));
                }
            }
        }
        return outcome;
    }

    private static Set<String> rules(Format<?> format) {
        return format.descriptor().outermost().distinctBlocks().stream()
                .flatMap(block -> block.rules().stream())
                .map(Rule::id)
                .collect(toSet());
    }
}

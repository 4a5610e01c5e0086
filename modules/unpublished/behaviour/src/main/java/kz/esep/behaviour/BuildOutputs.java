package kz.esep.behaviour;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kz.esep.core.Finding;
import kz.esep.core.model.Severity;

/**
 * What a build made of a case, in parts that an addition leaves alone. Titles and messages are in none of them.
 *
 * @param findings how often each severity and id occurs
 * @param parts values by the result that they belong to, such as {@code column AMOUNT}, and by their place in it
 */
record BuildOutputs(Map<BuildOutputs.Said, Integer> findings, Map<String, Map<String, String>> parts) {
    private static final Pattern TOTALS = Pattern.compile("<table class=\"rows totals\">.*?</table>", Pattern.DOTALL);
    private static final Pattern ROW = Pattern.compile("<tr>.*?</tr>", Pattern.DOTALL);
    private static final Pattern CELL = Pattern.compile("<td( class=\"n\")? ?>([^<]*)");
    private static final JsonFactory JSON = new JsonFactory();

    record Said(String rule, Severity severity) {

        @Override
        public String toString() {
            return severity.label() + " " + rule;
        }
    }

    static BuildOutputs of(Map<String, String> outputs) {
        var results = new BuildOutputs(new TreeMap<>(Comparator.comparing(Said::toString)), new LinkedHashMap<>());
        findings(outputs)
                .forEach(finding ->
                        results.findings.merge(new Said(finding.rule(), finding.severity()), 1, Integer::sum));
        outputs.forEach(results::add);
        return results;
    }

    static BuildOutputs ofFailure(RuntimeException defect) {
        return new BuildOutputs(Map.of(new Said(defect.getClass().getSimpleName(), Severity.ERROR), 1), Map.of());
    }

    static List<Finding> findings(Map<String, String> outputs) {
        return outputs.getOrDefault(BuildProbe.FINDINGS, "")
                .lines()
                .map(line -> line.split("\t", -1))
                .map(cells -> new Finding(
                        cells[1],
                        Severity.valueOf(cells[0].toUpperCase(Locale.ROOT)),
                        Integer.parseInt(cells[2]),
                        0,
                        "",
                        cells[3],
                        null,
                        cells[4]))
                .toList();
    }

    boolean isValid() {
        return findings.keySet().stream().noneMatch(said -> said.severity() == Severity.ERROR);
    }

    private void add(String output, String text) {
        if (output.startsWith(BuildProbe.TABLE)) {
            addColumns(output.substring(BuildProbe.TABLE.length()), text);
        } else if (output.equals("JSON")) {
            addJson(text);
        } else if (output.equals("XML") || output.startsWith(BuildProbe.ORDER)) {
            put("XML", output.equals("XML") ? "" : output, text);
        } else if (output.equals("page")) {
            TOTALS.matcher(text)
                    .results()
                    .flatMap(table -> ROW.matcher(table.group()).results())
                    .forEach(
                            row -> addTotals(CELL.matcher(row.group()).results().toList()));
        } else if (output.equals("totals")) {
            text.lines().forEach(total -> put("totals", total, total));
        } else if (!output.equals(BuildProbe.FINDINGS)) {
            put(output, "", text);
        }
    }

    /** Each amount counts with what it is kept per, and without its column, which a new total may move. */
    private void addTotals(List<MatchResult> cells) {
        String per = cells.stream()
                .filter(cell -> cell.group(1) == null)
                .map(cell -> cell.group(2))
                .collect(joining(" "));
        cells.stream()
                .filter(cell -> cell.group(1) != null && !cell.group(2).isEmpty())
                .map(amount -> (amount.group(2).replaceAll("[^-\\d.]", "") + " " + per).strip())
                .forEach(total -> put("totals", total, total));
    }

    private void addColumns(String table, String csv) {
        List<List<String>> rows = CsvReader.builder().skipEmptyLines(false).ofCsvRecord(csv).stream()
                .map(CsvRecord::getFields)
                .toList();
        for (int i = 0; !rows.isEmpty() && i < rows.get(0).size(); i++) {
            int column = i;
            put(
                    "column " + rows.get(0).get(column),
                    table.isEmpty() ? "" : "table " + table,
                    rows.stream()
                            .skip(1)
                            .map(row -> "“" + row.get(column) + "”")
                            .collect(joining(", ")));
        }
    }

    private void addJson(String text) {
        try (JsonParser json = JSON.createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (!token.isStructEnd() && token != JsonToken.FIELD_NAME) {
                    put(
                            "JSON",
                            json.getParsingContext().pathAsPointer().toString(),
                            token == JsonToken.VALUE_STRING ? "“" + json.getText() + "”" : json.getText());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(String result, String place, String value) {
        parts.computeIfAbsent(result, first -> new LinkedHashMap<>()).putIfAbsent(place, value);
    }
}

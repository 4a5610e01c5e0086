package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.core.Node;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Total;

/** Adds up the fields that the schema marks, once for each block, keeping apart what must not be added. */
final class Totals {
    /** Sums by field name, for each combination of the values that they are kept per. */
    private record Table(
            List<String> per, Map<String, Field> summed, Map<List<String>, Map<String, BigDecimal>> rows) {}

    private final Map<String, Field> fields = new HashMap<>();
    private final Map<List<String>, Table> tables = new LinkedHashMap<>();
    private final Display display;
    private boolean incomplete;

    /** Keeps totals per the fields of this block and those below it. The caller vouches that no others vary. */
    Totals(Block top, Display display) {
        this.display = display;
        top.andDescendants()
                .flatMap(block -> block.fields().stream())
                .forEach(field -> fields.putIfAbsent(field.name(), field));
    }

    void add(Node node) {
        List<Field> own = node.block().fields();
        for (int i = 0; i < own.size(); i++) {
            Field field = own.get(i);
            Total total = field.total();
            String text = node.text(i);
            if (total == null || text == null || text.isEmpty()) {
                continue;
            }
            if (total.needs() != null && node.find(total.needs()).isEmpty()) {
                incomplete = true;
                continue;
            }
            List<String> per = total.per().stream().filter(fields::containsKey).toList();
            Table table =
                    tables.computeIfAbsent(per, key -> new Table(per, new LinkedHashMap<>(), new LinkedHashMap<>()));
            table.summed().putIfAbsent(field.name(), field);
            table.rows()
                    .computeIfAbsent(
                            per.stream().map(name -> node.find(name).orElse("")).toList(), key -> new HashMap<>())
                    .merge(field.name(), new BigDecimal(text), BigDecimal::add);
        }
    }

    int rowCount() {
        return tables.values().stream().mapToInt(table -> table.rows().size()).sum();
    }

    /** Returns each total as cells by field name: what it is kept per, and the sums. */
    List<Map<String, String>> rows() {
        return tables.values().stream().flatMap(table -> rows(table).stream()).toList();
    }

    /** Writes the totals as tables of their own. */
    void write(Html html) throws IOException {
        if (!tables.isEmpty() || incomplete) {
            html.element("h2", "", display.label("totals"));
        }
        for (Table table : tables.values()) {
            List<Field> columns = Stream.concat(
                            table.per().stream().map(name -> requireNonNull(fields.get(name))),
                            table.summed().values().stream())
                    .toList();
            html.markup("<table class=\"rows totals\"><thead><tr>");
            for (Field column : columns) {
                html.cell("th", column, display.of(column.title()));
            }
            html.markup("</tr></thead><tbody>\n");
            for (Map<String, String> row : rows(table)) {
                html.markup("<tr>");
                for (Field column : columns) {
                    html.cell("td", column, row.getOrDefault(column.name(), ""));
                }
                html.markup("</tr>\n");
            }
            html.markup("</tbody></table>\n");
        }
        if (incomplete) {
            html.element("p", "", display.label("incomplete-totals"));
        }
    }

    private List<Map<String, String>> rows(Table table) {
        List<Map<String, String>> rows = new ArrayList<>();
        table.rows().forEach((key, sums) -> {
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < key.size(); i++) {
                String name = table.per().get(i);
                cells.put(name, display.value(requireNonNull(fields.get(name)), key.get(i)));
            }
            sums.forEach((name, sum) -> cells.put(name, display.amount(sum.toPlainString())));
            rows.add(cells);
        });
        return rows;
    }
}

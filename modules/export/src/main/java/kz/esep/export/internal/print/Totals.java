package kz.esep.export.internal.print;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.table.Column;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Total;

/** Adds up the fields that the schema marks, once for each block, keeping apart what must not be added. */
public final class Totals {

    /** Sums by {@link #identity}, for each combination of the values that they are kept per. */
    private record Sums(
            List<String> per, Map<String, Column> summed, Map<List<String>, Map<String, BigDecimal>> rows) {}

    private final Map<String, Field> fields = new HashMap<>();
    private final Map<List<String>, Sums> tables = new LinkedHashMap<>();

    private boolean incomplete;

    /** Keeps totals per the fields of this block and those below it. The caller vouches that no others vary. */
    public Totals(Block top) {
        top.distinctBlocks().stream()
                .flatMap(block -> block.fields().stream())
                .forEach(field -> fields.putIfAbsent(field.name(), field));
    }

    public void add(ReadNode node) {
        List<Field> own = node.block().fields();
        for (int i = 0; i < own.size(); i++) {
            Total total = own.get(i).total();
            String text = node.value(i);
            if (total == null || text == null) {
                continue;
            }
            if (total.needs() != null && node.find(total.needs()).isEmpty()) {
                incomplete = true;
                continue;
            }
            List<String> per = total.per().stream()
                    .filter(name -> fields.containsKey(lastName(name)))
                    .toList();
            Sums table =
                    tables.computeIfAbsent(per, key -> new Sums(per, new LinkedHashMap<>(), new LinkedHashMap<>()));
            var column = new Column(own.get(i).name(), node.place(), i);
            table.summed().putIfAbsent(identity(column), column);
            table.rows()
                    .computeIfAbsent(
                            per.stream().map(name -> node.find(name).orElse("")).toList(), key -> new HashMap<>())
                    .merge(identity(column), new BigDecimal(text), BigDecimal::add);
        }
    }

    int rowCount() {
        return tables.values().stream().mapToInt(table -> table.rows().size()).sum();
    }

    /** Returns each total as the cells of a table with these columns: what it is kept per, and the sums. */
    List<List<String>> rowsUnder(List<Column> columns, Display display) {
        List<List<String>> rows = new ArrayList<>();
        for (Sums table : tables.values()) {
            List<String> per = table.per().stream().map(Totals::lastName).toList();
            table.rows()
                    .forEach((key, sums) -> rows.add(columns.stream()
                            .map(column -> per.contains(column.field().name())
                                    ? display.value(
                                            column.field(),
                                            key.get(per.indexOf(column.field().name())))
                                    : sum(sums, column, display))
                            .toList()));
        }
        return rows;
    }

    /** Returns the totals as tables of their own. */
    public List<Sheet> sheets(Display display) {
        return tables.values().stream().map(table -> sheet(table, display)).toList();
    }

    /** Returns the note that some values are in no total, or the empty text. */
    public String caveat(Display display) {
        return incomplete ? display.label("incomplete-totals") : "";
    }

    private Sheet sheet(Sums table, Display display) {
        List<Field> per = table.per().stream()
                .map(name -> requireNonNull(fields.get(lastName(name))))
                .toList();
        List<Column> summed = List.copyOf(table.summed().values());
        return new Sheet(
                Stream.concat(
                                per.stream()
                                        .map(field -> new Sheet.Heading(display.of(field.title()), field.isAmount())),
                                RowTable.headings(summed, display).stream()
                                        .map(title -> new Sheet.Heading(title, true)))
                        .toList(),
                table.rows().entrySet().stream()
                        .map(row -> Stream.concat(
                                        IntStream.range(0, per.size())
                                                .mapToObj(i -> display.value(
                                                        per.get(i), row.getKey().get(i))),
                                        summed.stream().map(column -> sum(row.getValue(), column, display)))
                                .toList())
                        .toList());
    }

    private static String sum(Map<String, BigDecimal> sums, Column column, Display display) {
        BigDecimal sum = sums.get(identity(column));
        return sum == null ? "" : display.amount(sum.toPlainString());
    }

    /** A fee's amount is never added to a trade's, whatever their names. A block at two depths is one block. */
    private static String identity(Column column) {
        Place record = column.place().record();
        return String.join(
                " ",
                record.block().name(),
                record.block().typeName(),
                column.place().pathFrom(record),
                column.field().name());
    }

    private static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}

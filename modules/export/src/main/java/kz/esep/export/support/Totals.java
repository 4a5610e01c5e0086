package kz.esep.export.support;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Total;
import kz.esep.core.support.SchemaShape;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.PlacedNode;

/** Adds up the fields that the schema marks, once for each block, keeping apart what must not be added. */
public final class Totals {

    /** A field that a total is kept per: its name in the annotation, and where that leads. */
    private record Unit(String name, Column column) {}

    /**
     * Sums by {@link #identity}, for each combination of the values that they are kept per.
     *
     * @param keyIndexes the place in such a combination of each field that gives a value to it, by its identity
     */
    private record Sums(
            List<Field> per,
            Map<String, Integer> keyIndexes,
            Map<String, Column> summed,
            Map<List<String>, Map<String, BigDecimal>> rows) {}

    /** How the values of one field at one place are added. */
    private record Adding(List<Unit> units, Sums table, String identity) {}

    private final Block top;
    private final Map<Column, Adding> addings = new HashMap<>();
    private final Map<List<String>, Sums> tables = new LinkedHashMap<>();

    private boolean incomplete;

    /** Keeps totals per the fields of this block and those below it. The caller vouches that no others vary. */
    public Totals(Block top) {
        this.top = top;
    }

    public void add(PlacedNode node) {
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
            Adding adding = addings.computeIfAbsent(
                    new Column(own.get(i).name(), node.place(), i), column -> adding(column, total));
            List<String> key = adding.units().stream()
                    .map(unit -> node.find(unit.name()).orElse(""))
                    .toList();
            adding.table()
                    .rows()
                    .computeIfAbsent(key, fresh -> new HashMap<>())
                    .merge(adding.identity(), new BigDecimal(text), BigDecimal::add);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Equal blocks may be different declarations.
    private Adding adding(Column amount, Total total) {
        BlockPlace outer = amount.place();
        while (outer.block() != top) {
            outer = requireNonNull(outer.parent());
        }
        // A block at two depths may lack a unit at one, and its totals still share a table.
        List<BlockPlace> places = Stream.concat(Stream.of(amount.place()), placesOf(amount.field(), outer))
                .toList();
        String inside = outer.path() + "/";
        List<Unit> units = total.per().stream()
                .flatMap(name -> places.stream()
                        .flatMap(place -> place.column(name).stream())
                        .filter(column -> (column.place().path() + "/").startsWith(inside))
                        .limit(1)
                        .map(column -> new Unit(name, column)))
                .toList();
        List<Field> per = units.stream().map(unit -> unit.column().field()).toList();
        Sums table = tables.computeIfAbsent(
                per.stream().map(Field::name).toList(),
                key -> new Sums(per, new HashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>()));
        for (int i = 0; i < units.size(); i++) {
            table.keyIndexes().put(identity(units.get(i).column()), i);
        }
        table.summed().putIfAbsent(identity(amount), amount);
        return new Adding(units, table, identity(amount));
    }

    private static Stream<BlockPlace> placesOf(Field field, BlockPlace place) {
        Predicate<Block> has = block -> block.fields().contains(field);
        return Stream.concat(
                has.test(place.block()) ? Stream.of(place) : Stream.empty(),
                place.children().stream()
                        .filter(child -> SchemaShape.holds(child.block(), has))
                        .flatMap(child -> placesOf(field, child)));
    }

    public int rowCount() {
        return tables.values().stream().mapToInt(table -> table.rows().size()).sum();
    }

    /** Returns each total as the cells of a table with these columns: what it is kept per, and the sums. */
    public List<List<String>> rowsUnder(List<Column> columns, Display display) {
        List<List<String>> rows = new ArrayList<>();
        for (Sums table : tables.values()) {
            table.rows()
                    .forEach((key, sums) -> rows.add(columns.stream()
                            .map(column -> {
                                Integer unit = table.keyIndexes().get(identity(column));
                                return unit == null
                                        ? sum(sums, column, display)
                                        : display.value(column.field(), key.get(unit));
                            })
                            .toList()));
        }
        return rows;
    }

    /** Returns the totals as tables of their own. */
    public List<ShownTable> sheets(Display display) {
        return tables.values().stream().map(table -> sheet(table, display)).toList();
    }

    /** Returns the note that some values are in no total, or the empty text. */
    public String caveat(Display display) {
        return incomplete ? display.label("incomplete-totals") : "";
    }

    private ShownTable sheet(Sums table, Display display) {
        List<Field> per = table.per();
        List<Column> summed = List.copyOf(table.summed().values());
        return new ShownTable(
                Stream.concat(
                                per.stream()
                                        .map(field ->
                                                new ShownTable.Heading(display.of(field.title()), field.isAmount())),
                                display.headings(summed).stream().map(title -> new ShownTable.Heading(title, true)))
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
        BlockPlace record = column.place().record();
        return String.join(
                " ",
                record.block().name(),
                record.block().typeName(),
                column.place().path().substring(record.path().length()),
                column.field().name());
    }
}

package kz.esep.orders.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import kz.esep.core.support.GroupedNumbers;

/** Tells the orders above a header, where sorting or pasting has put them, from the titles that belong there. */
final class StrayOrders {
    private static final int VALUES_OF_AN_ORDER = 4;

    private final Headings headings;
    private final Set<String> familiar = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<Integer> amountColumns = new HashSet<>();
    private final int enough;

    private StrayOrders(TableRow header, List<TableRow> below, Headings headings) {
        this.headings = headings;
        this.enough = (int) Math.min(VALUES_OF_AN_ORDER, headings.score(header));
        for (TableCell heading : header.cells()) {
            headings.field(heading.text()).ifPresent(field -> {
                field.type().codes().forEach(code -> familiar.add(code.value()));
                familiar.addAll(field.type().suggestions());
                if (field.isAmount()) {
                    amountColumns.add(heading.column());
                }
            });
        }
        below.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.origin() == TableCell.Origin.TEXT)
                .map(TableCell::text)
                .filter(text -> text.codePoints().anyMatch(Character::isLetter))
                .forEach(familiar::add);
    }

    static List<TableRow> above(int top, List<TableRow> rows, Headings headings) {
        if (top == 0) {
            return List.of();
        }
        var strays = new StrayOrders(rows.get(top), rows.subList(top + 1, rows.size()), headings);
        List<TableRow> found = new ArrayList<>();
        boolean underAnotherHeader = false;
        for (TableRow row : rows.subList(0, top)) {
            if (headings.isOfOrders(row)
                    && 2 * headings.score(row) > row.cells().size()) {
                underAnotherHeader = true;
            } else if (strays.isOrder(row, underAnotherHeader)) {
                found.add(row);
            }
        }
        return found;
    }

    /** Returns the sheets that go on with the table, without a header of their own. */
    static List<String> continuations(int top, Grid grid, Headings headings) {
        if (grid.otherSheets().isEmpty()) {
            return List.of();
        }
        var strays = new StrayOrders(
                grid.rows().get(top), grid.rows().subList(top + 1, grid.rows().size()), headings);
        return grid.otherSheets().entrySet().stream()
                .filter(sheet -> sheet.getValue().stream()
                        .anyMatch(row -> strays.hasAmount(row)
                                && row.cells().stream()
                                                .filter(cell -> strays.familiar.contains(cell.text()))
                                                .count()
                                        > 1))
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean hasAmount(TableRow row) {
        return row.cells().stream()
                .anyMatch(cell -> amountColumns.contains(cell.column())
                        && (cell.origin() != TableCell.Origin.TEXT
                                || GroupedNumbers.parse(
                                                AmountText.of(cell.text()).number())
                                        .isPresent()));
    }

    private boolean isOrder(TableRow row, boolean underAnotherHeader) {
        // A block that was pasted with another delimiter is one cell.
        List<String> texts = row.cells().size() == 1
                ? List.of(row.cells().get(0).text().split("[,;\t|]", -1))
                : row.cells().stream().map(TableCell::text).toList();
        List<String> values = texts.stream()
                .filter(text -> !text.isBlank()
                        && !text.endsWith(":")
                        && headings.field(text).isEmpty())
                .toList();
        if (numbersTheColumns(values)) {
            return false;
        }
        long known = values.stream().filter(familiar::contains).count();
        return (values.size() >= enough && (known > 0 || hasAmount(row)))
                || (values.size() >= enough - 1 && (known > 1 || underAnotherHeader));
    }

    private static boolean numbersTheColumns(List<String> values) {
        return IntStream.range(0, values.size())
                .allMatch(i -> values.get(i).replaceFirst("\\.0$", "").equals(String.valueOf(i + 1)));
    }
}

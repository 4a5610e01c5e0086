package kz.esep.desk.internal.reports;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.table.Column;
import kz.esep.desk.internal.web.Fact;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Paging;
import kz.esep.export.support.Display;
import kz.esep.export.support.ShownTable;
import org.jspecify.annotations.Nullable;

/**
 * One page of a table. To fit a screen, empty columns are left out, what all rows share stands above them once, and
 * amounts come before descriptions.
 *
 * @param sheet null if the document is one row, which then is all in the facts
 * @param sortings one for each column of the sheet
 */
public record TableView(
        List<Fact> shared, @Nullable ShownTable sheet, List<TableView.Sorting> sortings, Paging paging) {
    /** Where a heading leads, and how the rows are sorted by it now, in the words of {@code aria-sort}. */
    public record Sorting(String link, @Nullable String direction) {
        static Sorting by(Column column, Page page) {
            boolean sorted = page.parameter(RowOrder.COLUMN).equals(column.name());
            boolean ascending = sorted && !page.parameter(RowOrder.DIRECTION).equals(RowOrder.DESCENDING);
            return new Sorting(
                    page.with(Map.of(
                            RowOrder.COLUMN,
                            column.name(),
                            RowOrder.DIRECTION,
                            ascending ? RowOrder.DESCENDING : "",
                            "page",
                            "")),
                    ascending ? "ascending" : sorted ? RowOrder.DESCENDING : null);
        }
    }

    static TableView of(RowFile table, RowFile.Rows rows, Page page) throws IOException {
        Display display = page.display();
        List<Column> columns = table.table().columns();
        boolean form = table.table().place().parent() == null;
        List<Fact> shared = new ArrayList<>();
        List<Integer> varying = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            String uniform = table.uniform().get(i);
            boolean staysInTheRow = !form
                    && (isAmount(column)
                            || (table.all().count() == 1
                                    && column.place()
                                            .record()
                                            .equals(table.table().place())));
            if (uniform == null || (staysInTheRow && !uniform.isEmpty())) {
                varying.add(i);
            } else if (!uniform.isEmpty()) {
                shared.add(new Fact(display.title(column), shown(column, uniform, display)));
            }
        }
        varying.sort(Comparator.comparing(columns::get, amountsFirst(columns)));
        Paging paging = Paging.of(page, rows.count());
        var sheet = new ShownTable(
                varying.stream()
                        .map(columns::get)
                        .map(column -> new ShownTable.Heading(display.title(column), isAmount(column)))
                        .toList(),
                table.page(rows, paging).stream()
                        .map(row -> varying.stream()
                                .map(i -> shown(columns.get(i), row.get(i), display))
                                .toList())
                        .toList());
        return new TableView(
                shared,
                form ? null : sheet,
                varying.stream().map(i -> Sorting.by(columns.get(i), page)).toList(),
                paging);
    }

    /** Puts first what the amounts are of, then the amounts that add up, then the other amounts. */
    private static Comparator<Column> amountsFirst(List<Column> columns) {
        Set<String> units = columns.stream()
                .filter(TableView::isAmount)
                .flatMap(column -> Stream.ofNullable(column.field().total()))
                .flatMap(total -> total.per().stream())
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .collect(toSet());
        return Comparator.comparing((Column column) ->
                        column.isLink() || !units.contains(column.field().name()))
                .thenComparing(column -> !isAmount(column) || column.field().total() == null)
                .thenComparing(column -> !isAmount(column));
    }

    private static boolean isAmount(Column column) {
        return !column.isLink() && column.field().isAmount();
    }

    private static String shown(Column column, String text, Display display) {
        return column.isLink() ? text : display.value(column.field(), text);
    }
}

package kz.esep.desk.internal.reports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import kz.esep.core.internal.table.Column;
import kz.esep.desk.internal.web.Fact;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Paging;
import kz.esep.export.internal.print.Display;
import kz.esep.export.internal.print.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * One page of a table. To fit a screen, empty columns are left out, and what all rows share stands above them once.
 *
 * @param sheet null if the document is one row, which then is all in the facts
 */
public record TableView(List<Fact> shared, @Nullable Sheet sheet, Paging paging) {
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
        Paging paging = Paging.of(page, rows.count());
        var sheet = new Sheet(
                varying.stream()
                        .map(columns::get)
                        .map(column -> new Sheet.Heading(display.title(column), isAmount(column)))
                        .toList(),
                table.page(rows, paging).stream()
                        .map(row -> varying.stream()
                                .map(i -> shown(columns.get(i), row.get(i), display))
                                .toList())
                        .toList());
        return new TableView(shared, form ? null : sheet, paging);
    }

    private static boolean isAmount(Column column) {
        return !column.isLink() && column.field().isAmount();
    }

    private static String shown(Column column, String text, Display display) {
        return column.isLink() ? text : display.value(column.field(), text);
    }
}

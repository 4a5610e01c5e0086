package kz.esep.orders.internal.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import kz.esep.core.Finding;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.internal.Say;

/** Which field each column of a table holds. */
final class Header {
    private static final int ROWS_SEARCHED = 50;

    /** The first column of our own exports, which holds the document's code. */
    private static final String EXPORTED_CODE = "(?s)(.*\n)?REPORT";

    private final Map<Integer, Field> fields = new HashMap<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final Set<Integer> named = new HashSet<>();
    private final Set<String> lacking = new HashSet<>();

    Header(TableRow row, Descriptor format, Headings headings, Language language, List<Finding> findings) {
        for (TableCell cell : row.cells()) {
            named.add(cell.column());
            Field field = headings.field(cell.text()).orElse(null);
            if (field == null && !cell.text().matches(EXPORTED_CODE)) {
                Field nearest = headings.nearest(cell.text());
                lacking.add(nearest.name());
                findings.add(
                        error(Say.that("unknown-column", cell.text(), nearest.label()), row, cell.column(), language));
            } else if (field != null && columns.putIfAbsent(field.name(), cell.column()) != null) {
                findings.add(error(Say.that("column-twice", field.label()), row, cell.column(), language));
            } else if (field != null) {
                fields.put(cell.column(), field);
            }
        }
        lacking.removeAll(columns.keySet());
        for (Field field : format.singleFields()) {
            if (Headings.mustBeFilled(format, field)
                    && !columns.containsKey(field.name())
                    && lacking.add(field.name())) {
                findings.add(error(Say.that("missing-column", field.label()), row, 0, language));
            }
        }
    }

    /** Returns the index of the row that names the most fields, if it names at least two. */
    static OptionalInt find(List<TableRow> rows, Headings headings) {
        return IntStream.range(0, Math.min(rows.size(), ROWS_SEARCHED))
                .filter(i -> headings.score(rows.get(i)) > 1)
                .reduce((best, i) -> headings.score(rows.get(i)) > headings.score(rows.get(best)) ? i : best);
    }

    Optional<Field> field(int column) {
        return Optional.ofNullable(fields.get(column));
    }

    Map<String, Integer> columns() {
        return columns;
    }

    boolean names(int column) {
        return named.contains(column);
    }

    int width() {
        return Collections.max(named);
    }

    /** Returns the fields whose missing column has been reported once for all rows. */
    Set<String> lacking() {
        return lacking;
    }

    private static Finding error(Message message, TableRow row, int column, Language language) {
        return message.toFinding(Severity.ERROR, language).at(row.number(), column);
    }
}

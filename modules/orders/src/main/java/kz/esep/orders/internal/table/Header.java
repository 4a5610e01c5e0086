package kz.esep.orders.internal.table;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.internal.workbook.CellAppearance;

/** Which field each column of a table holds. */
final class Header {
    /** The first column of our own exports, which holds the document's code. */
    private static final String EXPORTED_CODE = "(?s)(.*\n)?REPORT";

    /** Something to say about a column, or with column 0 about the whole header. */
    record Remark(Severity severity, Message message, int column) {}

    private final Map<Integer, Field> fields = new HashMap<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<Integer, List<String>> currencies = new HashMap<>();
    private final NavigableSet<Integer> named = new TreeSet<>();
    private final Set<Integer> ignored = new HashSet<>();
    private final Set<String> lacking = new HashSet<>();
    private final List<Remark> remarks = new ArrayList<>();

    Header(TableRow row, Descriptor format, Headings headings) {
        Set<Field> present = row.cells().stream()
                .flatMap(cell -> headings.field(cell.shownText()).stream())
                .collect(toSet());
        row.cells().forEach(cell -> add(cell, headings, present));
        lacking.removeAll(columns.keySet());
        for (Field field : format.singleFields()) {
            if (Headings.mustBeFilled(format, field)
                    && !columns.containsKey(field.name())
                    && lacking.add(field.name())) {
                remarks.add(new Remark(Severity.ERROR, TableMessages.get("missing-column", field.label()), 0));
            }
        }
        for (TableCell cell : row.cells()) {
            headings.named(cell.shownText())
                    .filter(field -> !columns.containsKey(field.name()) && !lacking.contains(field.name()))
                    .ifPresent(field -> remarks.add(new Remark(
                            Severity.WARNING,
                            TableMessages.get("ignored-field", cell.shownText(), field.label()),
                            cell.column())));
        }
    }

    private void add(TableCell heading, Headings headings, Set<Field> present) {
        String text = heading.shownText();
        int column = heading.column();
        named.add(column);
        Field field = headings.field(text).orElse(null);
        if (headings.isIgnored(text)
                || headings.isIgnored(heading.text())
                || (field == null && text.matches(EXPORTED_CODE))) {
            IntStream.rangeClosed(column, Math.min(heading.lastColumn(), TableLimits.COLUMNS))
                    .forEach(ignored::add);
        } else if (field == null) {
            remarks.add(new Remark(Severity.ERROR, unknown(text, headings, present), column));
        } else if (columns.putIfAbsent(field.name(), column) != null) {
            remarks.add(new Remark(Severity.ERROR, TableMessages.get("column-twice", field.label()), column));
        } else {
            fields.put(column, field);
            currencies.put(column, headings.currencies(text));
            if (heading.look().has(CellAppearance.Mark.STRUCK)) {
                remarks.add(new Remark(Severity.ERROR, TableMessages.get("struck.heading", field.label()), column));
            }
        }
    }

    /** Skipping is no cure for a column that may be the only one for a field. */
    private Message unknown(String heading, Headings headings, Set<Field> present) {
        Optional<Field> absent = headings.within(heading)
                .filter(field -> !present.contains(field))
                .findFirst();
        Optional<Field> near = headings.near(heading);
        absent.or(() -> near).map(Field::name).ifPresent(lacking::add);
        String name = heading.replaceAll("\\s+", " ");
        String typed = Headings.typeable(heading);
        return absent.map(meant -> TableMessages.get("unknown-column.rename", name, meant.label(), meant.name()))
                .or(() -> near.map(meant -> TableMessages.get("unknown-column.near", name, meant.label(), typed)))
                .orElseGet(() -> TableMessages.get("unknown-column", name, typed));
    }

    /** Returns the index of the first row that names the most fields, if it names at least two. */
    static OptionalInt find(List<TableRow> rows, Headings headings) {
        long[] scores = rows.stream().mapToLong(headings::score).toArray();
        return IntStream.range(0, scores.length)
                .filter(i -> scores[i] > 1)
                .reduce((best, i) -> scores[i] > scores[best] ? i : best);
    }

    List<Remark> remarks() {
        return remarks;
    }

    Optional<Field> field(int column) {
        return Optional.ofNullable(fields.get(column));
    }

    /** Returns the currencies that a column's heading names. */
    List<String> currencies(int column) {
        return currencies.getOrDefault(column, List.of());
    }

    Map<String, Integer> columns() {
        return columns;
    }

    boolean names(int column) {
        return named.contains(column);
    }

    /** Tells whether a cell lies wholly in columns that are skipped. */
    boolean ignores(TableCell cell) {
        return ignored.contains(cell.column()) && !isStraddledBy(cell);
    }

    /** Tells whether a cell is merged into the column of a field to its right. */
    boolean isStraddledBy(TableCell cell) {
        return named.subSet(cell.column(), false, cell.lastColumn(), true).stream()
                .anyMatch(fields::containsKey);
    }

    int width() {
        return named.last();
    }

    /** Returns the fields whose missing column has been reported once for all rows. */
    Set<String> lacking() {
        return lacking;
    }
}

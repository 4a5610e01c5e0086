package kz.esep.orders.internal.table;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.workbook.CellAppearance;
import kz.esep.orders.internal.workbook.CellContent;
import kz.esep.orders.internal.workbook.FormatConditions;
import kz.esep.orders.internal.workbook.SheetHandler;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Collects a sheet as it is shown. Past a limit it keeps the start, which tells whether the sheet matters. */
final class SheetRows implements SheetHandler {
    private static final int LAST_ROW = 1_048_576;
    private static final int MOST_RULE_STEPS = 20_000_000;

    /** A range in rows and columns from 1. */
    private record Bounds(int top, int bottom, int left, int right) {
        /** A range of whole rows or columns has -1 for the other two bounds. */
        static Bounds of(CellRangeAddress range) {
            return new Bounds(
                    Math.max(range.getFirstRow(), 0) + 1,
                    range.getLastRow() < 0 ? LAST_ROW : range.getLastRow() + 1,
                    Math.max(range.getFirstColumn(), 0) + 1,
                    range.getLastColumn() < 0 ? Integer.MAX_VALUE : range.getLastColumn() + 1);
        }
    }

    private final String name;
    private final Consumer<SheetRows> whenRead;
    private final NavigableMap<Integer, NavigableMap<Integer, TableCell>> rows = new TreeMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private final List<CellRangeAddress> merges = new ArrayList<>();
    private final List<FormatConditions.Rule> rules = new ArrayList<>();

    /** The texts that lose spaces or marks on the way into a cell, since a condition compares them whole. */
    private final Map<CellAddress, CellContent> untrimmed = new HashMap<>();

    private final TableLimits limits = new TableLimits();
    private @Nullable Refusal pastLimit;
    private boolean full;
    private long ruleSteps;

    SheetRows(String name, Consumer<SheetRows> whenRead) {
        this.name = name;
        this.whenRead = whenRead;
    }

    @Override
    public void cell(int row, int column, CellContent content, CellAppearance look) {
        if (content instanceof CellContent.Words words
                && !UnseenCharacters.strip(words.text()).equals(words.text())) {
            untrimmed.put(new CellAddress(row, column), words);
            if (untrimmed.size() > TableLimits.CELLS) {
                stop(row + 1);
            }
        }
        TableCell.of(Objects.checkIndex(column, Integer.MAX_VALUE) + 1, content, look)
                .forEach(cell -> add(Objects.checkIndex(row, LAST_ROW) + 1, cell));
    }

    @Override
    public void hideRow(int row) {
        hiddenRows.set(Objects.checkIndex(row, LAST_ROW) + 1);
    }

    @Override
    public void columns(int first, int last, boolean hidden) {
        IntStream.rangeClosed(Math.max(first, 0) + 1, Math.min(last + 1, TableLimits.COLUMNS))
                .forEach(hidden ? hiddenColumns::add : hiddenColumns::remove);
    }

    @Override
    public void rule(FormatConditions.Rule rule) {
        if (!rule.changesNothing()) {
            rules.add(rule);
        }
        if (rules.size() > TableLimits.CELLS) {
            stop(0);
        }
    }

    @Override
    public void merge(CellRangeAddress range) {
        merges.add(range);
        if (merges.size() > TableLimits.CELLS) {
            stop(range.getFirstRow() + 1);
        }
    }

    @Override
    public boolean isFull() {
        return full;
    }

    @Override
    public void end(Set<CellAppearance.Mark> ofFormulas) {
        rules.forEach(rule -> rule.ranges().forEach(range -> apply(rule, range)));
        rows.values()
                .forEach(row -> row.replaceAll((column, cell) ->
                        cell.look().has(CellAppearance.Mark.FORMULA) ? cell.marked(ofFormulas) : cell));
        for (int i = 0; i < merges.size() && !full; i++) {
            spread(merges.get(i));
        }
        whenRead.accept(this);
    }

    /** Returns why the grid is not the whole sheet. */
    Optional<Refusal> pastLimit() {
        return Optional.ofNullable(pastLimit);
    }

    Grid grid() {
        return new Grid(
                rows.entrySet().stream()
                        .filter(row -> !row.getValue().values().stream().allMatch(TableCell::inherited))
                        .map(row -> new TableRow(
                                row.getKey(),
                                List.copyOf(row.getValue().values()),
                                TableRow.ANY_WIDTH,
                                hiddenRows.get(row.getKey())))
                        .toList(),
                name,
                hiddenColumns,
                Map.of());
    }

    private void add(int row, TableCell cell) {
        if (TableLimits.isOversized(cell)) {
            pastLimit = requireNonNullElseGet(pastLimit, () -> TableLimits.oversizedRow(row));
        } else if (!limits.count(rows.containsKey(row) ? 0 : 1, 1, cell.text().length())) {
            stop(row);
        } else if (rows.computeIfAbsent(row, number -> new TreeMap<>()).put(cell.column(), cell) != null) {
            throw new IllegalStateException("Two cells have one address in row " + row);
        }
    }

    private void apply(FormatConditions.Rule rule, CellRangeAddress range) {
        Bounds bounds = Bounds.of(range);
        for (var row : rows.subMap(bounds.top(), true, bounds.bottom(), true).entrySet()) {
            var cells = row.getValue().subMap(bounds.left(), true, bounds.right(), true);
            ruleSteps += 1 + cells.size();
            if (ruleSteps > MOST_RULE_STEPS) {
                stop(row.getKey());
                return;
            }
            cells.replaceAll((column, cell) ->
                    cell.marked(rule.marksAt(row.getKey() - 1, column - 1, cell.look(), this::contentAt)));
        }
    }

    /** Returns a cell as far as a condition can rely on it. A blank one is empty text. */
    private CellContent contentAt(int row, int column) {
        TableCell cell =
                rows.getOrDefault(row + 1, Collections.emptyNavigableMap()).get(column + 1);
        var address = new CellAddress(row, column);
        if (cell == null) {
            return untrimmed.getOrDefault(address, new CellContent.Words(""));
        }
        return switch (cell.look().has(CellAppearance.Mark.FORMULA) ? TableCell.Origin.UNCALCULATED : cell.origin()) {
            case TEXT -> untrimmed.getOrDefault(address, new CellContent.Words(cell.text()));
            case NUMBER_CELL -> new CellContent.Figure(cell.text(), cell.format());
            default -> new CellContent.Uncalculated();
        };
    }

    /** A merged cell shows its first value in every row, and hides whatever the other cells hold. */
    private void spread(CellRangeAddress range) {
        Bounds bounds = Bounds.of(range);
        int top = bounds.top();
        int left = bounds.left();
        int right = bounds.right();
        TableCell shown =
                rows.getOrDefault(top, Collections.emptyNavigableMap()).get(left);
        NavigableMap<Integer, NavigableMap<Integer, TableCell>> covered = rows.subMap(top, true, bounds.bottom(), true);
        covered.forEach((number, row) -> {
            row.subMap(left, true, right, true).clear();
            if (shown != null) {
                row.put(left, shown.merged(right, number > top));
            }
        });
        if (!limits.count(0, Math.max(0, covered.size() - 1), 0)) {
            stop(top);
        }
    }

    private void stop(int row) {
        full = true;
        pastLimit = TableLimits.tooMuch(row);
    }
}

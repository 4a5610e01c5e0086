package kz.esep.orders.internal.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.orders.internal.workbook.CellAppearance;

/** Tells the rows that add up others from orders. It is shown the rows of one table, from the top. */
final class TotalsRows {
    private static final String WORD =
            "(?isU)((общий|промежуточный|grand|sub)\\W?)?(итого?|всего|барлығы|жиыны|жиынтығы|қорытынды|totals?)\\b";
    private static final Pattern LABEL_ALONE = Pattern.compile(WORD + "\\W*");
    private static final Pattern LABEL = Pattern.compile(WORD + ".*");

    private final Header header;
    private final List<Field> required;
    private final Map<Integer, BigDecimal> sums = new HashMap<>();
    private final Map<Integer, BigDecimal> sumsSinceTotals = new HashMap<>();
    private int rowsAbove;

    TotalsRows(Descriptor format, Header header) {
        this.header = header;
        this.required = format.singleFields().stream()
                .filter(field -> Headings.mustBeFilled(format, field) && !field.isAmount())
                .toList();
    }

    /** A row that could be issued needs more proof than one that could not, since a client may be called Total. */
    boolean isTotals(TableRow row) {
        Map<Integer, BigDecimal> amounts = new HashMap<>();
        boolean sumFormula = false;
        int filled = 0;
        for (TableCell cell : row.cells()) {
            Field field = header.field(cell.column()).orElse(null);
            if (field != null && field.isAmount()) {
                sumFormula |= cell.look().has(CellAppearance.Mark.COLUMN_SUM);
                amount(field, cell).ifPresent(amount -> amounts.put(cell.column(), amount));
            } else if (field != null && !cell.inherited() && required.contains(field)) {
                filled++;
            }
        }
        boolean addsUp =
                amounts.entrySet().stream().anyMatch(amount -> isSum(amount, sums) || isSum(amount, sumsSinceTotals));
        boolean sparse = filled < required.size() && 2 * filled <= required.size();
        boolean totals = sumFormula
                || (addsUp && (sparse || has(row, LABEL_ALONE)))
                || (filled < required.size() && has(row, sparse ? LABEL : LABEL_ALONE))
                || (addsUp && rowsAbove > 1 && has(row, LABEL));
        if (totals) {
            sumsSinceTotals.clear();
        } else {
            rowsAbove++;
            amounts.forEach((column, amount) -> {
                sums.merge(column, amount, BigDecimal::add);
                sumsSinceTotals.merge(column, amount, BigDecimal::add);
            });
        }
        return totals;
    }

    private static boolean isSum(Map.Entry<Integer, BigDecimal> amount, Map<Integer, BigDecimal> above) {
        BigDecimal sum = above.get(amount.getKey());
        return sum != null && sum.compareTo(amount.getValue()) == 0;
    }

    private static boolean has(TableRow row, Pattern label) {
        return row.cells().stream().anyMatch(cell -> label.matcher(cell.text()).matches());
    }

    private static Optional<BigDecimal> amount(Field field, TableCell cell) {
        return switch (cell.origin()) {
            case TEXT, NUMBER_CELL, EXACT_NUMBER ->
                Optional.ofNullable(NumberCells.read(field, cell).text()).map(BigDecimal::new);
            default -> Optional.empty();
        };
    }
}

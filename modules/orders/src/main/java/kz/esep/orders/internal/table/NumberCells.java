package kz.esep.orders.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import kz.esep.core.model.Field;
import kz.esep.core.spi.GroupedNumbers;
import kz.esep.core.spi.SheetCells;

/** Reads amounts and quantities exactly, or not at all. */
final class NumberCells {
    private static final Pattern EXPONENT = Pattern.compile("[+-]?\\d+([.,]\\d+)?[eEеЕ][+-]\\d{1,3}");
    private static final int LARGEST_EXPONENT = 60;
    private static final BigDecimal HALF_A_COIN = new BigDecimal("0.005");

    private NumberCells() {}

    static boolean hasExponent(String text) {
        return EXPONENT.matcher(text).matches();
    }

    static CellValue read(Field field, TableCell cell) {
        if (cell.origin() != TableCell.Origin.TEXT) {
            return stored(cell, field.type().scale());
        } else if (hasExponent(cell.text())) {
            return CellValue.refused("cell.exponent");
        } else if (GroupedNumbers.isAmbiguous(cell.text())) {
            return CellValue.refused(
                    "ambiguous.number",
                    cell.text().replaceAll("[.,]", ""),
                    cell.text().replace(',', '.') + "0");
        }
        return GroupedNumbers.parse(cell.text())
                .map(NumberCells::plain)
                .orElseGet(() -> CellValue.refused("bad-value.number"));
    }

    /** Returns a number cell at the 15 digits that a spreadsheet shows, unless it may have lost some of its value. */
    static CellValue stored(TableCell cell, int decimals) {
        if (cell.text().length() > 100 || cell.text().matches(".*[eE][+-]?\\d{3,}")) {
            return CellValue.refused("bad-value.number");
        }
        var stored = new BigDecimal(cell.text());
        if (Math.abs(stored.scale()) > LARGEST_EXPONENT) {
            return CellValue.refused("bad-value.number");
        } else if (cell.origin() == TableCell.Origin.EXACT_NUMBER) {
            return plain(stored);
        } else if (ShownNumbers.isScaled(cell)) {
            return CellValue.refused("cell.format", cell.format());
        }
        // Excel saves 1221.10 as 1221.0999999999999. What lies past 15 digits is binary noise, unless it is worth a
        // coin.
        BigDecimal typed = stored.round(new MathContext(SheetCells.DIGITS)).stripTrailingZeros();
        boolean noise = typed.subtract(stored).abs().compareTo(HALF_A_COIN) < 0;
        int wholeDigits = typed.precision() - typed.scale();
        boolean maybeCut =
                wholeDigits > SheetCells.DIGITS || (typed.precision() == SheetCells.DIGITS && typed.scale() < decimals);
        return noise && !maybeCut ? plain(typed) : CellValue.refused("cell.digits", SheetCells.DIGITS);
    }

    private static CellValue plain(BigDecimal number) {
        return CellValue.of(number.stripTrailingZeros().toPlainString());
    }
}

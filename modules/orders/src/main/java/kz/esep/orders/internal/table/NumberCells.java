package kz.esep.orders.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import kz.esep.core.model.Field;
import kz.esep.core.support.GroupedNumbers;
import kz.esep.core.support.SheetCells;

/** Reads amounts and quantities exactly, or not at all. */
final class NumberCells {
    private static final Pattern EXPONENT = Pattern.compile("[+-]?\\d+([.,]\\d+)?[eEеЕ][+-]\\d{1,3}");
    private static final Pattern AMOUNT_WITH_EXPONENT =
            Pattern.compile("[+-]?\\d{1,30}([.,]\\d{1,30})?[eEеЕ][+-]?\\d{1,2}");

    /** Java prints every digit, from 1E7 on and without a plus. Excel and printf round, and write the plus. */
    private static final Pattern PRINTED_IN_FULL = Pattern.compile("-?[1-9]\\.\\d+E([7-9]|1\\d)");

    /** Excel shortens every number from here on, to at most so many digits. */
    private static final BigDecimal ALWAYS_SHORTENED = new BigDecimal("1E+11");

    private static final int DIGITS_WHEN_SHORTENED = 6;

    /** The scientific format has three digits, so only fewer suggest a round amount. */
    private static final int DIGITS_OF_A_ROUND_AMOUNT = 2;

    private static final int LARGEST_EXPONENT = 60;
    private static final BigDecimal HALF_A_COIN = new BigDecimal("0.005");

    private NumberCells() {}

    static boolean hasExponent(String text) {
        return EXPONENT.matcher(text).matches();
    }

    static CellValue read(Field field, TableCell cell) {
        CellValue value = cell.origin() == TableCell.Origin.TEXT
                ? typed(field, field.isAmount() ? AmountText.of(cell.text()).number() : cell.text())
                : stored(cell, field.type().scale());
        return value.text() == null || !field.isAmount()
                ? value
                : ShownAmounts.checked(field, cell, new BigDecimal(value.text()), value);
    }

    private static CellValue typed(Field field, String text) {
        if (field.isAmount() && AMOUNT_WITH_EXPONENT.matcher(text).matches()) {
            return withExponent(field, text.replace(',', '.').replaceAll("[еЕ]", "E"));
        } else if (hasExponent(text)) {
            return CellValue.refused("cell.exponent");
        } else if (GroupedNumbers.isAmbiguous(text)) {
            return CellValue.refused("ambiguous.number", text.replaceAll("[.,]", ""), text.replace(',', '.') + "0");
        }
        return GroupedNumbers.parse(text)
                .map(NumberCells::plain)
                .orElseGet(() -> CellValue.refused("bad-value.number"));
    }

    /** Reads an amount that spells out all its digits, or with a warning one that may have been rounded. */
    private static CellValue withExponent(Field field, String text) {
        var amount = new BigDecimal(text);
        int digits = amount.precision();
        boolean toTheLastDecimal =
                !field.type().hasFreeScale() && amount.scale() >= field.type().scale();
        boolean toTheUnits = amount.scale() >= 0 && digits != DIGITS_WHEN_SHORTENED && digits != SheetCells.DIGITS;
        if (toTheLastDecimal || (toTheUnits && PRINTED_IN_FULL.matcher(text).matches())) {
            return plain(amount);
        }
        String plain = amount.stripTrailingZeros().toPlainString();
        boolean round = digits <= DIGITS_OF_A_ROUND_AMOUNT && amount.abs().compareTo(ALWAYS_SHORTENED) < 0;
        return round || toTheUnits
                ? new CellValue(plain, TableMessages.get("cell.round-exponent", plain))
                : CellValue.refused("cell.exponent");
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
        } else if (ShownNumbers.isScaled(cell.format())) {
            return CellValue.refused("cell.format", cell.format().format());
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

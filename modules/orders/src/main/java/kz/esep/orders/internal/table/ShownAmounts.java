package kz.esep.orders.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Field;
import kz.esep.orders.internal.workbook.CellAppearance;
import kz.esep.orders.internal.workbook.FormatSection;

/** Compares an amount with what its number format shows. */
final class ShownAmounts {
    private static final Pattern GROUPING = Pattern.compile("[\\h'’]*");
    private static final Pattern IN_THOUSANDS = Pattern.compile(" *[^ .]*( +[0#?]{3})* *(\\..*)?");
    private static final Pattern MINUS = Pattern.compile("(?<![.,])[-−–]|^\\h*\\(.*\\|.*\\)\\h*$");
    private static final Pattern OTHER_NUMBER = Pattern.compile(
            "(?iU)[\\d%‰]|\\b(тыс\\w*|млн|млрд|милли\\w+|мың|тиын|коп\\w*|k|к|m|mn|mln|bn|ths|thousands?|[mb]illions?|cents?)\\b");
    private static final Pattern DECIMALS = Pattern.compile("\\.([0#?]*)");
    private static final Pattern DIGITS = Pattern.compile("[0#?@]");

    private ShownAmounts() {}

    /** Returns the amount, with a remark if its format shows another. */
    static CellValue checked(Field field, TableCell cell, BigDecimal amount, CellValue value) {
        FormatSection section = cell.look().section();
        boolean isText = cell.origin() == TableCell.Origin.TEXT;
        String around = section.before() + "|" + section.after();
        if ((!isText && ShownNumbers.isScaled(section))
                || !DIGITS.matcher(section.symbols()).find()
                || !GROUPING.matcher(section.inside()).matches()
                || !IN_THOUSANDS.matcher(section.layout().replace(",", "")).matches()
                || OTHER_NUMBER.matcher(around).find()
                || (amount.signum() > 0 && MINUS.matcher(around).find())
                || (amount.signum() < 0 && !isText && hidesMinus(section, around))) {
            return CellValue.refused("cell.format", section.format());
        }
        BigDecimal shown = isText ? amount : rounded(section.symbols(), amount);
        // One with too many decimals is refused by the schema.
        if (shown.compareTo(amount) != 0
                && (amount.scale() <= field.type().scale() || field.type().hasFreeScale())) {
            return new CellValue(
                    cell.look().has(CellAppearance.Mark.PRECISION_AS_SHOWN) ? null : value.text(),
                    TableMessages.get("cell.rounded", section.format(), shown.toPlainString()));
        }
        return value;
    }

    /** Returns the words that a format puts before and after the amount, such as a currency. */
    static List<String> labels(FormatSection section) {
        return Stream.of(section.before(), section.after())
                .map(text -> String.join(" ", CurrencyNames.words(text)))
                .filter(label -> !label.isEmpty())
                .toList();
    }

    /** Only the first section gets a minus without asking for one. */
    private static boolean hidesMinus(FormatSection section, String around) {
        return section.forNegatives()
                && section.colour().isEmpty()
                && !MINUS.matcher(around).find();
    }

    private static BigDecimal rounded(String symbols, BigDecimal amount) {
        if (symbols.contains("@")) {
            return amount;
        }
        Matcher decimals = DECIMALS.matcher(symbols);
        int places = decimals.find() ? decimals.group(1).length() : 0;
        return symbols.matches(".*[eE].*")
                ? amount.round(new MathContext(places + 1))
                : amount.setScale(places, RoundingMode.HALF_UP);
    }
}

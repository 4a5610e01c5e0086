package kz.esep.orders.internal.table;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.model.Code;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;
import kz.esep.orders.internal.workbook.FormatSection;

/** Reads names, codes and identifiers. */
final class TextCells {
    private TextCells() {}

    static CellValue read(Field field, TableCell cell) {
        if (cell.origin() != TableCell.Origin.TEXT) {
            CellValue number = NumberCells.stored(cell, 0);
            return number.text() == null ? number : fromNumber(field, cell, number.text());
        }
        FormatSection shown = cell.look().section();
        return (shown.before() + shown.after()).codePoints().anyMatch(Character::isLetterOrDigit)
                ? CellValue.refused("cell.format", shown.format())
                : fromText(field, cell.text());
    }

    private static CellValue fromText(Field field, String typed) {
        if (NumberCells.hasExponent(typed)) {
            return CellValue.refused("cell.exponent");
        }
        String text =
                Normalizer.normalize(typed, Normalizer.Form.NFC).replaceAll("\\h", field.is(Trait.GROUPED) ? "" : " ");
        if (field.type().isBoolean()) {
            return CellValue.of(text.toLowerCase(Locale.ROOT));
        }
        if (holdsACurrency(field.type()) && isCurrencyInWords(text)) {
            List<String> codes = CurrencyNames.codes(text).stream().sorted().toList();
            return codes.size() == 1
                    ? CellValue.of(codes.get(0))
                    : CellValue.refused("ambiguous.currency", String.join(", ", codes));
        }
        String padded = padded(field, text);
        if (!padded.equals(text)) {
            // In text nothing shows that it was a number cell, and not a typist, that dropped the zeros.
            return new CellValue(padded, TableMessages.get("number-cell.restored", padded));
        }
        return CellValue.of(
                code(field.type(), text).orElse(field.is(Trait.UPPER_CASE) ? text.toUpperCase(Locale.ROOT) : text));
    }

    private static boolean holdsACurrency(ValueType type) {
        List<String> values = Stream.concat(type.codes().stream().map(Code::value), type.suggestions().stream())
                .toList();
        return !values.isEmpty() && values.stream().allMatch(CurrencyNames::isCode);
    }

    /** A code is left to the schema, which knows whether it is still in use. */
    private static boolean isCurrencyInWords(String text) {
        return text.matches("[\\p{L}\\p{Sc}. ]+")
                && CurrencyNames.isKnown(text)
                && !CurrencyNames.isCode(text.toUpperCase(Locale.ROOT));
    }

    private static CellValue fromNumber(Field field, TableCell cell, String digits) {
        if (ShownNumbers.hasMask(cell)
                || (digits.contains(".") && cell.format().format().matches("[#0,]+"))) {
            String shown = ShownNumbers.masked(cell, digits).orElse(null);
            if (shown == null) {
                return CellValue.refused("cell.format", cell.format().format());
            } else if (!shown.equals(digits) || cell.format().format().contains("00")) {
                return fromText(field, shown);
            }
        }
        return field.is(Trait.ZERO_PADDED)
                ? CellValue.of(padded(field, digits))
                : new CellValue(digits, TableMessages.get("number-cell"));
    }

    /** Puts leading zeros back. The type's check digit rule then confirms or refuses the result. */
    private static String padded(Field field, String text) {
        int missing = requireNonNullElse(field.type().limits().maxLength(), 0) - text.length();
        return field.is(Trait.ZERO_PADDED) && missing > 0 && text.matches("[1-9]\\d*") && missing < text.length()
                ? "0".repeat(missing) + text
                : text;
    }

    /** Returns the code that a text spells in another case, or whose title it is. */
    private static Optional<String> code(ValueType type, String text) {
        Predicate<String> same = text.replaceAll(" +", " ")::equalsIgnoreCase;
        return Stream.concat(
                        type.codes().stream()
                                .filter(code -> same.test(code.value())
                                        || Stream.of(Language.values())
                                                .map(code.title()::in)
                                                .anyMatch(same))
                                .map(Code::value),
                        type.suggestions().stream().filter(same))
                .findFirst();
    }
}

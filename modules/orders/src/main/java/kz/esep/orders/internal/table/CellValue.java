package kz.esep.orders.internal.table;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.Message;
import kz.esep.orders.internal.workbook.CellAppearance;
import kz.esep.orders.internal.workbook.CellAppearance.Mark;
import org.jspecify.annotations.Nullable;

/**
 * What a cell means for a field. The schema's checks follow, so this only undoes what people and spreadsheets do.
 *
 * @param text the canonical text, or null if the cell cannot be read
 * @param remark why not, or what deserves a look
 */
record CellValue(@Nullable String text, @Nullable Message remark) {
    /** The two ways of keeping a text from being read as a number or formula. */
    private static final Pattern PROTECTED = Pattern.compile("=\"(.*)\"|'([-=+@].*|\\d+)");

    static CellValue of(String text) {
        return new CellValue(text, null);
    }

    static CellValue refused(String key, Object... arguments) {
        return new CellValue(null, TableMessages.get(key, arguments));
    }

    static CellValue read(Field field, TableCell cell, LocalDate today) {
        CellAppearance look = cell.look();
        if (look.has(Mark.STRUCK)) {
            return refused("struck");
        } else if (look.has(Mark.STALE) && cell.origin() != TableCell.Origin.UNCALCULATED) {
            return refused("stale-formula");
        } else if (look.has(Mark.UNSHOWN)) {
            return refused("invisible.format", look.section().format());
        } else if (look.has(Mark.FAINT) || look.has(Mark.TINY)) {
            return refused(look.has(Mark.FAINT) ? "invisible.colour" : "invisible.size");
        } else if (look.has(Mark.REVERSED)) {
            return refused("cell.direction");
        } else if (UnseenCharacters.hasDoubtful(cell.text())) {
            return refused("cell.soft-hyphen");
        }
        CellValue value = stored(field, cell, today);
        if (look.has(Mark.DIGITS_APART) && value.text != null) {
            return new CellValue(
                    field.type().kind().isNumber() ? null : value.text, TableMessages.get("cell.digits-apart"));
        }
        return look.has(Mark.REORDERED) && value.remark == null
                ? new CellValue(value.text, TableMessages.get("cell.direction"))
                : value;
    }

    private static CellValue stored(Field field, TableCell found, LocalDate today) {
        Matcher guarded = PROTECTED.matcher(found.text());
        boolean literal = found.look().has(Mark.TEXT_CELL) && isFreeText(field.type());
        TableCell cell = !literal && guarded.matches() ? found.asText(guarded.replaceFirst("$1$2")) : found;
        if (cell.origin() == TableCell.Origin.UNCALCULATED) {
            return refused("cell.uncalculated");
        } else if (cell.origin() == TableCell.Origin.TRUTH_CELL) {
            return field.type().isBoolean() ? of(cell.text()) : refused("cell.unusable");
        } else if (cell.origin() == TableCell.Origin.UNUSABLE || cell.text().matches("#+|#[\\p{L}/0]+[!?]|#N/A|#Н/Д")) {
            return refused("cell.unusable");
        } else if (found.origin() == TableCell.Origin.LOSSY_TEXT) {
            return refused("garbled-text");
        } else if (cell.text().contains("\n") || cell.text().contains("\r")) {
            return refused("cell.line-break");
        } else if (field.type().kind().isTemporal()) {
            return DateCells.read(field.type().kind(), cell, today);
        } else if (cell.origin() == TableCell.Origin.DATE_CELL) {
            return refused("cell.date");
        }
        return field.type().kind().isNumber() ? NumberCells.read(field, cell) : TextCells.read(field, cell);
    }

    /** An identifier has a pattern, a list of values or at least one character. */
    private static boolean isFreeText(ValueType type) {
        return type.kind() == Kind.TEXT
                && type.allowsEmpty()
                && type.patterns().isEmpty()
                && type.codes().isEmpty()
                && type.suggestions().isEmpty();
    }
}

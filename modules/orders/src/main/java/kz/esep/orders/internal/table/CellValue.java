package kz.esep.orders.internal.table;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kz.esep.core.Finding;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.internal.Proposal;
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
        return new CellValue(null, TableMessages.say(key, arguments));
    }

    static CellValue read(Field field, TableCell found, LocalDate today) {
        Matcher guarded = PROTECTED.matcher(found.text());
        TableCell cell = guarded.matches() ? found.asText(guarded.replaceFirst("$1$2")) : found;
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

    /** Gives the value to an order, or marks its field as unread, and adds any remark to the findings. */
    void putInto(Proposal order, Field field, TableCell cell, Language language, List<Finding> findings) {
        if (text == null) {
            order.unread().add(field.name());
        } else {
            order.fields().put(field.name(), text);
        }
        if (remark != null) {
            findings.add(order.finding(
                    text == null ? Severity.ERROR : Severity.WARNING, remark, field, cell.text(), language));
        }
    }
}

package kz.esep.orders.internal.table;

import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.orders.internal.workbook.Content;

/**
 * A cell that is not blank.
 *
 * @param column its column, from 1
 * @param text what it holds: for a date cell, the ISO date and time
 * @param format the number format of a number cell
 * @param lastColumn the last column that it is merged over
 * @param inherited whether it is merged down from a row above
 */
record TableCell(int column, TableCell.Origin origin, String text, String format, int lastColumn, boolean inherited) {
    private static final Pattern SURROUNDING_SPACE =
            Pattern.compile("\\A[\\h\\s\\u200B\\uFEFF]+|(?<![\\h\\s\\u200B\\uFEFF])[\\h\\s\\u200B\\uFEFF]+\\z");

    enum Origin {
        TEXT,
        /** Text in a code page without Kazakh letters, where a question mark beside a letter was probably one. */
        LOSSY_TEXT,
        /** A spreadsheet's number, which has at most 15 true digits. */
        NUMBER_CELL,
        /** A number of JSON, which has every digit. */
        EXACT_NUMBER,
        DATE_CELL,
        TRUTH_CELL,
        UNCALCULATED,
        /** An error or a nested value. */
        UNUSABLE
    }

    TableCell(int column, Origin origin, String text) {
        this(column, origin, text, "", column, false);
    }

    /** Returns the cell, or nothing if it is blank. */
    static Stream<TableCell> of(int column, Origin origin, String text) {
        String trimmed = SURROUNDING_SPACE.matcher(text).replaceAll("");
        return trimmed.isEmpty() ? Stream.empty() : Stream.of(new TableCell(column, origin, trimmed));
    }

    /** Returns a spreadsheet's cell, or nothing if it is blank. */
    static Stream<TableCell> of(int column, Content content) {
        if (content instanceof Content.Words words) {
            return of(column, Origin.TEXT, words.text());
        } else if (content instanceof Content.Figure figure) {
            return Stream.of(
                    new TableCell(column, Origin.NUMBER_CELL, figure.stored(), figure.format(), column, false));
        } else if (content instanceof Content.Day day) {
            return of(column, Origin.DATE_CELL, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(day.moment()));
        } else if (content instanceof Content.Truth truth) {
            return of(column, Origin.TRUTH_CELL, String.valueOf(truth.value()));
        }
        return content instanceof Content.Fault fault
                ? of(column, Origin.UNUSABLE, fault.text())
                : of(column, Origin.UNCALCULATED, "=…");
    }

    TableCell asText(String other) {
        return new TableCell(column, Origin.TEXT, other, "", lastColumn, inherited);
    }

    TableCell merged(int last, boolean fromAbove) {
        return new TableCell(column, origin, text, format, last, fromAbove);
    }
}

package kz.esep.orders.internal.table;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A cell that is not blank.
 *
 * @param column its column, from 1
 * @param text what it holds: for a date cell, the ISO date and time
 */
record TableCell(int column, TableCell.Origin origin, String text) {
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
        /** An error, a truth value, a formula without a result, or a nested value. */
        UNUSABLE
    }

    /** Returns the cell, or nothing if it is blank. */
    static Stream<TableCell> of(int column, Origin origin, String text) {
        String trimmed = SURROUNDING_SPACE.matcher(text).replaceAll("");
        return trimmed.isEmpty() ? Stream.empty() : Stream.of(new TableCell(column, origin, trimmed));
    }
}

package kz.esep.orders.internal.table;

import java.time.format.DateTimeFormatter;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.orders.internal.workbook.CellAppearance;
import kz.esep.orders.internal.workbook.CellContent;
import kz.esep.orders.internal.workbook.FormatSection;

/**
 * A cell that is not blank.
 *
 * @param column its column, from 1
 * @param text what it holds: for a date cell, the ISO date and time
 * @param format the number format of a number cell
 * @param look what a person sees of it
 * @param lastColumn the last column that it is merged over
 * @param inherited whether it is merged down from a row above
 */
record TableCell(
        int column,
        TableCell.Origin origin,
        String text,
        FormatSection format,
        CellAppearance look,
        int lastColumn,
        boolean inherited) {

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
        this(column, origin, text, FormatSection.GENERAL, CellAppearance.PLAIN, column, false);
    }

    /** Returns the cell, or nothing if it is blank. */
    static Stream<TableCell> of(int column, Origin origin, String text) {
        String seen = UnseenCharacters.strip(text);
        return seen.isEmpty()
                ? Stream.empty()
                : Stream.of(new TableCell(column, origin, seen).marked(UnseenCharacters.marks(text)));
    }

    /** Returns a spreadsheet's cell, or nothing if it is blank. */
    static Stream<TableCell> of(int column, CellContent content, CellAppearance look) {
        FormatSection format = content instanceof CellContent.Figure figure ? figure.format() : FormatSection.GENERAL;
        return of(column, content)
                .map(cell -> new TableCell(
                        column, cell.origin, cell.text, format, look.with(cell.look.marks()), column, false));
    }

    private static Stream<TableCell> of(int column, CellContent content) {
        if (content instanceof CellContent.Words words) {
            return of(column, Origin.TEXT, words.text());
        } else if (content instanceof CellContent.Figure figure) {
            return of(column, Origin.NUMBER_CELL, figure.stored());
        } else if (content instanceof CellContent.Day day) {
            return of(column, Origin.DATE_CELL, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(day.moment()));
        } else if (content instanceof CellContent.Truth truth) {
            return of(column, Origin.TRUTH_CELL, String.valueOf(truth.value()));
        }
        return content instanceof CellContent.Fault fault
                ? of(column, Origin.UNUSABLE, fault.text())
                : of(column, Origin.UNCALCULATED, "=…");
    }

    /** Returns a text with what its number format puts around it. */
    String shownText() {
        return origin == Origin.TEXT
                ? (look.section().before() + text + look.section().after()).strip()
                : text;
    }

    TableCell asText(String other) {
        return new TableCell(column, Origin.TEXT, other, FormatSection.GENERAL, look, lastColumn, inherited);
    }

    TableCell marked(Set<CellAppearance.Mark> marks) {
        return new TableCell(column, origin, text, format, look.with(marks), lastColumn, inherited);
    }

    TableCell merged(int last, boolean fromAbove) {
        return new TableCell(column, origin, text, format, look, last, fromAbove);
    }
}

package kz.esep.orders.internal.workbook;

import java.math.BigDecimal;
import java.time.LocalDateTime;

/** What a spreadsheet's cell holds. */
public sealed interface CellContent {

    record Words(String text) implements CellContent {}

    /** A number in every digit that was saved, and the part of its own format that shows it. */
    record Figure(String stored, FormatSection format) implements CellContent {}

    /** A date and time, to the second, and the number of days that stands for it. */
    record Day(LocalDateTime moment, BigDecimal serial) implements CellContent {}

    record Truth(boolean value) implements CellContent {}

    /** An error such as #N/A. */
    record Fault(String text) implements CellContent {}

    /** A formula without a result, or with the zero or blank that programs save in place of one. */
    record Uncalculated() implements CellContent {}
}

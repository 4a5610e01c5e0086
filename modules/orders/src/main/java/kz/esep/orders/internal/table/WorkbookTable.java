package kz.esep.orders.internal.table;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import kz.esep.core.spi.Refusal;
import kz.esep.orders.internal.Say;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the one visible sheet of a workbook that has orders on it. */
final class WorkbookTable {
    /** The built-in formats of dates and times, the regional ones included. */
    private static final Pattern DATE_FORMAT_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general");
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private WorkbookTable() {}

    static List<TableRow> read(byte[] bytes, Headings headings) {
        Map<String, List<TableRow>> withOrders = new LinkedHashMap<>();
        List<TableRow> fallback = List.of();
        var limits = new TableLimits();
        try {
            WorkbookSize.check(bytes);
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                for (Sheet sheet : workbook.getSheets()
                        .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    List<TableRow> rows = rows(sheet, limits);
                    OptionalInt header = Header.find(rows, headings);
                    if (header.isPresent() && header.getAsInt() < rows.size() - 1) {
                        withOrders.put(sheet.getName(), rows);
                    } else if (header.isPresent()) {
                        fallback = rows;
                    }
                }
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // The bytes are in memory, so no failure here is one of input and output.
            throw new Refusal(Say.that("table.workbook"));
        }
        if (withOrders.size() > 1) {
            throw new Refusal(Say.that("table.sheets", String.join(", ", withOrders.keySet())));
        }
        return withOrders.values().stream().findFirst().orElse(fallback);
    }

    private static List<TableRow> rows(Sheet sheet, TableLimits limits) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            stream.forEach(row -> limits.add(
                    new TableRow(
                            row.getRowNum(),
                            row.stream()
                                    .filter(Objects::nonNull)
                                    .flatMap(WorkbookTable::cell)
                                    .toList(),
                            TableRow.ANY_WIDTH,
                            row.isHidden()),
                    rows));
        }
        return rows;
    }

    private static Stream<TableCell> cell(Cell cell) {
        int column = cell.getColumnIndex() + 1;
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return isDate(cell) && number.signum() > 0 && number.precision() - number.scale() < 7
                    ? TableCell.of(column, TableCell.Origin.DATE_CELL, toSecond(cell.asDate()))
                    : TableCell.of(column, TableCell.Origin.NUMBER_CELL, number.toString());
        }
        return switch (cell.getType()) {
            case ERROR, BOOLEAN ->
                TableCell.of(column, TableCell.Origin.UNUSABLE, String.valueOf(requireNonNullElse(value, "#")));
            default ->
                value == null && cell.getFormula() != null
                        ? TableCell.of(column, TableCell.Origin.UNUSABLE, "=" + cell.getFormula())
                        : TableCell.of(column, TableCell.Origin.TEXT, unescape(cell.getText()));
        };
    }

    private static boolean isDate(Cell cell) {
        String format = LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        return DATE_FORMAT_ID.matcher(String.valueOf(cell.getDataFormatId())).matches()
                || format.matches("(?i).*[dmyhs].*");
    }

    /** A date cell is a fraction of a day, which hits a whole second only roughly. */
    private static String toSecond(LocalDateTime moment) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                moment.plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS));
    }

    private static String unescape(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}

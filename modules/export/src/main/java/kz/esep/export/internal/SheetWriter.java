package kz.esep.export.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import kz.esep.core.internal.table.Column;
import kz.esep.core.internal.table.RowWriter;
import kz.esep.core.internal.table.Table;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Refusal;
import kz.esep.core.spi.SheetCells;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Streams one table into as many sheets as it needs. A cell is a number or date only if Excel can hold its value whole. */
final class SheetWriter extends RowWriter<Object> {
    private static final int ROWS_IN_MEMORY = 500;
    private static final int LONGEST_TEXT = 32_767;
    private static final LocalDate FIRST_TRUE_EXCEL_DAY = LocalDate.of(1900, 3, 1);
    private static final BigDecimal SECONDS_IN_A_DAY = BigDecimal.valueOf(86_400);
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final String id;
    private final Language language;
    private final int rowsInASheet;
    private final Supplier<Worksheet> sheets;
    private @Nullable Worksheet sheet;
    private int nextRow;

    SheetWriter(Table table, Language language, int rowsInASheet, Supplier<Worksheet> sheets) {
        super(table);
        this.id = table.place().format().descriptor().id();
        this.language = language;
        this.rowsInASheet = rowsInASheet;
        this.sheets = sheets;
    }

    @Override
    protected Object link(long number) {
        return BigDecimal.valueOf(number);
    }

    @Override
    protected Object cell(Field field, String text, int line) {
        if (text.length() > LONGEST_TEXT) {
            throw new Refusal(Say.that("limit.cell", field.label(), LONGEST_TEXT), line, 1);
        } else if (SheetCells.holdsText(field)) {
            return text.indexOf('_') < 0 ? text : LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_");
        }
        Kind kind = field.type().kind();
        Object value = kind.parse(text);
        if (value instanceof BigDecimal number) {
            BigDecimal bare = new BigDecimal(number.stripTrailingZeros().toPlainString());
            boolean padded = text.length() > 1 && text.charAt(0) == '0' && text.charAt(1) != '.';
            return bare.precision() <= SheetCells.DIGITS && bare.scale() <= 2 * SheetCells.DIGITS && !padded
                    ? bare
                    : text;
        } else if (text.indexOf('.') >= 0 || kind.offset(text).isPresent()) {
            return text;
        } else if (value instanceof LocalTime time) {
            return BigDecimal.valueOf(time.toSecondOfDay()).divide(SECONDS_IN_A_DAY, MathContext.DECIMAL64);
        }
        LocalDateTime moment = value instanceof LocalDate day ? day.atStartOfDay() : (LocalDateTime) value;
        return moment.toLocalDate().isBefore(FIRST_TRUE_EXCEL_DAY) ? text : moment;
    }

    @Override
    protected void row(List<@Nullable Object> row) throws IOException {
        if (nextRow == rowsInASheet) {
            end();
        }
        Worksheet open = sheet();
        open.inlineString(nextRow, 0, id);
        for (int i = 0; i < row.size(); i++) {
            Object cell = row.get(i);
            // Shared strings would all stay in memory until the end.
            if (cell instanceof String text) {
                open.inlineString(nextRow, i + 1, text);
            } else if (cell instanceof BigDecimal number) {
                open.value(nextRow, i + 1, number);
            } else if (cell instanceof LocalDateTime moment) {
                open.value(nextRow, i + 1, moment);
            }
        }
        if (++nextRow % ROWS_IN_MEMORY == 0) {
            open.flush();
        }
    }

    @Override
    public void end() throws IOException {
        Worksheet full = sheet();
        full.setAutoFilter(0, 0, nextRow - 1, table.columns().size());
        full.finish();
        sheet = null;
    }

    private Worksheet sheet() {
        if (sheet != null) {
            return sheet;
        }
        Worksheet fresh = sheets.get();
        heading(fresh, 0, Say.that("label.document"), Column.REPORT, Math.max(12, id.length() + 3));
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            fresh.style(i + 1)
                    .format(column.isLink() ? "0" : SheetCells.format(column.field()))
                    .set();
            int width = column.isLink() ? 12 : SheetCells.width(column.field(), language);
            heading(
                    fresh,
                    i + 1,
                    column.title(),
                    column.name(),
                    Math.max(width, Math.min(40, column.name().length() + 3)));
        }
        fresh.rowHeight(0, 48);
        fresh.freezePane(0, 1);
        fresh.repeatRows(0);
        nextRow = 1;
        sheet = fresh;
        return fresh;
    }

    private void heading(Worksheet target, int column, Phrase title, String name, int width) {
        target.value(0, column, title.in(language) + "\n" + name);
        target.style(0, column)
                .bold()
                .fillColor("DDE8F0")
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        target.width(column, width);
    }
}

package kz.esep.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Pattern;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.SheetCells;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Streams a workbook. A cell is a number or date only if Excel can hold its value whole. */
public final class WorkbookWriter extends RowWriter<Object> {
    private static final int EXCEL_ROWS = 1_048_576;
    private static final int ROWS_IN_MEMORY = 500;
    private static final LocalDate FIRST_TRUE_EXCEL_DAY = LocalDate.of(1900, 3, 1);
    private static final BigDecimal SECONDS_IN_A_DAY = BigDecimal.valueOf(86_400);
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final String id;
    private final Language language;
    private final int rowsInASheet;
    private final Workbook workbook;
    private Worksheet sheet;
    private int sheets;
    private int nextRow;

    public WorkbookWriter(Descriptor format, Language language, OutputStream out) {
        this(format, language, out, EXCEL_ROWS);
    }

    WorkbookWriter(Descriptor format, Language language, OutputStream out, int rowsInASheet) {
        super(format);
        this.id = format.id();
        this.language = language;
        this.rowsInASheet = rowsInASheet;
        this.workbook = new Workbook(out, "Esep", null);
        workbook.properties().setTitle(format.title().in(language));
        this.sheet = newSheet();
    }

    @Override
    Object cell(Field field, String text, int line) {
        if (SheetCells.holdsText(field)) {
            return text.indexOf('_') < 0 ? text : LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_");
        }
        Object value = field.type().kind().parse(text);
        if (value instanceof BigDecimal number) {
            BigDecimal bare = new BigDecimal(number.stripTrailingZeros().toPlainString());
            return bare.precision() <= SheetCells.DIGITS ? bare : text;
        } else if (text.indexOf('.') >= 0) {
            return text;
        } else if (value instanceof LocalTime time) {
            return BigDecimal.valueOf(time.toSecondOfDay()).divide(SECONDS_IN_A_DAY, MathContext.DECIMAL64);
        }
        LocalDateTime moment = value instanceof LocalDate day ? day.atStartOfDay() : (LocalDateTime) value;
        return moment.toLocalDate().isBefore(FIRST_TRUE_EXCEL_DAY) ? text : moment;
    }

    @Override
    void row(List<@Nullable Object> row) throws IOException {
        if (nextRow == rowsInASheet) {
            finishSheet();
            sheet = newSheet();
        }
        sheet.inlineString(nextRow, 0, id);
        for (int i = 0; i < row.size(); i++) {
            Object cell = row.get(i);
            // Shared strings would all stay in memory until the end.
            if (cell instanceof String text) {
                sheet.inlineString(nextRow, i + 1, text);
            } else if (cell instanceof BigDecimal number) {
                sheet.value(nextRow, i + 1, number);
            } else if (cell instanceof LocalDateTime moment) {
                sheet.value(nextRow, i + 1, moment);
            }
        }
        if (++nextRow % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    @Override
    public void end() throws IOException {
        finishSheet();
        workbook.finish();
    }

    private void finishSheet() throws IOException {
        sheet.setAutoFilter(0, 0, nextRow - 1, columns.all().size());
        sheet.finish();
    }

    private Worksheet newSheet() {
        Worksheet fresh = workbook.newWorksheet(++sheets == 1 ? id : id + " (" + sheets + ")");
        heading(fresh, 0, Say.that("label.document"), Columns.REPORT, Math.max(12, id.length() + 3));
        for (int i = 0; i < columns.all().size(); i++) {
            Columns.Column column = columns.all().get(i);
            fresh.style(i + 1).format(SheetCells.format(column.field())).set();
            heading(fresh, i + 1, column.field().title(), column.name(), SheetCells.width(column.field(), language));
        }
        fresh.rowHeight(0, 48);
        fresh.freezePane(0, 1);
        fresh.repeatRows(0);
        nextRow = 1;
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

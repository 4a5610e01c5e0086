package kz.esep.export.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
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
    private static final int ROWS_IN_MEMORY = 250;
    private static final int LONGEST_TEXT = 32_767;
    private static final LocalDate FIRST_TRUE_EXCEL_DAY = LocalDate.of(1900, 3, 1);
    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final int DECIMALS_OF_A_DAY = 12;
    private static final BigDecimal SECONDS_IN_A_DAY = BigDecimal.valueOf(86_400);
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final String id;
    private final Language language;
    private final int rowsInASheet;
    private final Supplier<Worksheet> sheets;
    private final SharedTexts texts;
    private final Backstage backstage;
    private final List<List<@Nullable Object>> batch = new ArrayList<>();

    // Only the backstage touches these two while it has a job.
    private @Nullable Worksheet sheet;
    private int nextRow;

    SheetWriter(
            Table table,
            Language language,
            int rowsInASheet,
            SharedTexts texts,
            Backstage backstage,
            Supplier<Worksheet> sheets) {
        super(table);
        this.backstage = backstage;
        this.texts = texts;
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
            String escaped =
                    text.indexOf('_') < 0 ? text : LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_");
            return texts.share(field, escaped).map(Object.class::cast).orElse(escaped);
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
            return fractionOfADay(time);
        }
        LocalDateTime moment = value instanceof LocalDate day ? day.atStartOfDay() : (LocalDateTime) value;
        return moment.toLocalDate().isBefore(FIRST_TRUE_EXCEL_DAY)
                ? text
                : BigDecimal.valueOf(ChronoUnit.DAYS.between(EXCEL_EPOCH, moment.toLocalDate()))
                        .add(fractionOfADay(moment.toLocalTime()));
    }

    private static BigDecimal fractionOfADay(LocalTime time) {
        return BigDecimal.valueOf(time.toSecondOfDay())
                .divide(SECONDS_IN_A_DAY, DECIMALS_OF_A_DAY, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }

    @Override
    protected void row(List<@Nullable Object> row) throws IOException {
        batch.add(new ArrayList<>(row));
        if (batch.size() == ROWS_IN_MEMORY) {
            handOver();
        }
    }

    @Override
    public void end() throws IOException {
        handOver();
        backstage.await();
        finishSheet();
    }

    /** Spelling and packing the rows takes longer than reading and checking them. */
    private void handOver() throws IOException {
        List<List<@Nullable Object>> rows = List.copyOf(batch);
        batch.clear();
        backstage.start(() -> {
            for (List<@Nullable Object> row : rows) {
                write(row);
            }
        });
    }

    private void write(List<@Nullable Object> row) throws IOException {
        if (nextRow == rowsInASheet) {
            finishSheet();
        }
        Worksheet open = sheet();
        // From the last cell, so that the row is allocated once.
        for (int i = row.size() - 1; i >= 0; i--) {
            Object cell = row.get(i);
            if (cell instanceof SharedTexts.Shared shared) {
                open.value(nextRow, i + 1, shared.text());
            } else if (cell instanceof String text) {
                open.inlineString(nextRow, i + 1, text);
            } else if (cell instanceof BigDecimal number) {
                open.value(nextRow, i + 1, number);
            }
        }
        open.value(nextRow, 0, id);
        if (++nextRow % ROWS_IN_MEMORY == 0) {
            open.flush();
        }
    }

    private void finishSheet() throws IOException {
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

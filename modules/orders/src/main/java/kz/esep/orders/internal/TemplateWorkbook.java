package kz.esep.orders.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kz.esep.core.model.Code;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.Trait;
import kz.esep.core.model.Validity;
import kz.esep.core.model.ValueType;
import kz.esep.core.support.SheetCells;
import kz.esep.orders.internal.table.Headings;
import kz.esep.orders.internal.table.TableLimits;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.XmlEscapeHelper;

/** Builds the XLSX template: the sheet to fill in, a help sheet, and a hidden one for the drop-down lists. */
public final class TemplateWorkbook {
    /** Below these rows a spreadsheet gives a new cell the format of its column. A script does not. */
    private static final int FORMATTED_ROWS = 500;

    private static final String APPLICATION = "Esep";
    private static final String REQUIRED_COLOUR = "FFFBE3B8";
    private static final String HEADING_COLOUR = "FFDDE8F0";

    private final Descriptor format;
    private final Language language;
    private final List<Field> fields;

    public TemplateWorkbook(Descriptor format, Language language) {
        this.format = format;
        this.language = language;
        this.fields = format.singleFields();
    }

    public byte[] toBytes() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, APPLICATION, null)) {
            Worksheet orders = workbook.newWorksheet(format.id());
            writeHelp(workbook.newWorksheet(word("sheet")));
            Worksheet lists = workbook.newWorksheet("Lists");
            lists.setVisibilityState(VisibilityState.HIDDEN);
            for (int column = 0; column < fields.size(); column++) {
                writeColumn(orders, column);
                addList(orders, lists, column);
            }
            orders.rowHeight(0, 50);
            orders.freezePane(0, 1);
        }
        return mended(bytes.toByteArray());
    }

    private static byte[] mended(byte[] workbook) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (ZipFile parts = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                        .get();
                var zip = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                zip.write(
                        SheetCells.mended(new String(parts.getInputStream(part).readAllBytes(), UTF_8))
                                .getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static void writeText(Worksheet sheet, int row, int column, String text) {
        // Only the help on a very long list of codes can pass the limit, and its drop-down list has them all.
        String fitting =
                text.length() > SheetCells.LONGEST_TEXT ? text.substring(0, SheetCells.LONGEST_TEXT - 1) + "…" : text;
        sheet.value(row, column, SheetCells.escaped(fitting));
        sheet.style(row, column).format(SheetCells.TEXT).set();
    }

    private void writeColumn(Worksheet orders, int column) {
        Field field = fields.get(column);
        String cellFormat = field.is(Trait.WHOLE_WITHOUT_DECIMALS) ? "General" : SheetCells.format(field);
        orders.style(column).format(cellFormat).set();
        orders.range(1, column, FORMATTED_ROWS, column)
                .style()
                .format(cellFormat)
                .set();
        orders.width(column, SheetCells.width(field, language));
        writeText(orders, 0, column, Headings.of(format, field, language) + "\n" + field.name());
        orders.style(0, column)
                .bold()
                .wrapText(true)
                .verticalAlignment("top")
                .fillColor(Headings.mustBeFilled(format, field) ? REQUIRED_COLOUR : HEADING_COLOUR)
                .set();
    }

    private void addList(Worksheet orders, Worksheet lists, int column) {
        ValueType type = fields.get(column).type();
        boolean closed = !type.codes().isEmpty();
        List<String> entries = closed
                ? type.codes().stream().map(Code::value).toList()
                : type.isBoolean() ? List.of("true", "false") : type.suggestions();
        for (int row = 0; row < entries.size(); row++) {
            writeText(lists, row, column, entries.get(row));
        }
        if (!entries.isEmpty()) {
            orders.range(1, column, TableLimits.ROWS, column)
                    .validateWithList(lists.range(0, column, entries.size() - 1, column))
                    .allowBlank(true)
                    .errorStyle(DataValidationErrorStyle.STOP)
                    // Excel refuses a title of more than 32 characters, which the name of a field may have.
                    .errorTitle(APPLICATION)
                    .error(XmlEscapeHelper.escape(word("choose")))
                    .showErrorMessage(closed);
        }
    }

    private void writeHelp(Worksheet help) {
        writeText(help, 0, 0, format.id() + ": " + format.title().in(language));
        help.style(0, 0).bold().fontSize(14).set();
        writeText(help, 1, 0, word("intro"));
        writeText(help, 2, 0, word("command", format.id().toLowerCase(Locale.ROOT)));
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of(word("field"), word("title"), word("blank"), word("content"))));
        fields.forEach(
                field -> rows.add(List.of(field.name(), field.title().in(language), whenBlank(field), content(field))));
        int[] widths = {26, 38, 30, 110};
        for (int row = 0; row < rows.size(); row++) {
            // Not every spreadsheet fits a row to its wrapped text.
            int lines = rows.get(row)
                    .get(3)
                    .lines()
                    .mapToInt(line -> 1 + line.length() / widths[3])
                    .sum();
            help.rowHeight(row + 4, Math.min(Worksheet.MAX_ROW_HEIGHT, 4 + 15 * Math.max(1, lines)));
        }
        for (int column = 0; column < widths.length; column++) {
            help.width(column, widths[column]);
            for (int row = 0; row < rows.size(); row++) {
                writeText(help, row + 4, column, rows.get(row).get(column));
                help.style(row + 4, column)
                        .wrapText(true)
                        .verticalAlignment("top")
                        .set();
            }
            help.style(4, column).bold().fillColor(HEADING_COLOUR).set();
        }
    }

    private String whenBlank(Field field) {
        Numbering numbering = format.numbering();
        if (numbering != null && field.name().equals(numbering.number())) {
            return word("next-number");
        } else if (numbering != null && field.name().equals(numbering.issued())) {
            return word("now");
        }
        String implied = field.implied() != null && (field.attribute() || field.required())
                ? field.implied().value()
                : null;
        String value = field.defaultValue() != null ? field.defaultValue() : implied;
        return value != null
                ? value
                : word(field.needsValue() || field.validity().required() ? "required" : "optional");
    }

    private String content(Field field) {
        ValueType type = field.type();
        Stream<String> shape = switch (type.kind()) {
            case TEXT ->
                type.codes().isEmpty()
                        ? Stream.of(
                                type.expected().isPresent() ? word("expected", type.expected()) : "",
                                type.limits().maxLength() == null
                                        ? ""
                                        : word("length", type.limits().maxLength()))
                        : type.codes().stream()
                                .map(code -> (code.value() + ": " + code.title().in(language) + " "
                                                + days(code.validity()))
                                        .strip());
            case DECIMAL, INTEGER ->
                Stream.of(
                        type.hasFreeScale()
                                ? word("number")
                                : type.scale() == 0 ? word("integer") : word("decimal", type.scale()));
            case DATE, TIME, DATE_TIME -> Stream.of(word(type.kind().name()));
        };
        Stream<String> rules = format.body().rules().stream()
                .filter(rule -> rule.field().equals(field.name())
                        && !rule.test().contains(".")
                        && !rule.message().en().contains("{"))
                .map(rule -> rule.message().in(language));
        return Stream.of(Stream.of(field.description().in(language), days(field.validity())), shape, rules)
                .flatMap(lines -> lines)
                .filter(line -> !line.isEmpty())
                .collect(joining("\n"));
    }

    private String days(Validity days) {
        return days.isLimited() ? word("days", days) : "";
    }

    private String word(String key, Object... arguments) {
        return OrderMessages.get("help." + key, arguments).in(language);
    }
}

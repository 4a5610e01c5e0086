package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Field;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.testkit.Ran;
import kz.esep.testkit.Sample;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Fills in the templates with Apache POI, as a clerk would in a spreadsheet. */
class WorkbookTest {
    @TempDir
    Path folder;

    private static XSSFWorkbook filled(Format<?> format, Sample table, String language) throws IOException {
        var workbook = new XSSFWorkbook(new ByteArrayInputStream(
                Template.of(format, Locale.forLanguageTag(language)).xlsx()));
        List<List<String>> lines =
                table.text().lines().map(line -> List.of(line.split(",", -1))).toList();
        workbook.getSheetAt(0).createRow(1);
        for (int i = 0; i < lines.get(0).size(); i++) {
            Field field = format.descriptor().body().field(lines.get(0).get(i)).orElseThrow();
            String text = lines.get(1).get(i);
            XSSFCell cell = cell(workbook, field.name());
            switch (field.type().kind()) {
                case DECIMAL -> cell.setCellValue(Double.parseDouble(text));
                case DATE -> cell.setCellValue(LocalDate.parse(text));
                case DATE_TIME ->
                    cell.setCellValue(
                            LocalDateTime.parse(text, DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm:ss", Locale.ROOT)));
                default -> cell.setCellValue(text);
            }
        }
        return workbook;
    }

    /** Returns a new cell of the first order, in its column's style. */
    private static XSSFCell cell(XSSFWorkbook workbook, String field) {
        XSSFSheet sheet = workbook.getSheetAt(0);
        for (Cell heading : sheet.getRow(0)) {
            if (heading.getStringCellValue().endsWith("\n" + field)) {
                XSSFCell cell = sheet.getRow(1).createCell(heading.getColumnIndex());
                cell.setCellStyle(sheet.getColumnStyle(heading.getColumnIndex()));
                return cell;
            }
        }
        throw new AssertionError(field);
    }

    private static byte[] bytes(XSSFWorkbook workbook) throws IOException {
        var out = new ByteArrayOutputStream();
        workbook.write(out);
        return out.toByteArray();
    }

    private Result<Batch> dryRun(Format<?> format, byte[] table) throws IOException {
        return new Desk(folder).issuer().dryRun().create(format, Input.of(table));
    }

    static Stream<Arguments> templates() {
        return Stream.of(
                arguments(KaseDerivatives.XML24, Desk.MONEY, "kk"),
                arguments(ItsCsd.PP61B, Desk.SECURITIES, "ru"),
                arguments(ItsCsd.PP61B, Desk.SECURITIES, "en"));
    }

    @ParameterizedTest
    @MethodSource("templates")
    void aFilledTemplateCreatesTheSameOrderAsTheCsv(Format<?> format, Sample table, String language)
            throws IOException {
        Result<Batch> result = dryRun(format, bytes(filled(format, table, language)));
        assertThat(result.findings()).isEmpty();
        assertThat(result.value()).isEqualTo(dryRun(format, table.bytes()).value());
        assertThat(dryRun(
                                format,
                                Template.of(format, Locale.forLanguageTag(language))
                                        .csv())
                        .findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("no orders");
    }

    @ParameterizedTest
    @MethodSource("templates")
    void andSoItDoesAfterLibreOfficeHasSavedIt(Format<?> format, Sample table, String language)
            throws IOException, InterruptedException {
        Ran.needs("soffice");
        Files.write(folder.resolve("orders.xlsx"), bytes(filled(format, table, language)));
        Ran.in(
                        folder,
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        "saved",
                        "orders.xlsx")
                .expect(0);
        assertThat(dryRun(format, Files.readAllBytes(folder.resolve("saved/orders.xlsx")))
                        .orElseThrow())
                .isEqualTo(dryRun(format, table.bytes()).orElseThrow());
    }

    @Test
    void theTemplateMarksListsAndFormats() throws IOException {
        XSSFWorkbook workbook = filled(ItsCsd.PP61B, Desk.SECURITIES, "en");
        assertThat((Iterable<Cell>) workbook.getSheetAt(0).getRow(0))
                .extracting(Cell::getStringCellValue)
                .contains("Initiator *\ninitiator_code", "Order number\ninstr_numb");
        assertThat(workbook.getSheetAt(0).getDataValidations())
                .hasSizeGreaterThanOrEqualTo(4)
                .allMatch(list -> list.getValidationConstraint().getFormula1().contains("Lists"));
        assertThat(cell(workbook, "account_code").getCellStyle().getDataFormatString())
                .isEqualTo("@");
        assertThat(workbook.getSheet("Help").getLastRowNum()).isGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource({
        "AMOUNT, 1221.0999999999999, 1221.10, ''",
        "AMOUNT, 1234567890123.45, 1234567890123.45, ''",
        "BIN, 11140001654, 011140001654, ''",
        "ACCOUNTTYPE, 17, 17, NUMBER-CELL",
        "AMOUNT, 0.30000000000000004, , CELL",
        "AMOUNT, 12345678901234.5, , CELL",
        "AMOUNT, 1.23456789012345E+17, , CELL",
        "AMOUNT, 1.005, , BAD-VALUE",
        "BIN, 11140001655, , XML24-02"
    })
    void readsANumberCellOnlyIfItIsWhole(String field, String stored, String expected, String rule) throws IOException {
        XSSFWorkbook workbook = filled(KaseDerivatives.XML24, Desk.MONEY, "en");
        cell(workbook, field).getCTCell().setV(stored);
        Result<Batch> result = dryRun(KaseDerivatives.XML24, bytes(workbook));
        assertThat(result.value().map(batch -> batch.orders().get(0).fields().get(field)))
                .isEqualTo(Optional.ofNullable(expected));
        assertThat(result.findings().stream().map(Finding::rule).collect(joining()))
                .isEqualTo(rule);
    }

    static Stream<Arguments> doubts() {
        return Stream.<Map.Entry<String, Consumer<XSSFWorkbook>>>of(
                        Map.entry(
                                "hidden",
                                workbook -> workbook.getSheetAt(0).getRow(1).setZeroHeight(true)),
                        Map.entry("Several sheets", workbook -> workbook.cloneSheet(0)),
                        Map.entry(
                                "formula without a result",
                                workbook -> cell(workbook, "AMOUNT").setCellFormula("1+1")),
                        Map.entry("into a date", workbook -> {
                            XSSFRow row = workbook.getSheetAt(0).getRow(1);
                            XSSFCell amount = cell(workbook, "AMOUNT");
                            amount.setCellValue(45413);
                            amount.setCellStyle(row.getCell(1).getCellStyle());
                        }))
                .map(doubt -> arguments(doubt.getKey(), doubt.getValue()));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void refusesWhatTheClerkMayNotSee(String cause, Consumer<XSSFWorkbook> edit) throws IOException {
        XSSFWorkbook workbook = filled(KaseDerivatives.XML24, Desk.MONEY, "en");
        edit.accept(workbook);
        assertThat(dryRun(KaseDerivatives.XML24, bytes(workbook)).findings())
                .filteredOn(Finding::isError)
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "xl/sharedStrings.xml, <si/>, 4000000",
        "xl/worksheets/sheet1.xml, <c/>, 20000",
        "xl/worksheets/sheet1.xml, <c r='ZZZZZZ1'/>, 1"
    })
    void refusesAWorkbookThatUnpacksPastALimit(String part, String content, int times) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry(part));
            zip.write(("<row>" + content.repeat(times) + "</row>").getBytes(UTF_8));
        }
        assertThat(dryRun(KaseDerivatives.XML24, out.toByteArray()).findings())
                .extracting(Finding::rule)
                .containsExactly("LIMIT");
    }
}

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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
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
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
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

    record Filling(Format<?> format, Sample table, String language) {}

    static List<Filling> templates() {
        return List.of(
                new Filling(KaseDerivatives.XML24, Desk.MONEY, "kk"),
                new Filling(ItsCsd.PP61B, Desk.SECURITIES, "ru"),
                new Filling(ItsCsd.PP61B, Desk.SECURITIES, "en"));
    }

    @ParameterizedTest
    @MethodSource("templates")
    void aFilledTemplateCreatesTheSameOrderAsTheCsv(Filling filling) throws IOException {
        Format<?> format = filling.format();
        Sample table = filling.table();
        String language = filling.language();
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

    /** One start of LibreOffice saves them all, since a start takes seconds. */
    @Test
    @Tag("processes")
    void andSoItDoesAfterLibreOfficeHasSavedIt() throws IOException, InterruptedException {
        Ran.needs("soffice");
        List<Object> command = new ArrayList<>(List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                "saved"));
        for (Filling filling : templates()) {
            command.add(Files.write(
                    folder.resolve(filling.language() + ".xlsx"),
                    bytes(filled(filling.format(), filling.table(), filling.language()))));
        }
        Ran.in(folder, command.toArray()).expect(0);
        for (Filling filling : templates()) {
            byte[] saved = Files.readAllBytes(folder.resolve("saved/" + filling.language() + ".xlsx"));
            assertThat(dryRun(filling.format(), saved).orElseThrow())
                    .isEqualTo(dryRun(filling.format(), filling.table().bytes()).orElseThrow());
        }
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
        "AMOUNT, 0.30000000000000004, 0.30, ''",
        "AMOUNT, 80000000.499999985, 80000000.50, ''",
        "AMOUNT, 99999999999999.99, , CELL",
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
                        Map.entry("without a header", workbook -> {
                            XSSFSheet more = workbook.cloneSheet(0);
                            more.removeRow(more.getRow(0));
                        }),
                        Map.entry("truth value", workbook -> {
                            XSSFCell type = cell(workbook, "ACCOUNTTYPE");
                            type.setCellFormula("1=2");
                            type.setCellValue(false);
                        }),
                        Map.entry(
                                "merged across",
                                workbook -> workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("G2:H2"))),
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
    @CsvSource(
            delimiter = '|',
            value = {
                "000000|123|000123",
                "\"T\"0000|1|T0001",
                "00\\-000|123|00-123",
                "000000_);(000000)|123456|123456",
                "[$-419]0000|7|0007",
                "#,##0|1234|1234",
                "0000|12.5|",
                "0|12.5|",
                "000.00|12|",
                ";;;|123|",
                "0%|1|",
                "#,##0,|123000|"
            })
    void readsAnIdentifierAsItIsShown(String format, double stored, String expected) throws IOException {
        XSSFWorkbook workbook = filled(ItsCsd.PP61B, Desk.SECURITIES, "en");
        XSSFCell account = cell(workbook, "account_code");
        account.setCellValue(stored);
        account.setCellStyle(workbook.createCellStyle());
        account.getCellStyle().setDataFormat(workbook.createDataFormat().getFormat(format));
        assertThat(dryRun(ItsCsd.PP61B, bytes(workbook))
                        .value()
                        .map(batch -> batch.orders().get(0).fields().get("account_code")))
                .isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void aSheetCanBeChosenAndIsNamedInFindings() throws IOException {
        XSSFWorkbook workbook = filled(KaseDerivatives.XML24, Desk.MONEY, "en");
        workbook.cloneSheet(0, "June");
        cell(workbook, "AMOUNT").setCellValue("much");
        Input table = Input.of(bytes(workbook));
        Issuer issuer = new Desk(folder).issuer().dryRun();

        assertThat(issuer.readingSheet("june")
                        .create(KaseDerivatives.XML24, table)
                        .orElseThrow()
                        .orders())
                .hasSize(1);
        assertThat(issuer.readingSheet("XML24")
                        .create(KaseDerivatives.XML24, table)
                        .findings()
                        .get(0)
                        .message())
                .startsWith("Sheet “XML24”: Row 2, column F");
        assertThat(issuer.readingSheet("July")
                        .create(KaseDerivatives.XML24, table)
                        .findings()
                        .get(0)
                        .message())
                .contains("no sheet “July”", "June");
        assertThat(issuer.readingSheet("June")
                        .create(KaseDerivatives.XML24, Desk.MONEY.input())
                        .isValid())
                .isFalse();
    }

    @Test
    void aWideListOfAccountsBesideTheOrdersIsPassedOver() throws IOException {
        XSSFWorkbook workbook = filled(KaseDerivatives.XML24, Desk.MONEY, "en");
        XSSFSheet accounts = workbook.createSheet("Accounts");
        workbook.setSheetOrder("Accounts", 0);
        accounts.createRow(0).createCell(0).setCellValue("BIN");
        accounts.getRow(0).createCell(1).setCellValue("IBAN");
        accounts.createRow(1).createCell(0).setCellValue("011140001654");
        accounts.getRow(1).createCell(5000).setCellValue("far");
        assertThat(dryRun(KaseDerivatives.XML24, bytes(workbook)).orElseThrow().orders())
                .hasSize(1);
    }

    @Test
    void aHiddenColumnIsReadWithAWarning() throws IOException {
        XSSFWorkbook workbook = filled(KaseDerivatives.XML24, Desk.MONEY, "en");
        workbook.getSheetAt(0).setColumnHidden(7, true);
        assertThat(Desk.said(dryRun(KaseDerivatives.XML24, bytes(workbook)))).containsExactly("warning HIDDEN-COLUMN");
    }

    @ParameterizedTest
    @CsvSource({
        "xl/sharedStrings.xml, </sst>, <si/>, 4000000",
        "xl/worksheets/sheet1.xml, </sheetData>, <row/>, 20000000",
        "xl/worksheets/sheet1.xml, </sheetData>, <row><c><v>1</v></c></row>, 30000",
        "xl/worksheets/sheet1.xml, </sheetData>, <row><c r='ZZ3'><v>1</v></c></row>, 1"
    })
    void refusesAWorkbookPastALimit(String part, String end, String content, int times) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var in = new ZipInputStream(
                        new ByteArrayInputStream(bytes(filled(KaseDerivatives.XML24, Desk.MONEY, "en"))));
                var zip = new ZipOutputStream(out)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), UTF_8);
                int at = entry.getName().equals(part) ? xml.indexOf(end) : 0;
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(xml.substring(0, at).getBytes(UTF_8));
                for (int i = 0; at > 0 && i < times; i += 1000) {
                    zip.write(content.repeat(Math.min(1000, times)).getBytes(UTF_8));
                }
                zip.write(xml.substring(at).getBytes(UTF_8));
            }
        }
        assertThat(Desk.said(dryRun(KaseDerivatives.XML24, out.toByteArray()))).containsExactly("error LIMIT");
    }
}

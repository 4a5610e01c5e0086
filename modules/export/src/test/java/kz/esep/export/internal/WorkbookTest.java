package kz.esep.export.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.core.internal.table.Records;
import kz.esep.core.model.Language;
import kz.esep.export.Export;
import kz.esep.export.Target;
import kz.esep.kase.clearing.KaseClearing;
import kz.esep.testkit.Sample;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the workbooks back with Apache POI, which shares no code with the writer. */
class WorkbookTest {
    private static byte[] convert(Export export, Sample sample) throws IOException {
        var out = new ByteArrayOutputStream();
        export.convert(sample.input(), out).orElseThrow();
        return out.toByteArray();
    }

    private static XSSFSheet sheet(Sample sample) throws IOException {
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(convert(Export.to(Target.XLSX), sample)))) {
            return workbook.getSheetAt(0);
        }
    }

    private static Cell cell(XSSFSheet sheet, int row, String field) {
        for (Cell heading : sheet.getRow(0)) {
            if (heading.getStringCellValue().endsWith("\n" + field)) {
                return sheet.getRow(row).getCell(heading.getColumnIndex());
            }
        }
        throw new AssertionError("No column " + field);
    }

    @ParameterizedTest
    @MethodSource("kz.esep.testkit.Sample#all")
    void holdsTheValuesOfTheCsv(Sample example) throws IOException {
        XSSFSheet sheet = sheet(example);
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder()
                .ofNamedCsvRecord(new String(convert(Export.to(Target.CSV).raw(), example), UTF_8))) {
            List<NamedCsvRecord> rows = csv.stream().toList();
            assertThat(sheet.getLastRowNum()).isEqualTo(rows.size());
            for (int i = 0; i < rows.size(); i++) {
                for (Map.Entry<String, String> value :
                        rows.get(i).getFieldsAsMap().entrySet()) {
                    assertHolds(cell(sheet, i + 1, value.getKey()), value.getValue());
                }
            }
        }
    }

    private static void assertHolds(Cell cell, String expected) {
        if (cell == null || cell.getCellType() != CellType.NUMERIC) {
            assertThat(cell == null ? "" : cell.getStringCellValue()).isEqualTo(expected);
        } else if (DateUtil.isCellDateFormatted(cell)) {
            assertThat(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(cell.getLocalDateTimeCellValue()))
                    .contains(expected);
        } else {
            assertThat(BigDecimal.valueOf(cell.getNumericCellValue())).isEqualByComparingTo(expected);
        }
    }

    @Test
    void usesNumberCellsOnlyWhereNoDigitIsLost() throws IOException {
        XSSFSheet sheet =
                sheet(Sample.named("cnt.xml").set("AMOUNT", "12345678901234.56").with("82400.00", "1234567890123.45"));
        assertThat(Stream.of(cell(sheet, 1, "TRADE_NO"), cell(sheet, 1, "AMOUNT")))
                .extracting(Cell::getCellType)
                .containsOnly(CellType.STRING);
        assertThat(Stream.of(cell(sheet, 2, "AMOUNT"), cell(sheet, 1, "TRADEDATE"), cell(sheet, 1, "SETTLETIME")))
                .extracting(Cell::getCellType)
                .containsOnly(CellType.NUMERIC);
        assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
        assertThat(sheet.getCTWorksheet().isSetAutoFilter()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "<b>", "_x0041_", "a  b"})
    void textStaysText(String name) throws IOException {
        assertThat(cell(sheet(Sample.named("cnt.xml").set("FIRM_NAME", name.replace("<", "&lt;"))), 1, "FIRM_NAME")
                        .getStringCellValue())
                .isEqualTo(name);
    }

    @Test
    void goesOnToANewSheetWithTheSameHeader() throws IOException {
        var out = new ByteArrayOutputStream();
        try (var backstage = new Backstage()) {
            KaseClearing.CNT.stream(
                            Sample.named("cnt.xml").input(),
                            new Records(
                                    new WorkbookExport(KaseClearing.CNT.descriptor(), Language.KK, backstage, out, 4)))
                    .orElseThrow();
        }
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(workbook)
                    .extracting(sheet -> sheet.getSheetName() + ":" + sheet.getLastRowNum())
                    .containsExactly("CNT:3", "CNT (2):1");
            assertThat(cell(workbook.getSheetAt(1), 1, "TRADE_NO").getStringCellValue())
                    .isEqualTo("98765432109876543210");
        }
    }
}

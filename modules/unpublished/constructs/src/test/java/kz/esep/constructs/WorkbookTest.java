package kz.esep.constructs;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import kz.esep.export.Export;
import kz.esep.export.Target;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest {
    @ParameterizedTest
    @MethodSource("kz.esep.constructs.Fixture#all")
    void theFirstSheetShowsTheCsvByTheStylesOfItsCells(Fixture fixture) throws IOException {
        byte[] xlsx = Fixture.convert(Export.to(Target.XLSX), fixture.example().input());
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(xlsx));
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .ofCsvRecord(Fixture.text(Export.to(Target.CSV).raw(), fixture.example()))) {
            List<CsvRecord> rows = csv.stream().toList();
            assertThat(workbook.getSheetAt(0)).hasSameSizeAs(rows);
            for (int row = 1; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).getFieldCount(); column++) {
                    XSSFCell cell = workbook.getSheetAt(0).getRow(row).getCell(column);
                    String value = rows.get(row).getField(column);
                    String shown = new DataFormatter(Locale.ROOT).formatCellValue(cell);
                    assertThat(cell == null || cell.getCTCell().isSetS()).isTrue();
                    if (cell == null || cell.getCellType() == CellType.STRING) {
                        assertThat(shown).isEqualTo(value);
                    } else if (DateUtil.isCellDateFormatted(cell)) {
                        assertThat(shown.replace(' ', 'T')).isEqualTo(value);
                    } else {
                        assertThat(new BigDecimal(shown.replace(",", ""))).isEqualByComparingTo(value);
                    }
                }
            }
        }
    }
}

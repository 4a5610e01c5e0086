package kz.esep.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.model.Field;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Judges the templates by their XML, as Excel does. */
class TemplateTest {
    static Stream<Arguments> templates() {
        return Stream.of("en", "ru", "kk")
                .flatMap(language ->
                        Stream.of(arguments(KaseDerivatives.XML24, language), arguments(ItsCsd.PP61B, language)));
    }

    private static XSSFWorkbook open(Format<?> format, String language) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(
                Template.of(format, Locale.forLanguageTag(language)).xlsx()));
    }

    @ParameterizedTest
    @MethodSource("templates")
    void theCellsToFillInHaveTheirFormatsAndSoHaveTheColumns(Format<?> format, String language) throws IOException {
        try (XSSFWorkbook workbook = open(format, language)) {
            XSSFSheet orders = workbook.getSheetAt(0);
            List<Field> fields = format.descriptor().singleFields();
            for (int column = 0; column < fields.size(); column++) {
                Field field = fields.get(column);
                for (int row : List.of(1, orders.getLastRowNum())) {
                    XSSFCell cell = orders.getRow(row).getCell(column);
                    assertThat(cell.getCTCell().getS())
                            .isPositive()
                            .isEqualTo(orders.getColumnStyle(column).getIndex());
                    String code = cell.getCellStyle().getDataFormatString();
                    assertThat(DateUtil.isADateFormat(-1, code))
                            .isEqualTo(field.type().kind().isTemporal());
                    assertThat(code.equals("@"))
                            .isEqualTo(!field.isAmount() && !field.type().kind().isTemporal());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("templates")
    void keepsToTheSchemaAndTheLimitsOfExcel(Format<?> format, String language) throws IOException {
        try (XSSFWorkbook workbook = open(format, language)) {
            assertThat(workbook.getCTWorkbook().validate()).isTrue();
            assertThat(workbook).allSatisfy(sheet -> {
                // POI adds an empty list of columns to a sheet that has none.
                ((XSSFSheet) sheet).getCTWorksheet().getColsList().removeIf(list -> list.sizeOfColArray() == 0);
                assertThat(((XSSFSheet) sheet).getCTWorksheet().validate()).isTrue();
                assertThat(((XSSFSheet) sheet).getCTWorksheet().isSetDimension())
                        .isFalse();
                sheet.forEach(row -> assertThat(row)
                        .allMatch(cell -> ((XSSFCell) cell).getCTCell().isSetS()));
            });
            assertThat(workbook.getSheetAt(0).getDataValidations()).isNotEmpty().allSatisfy(list -> {
                assertThat(list.getErrorBoxTitle()).hasSizeLessThanOrEqualTo(32);
                assertThat(list.getErrorBoxText()).hasSizeLessThanOrEqualTo(225);
                assertThat(list.getValidationConstraint().getFormula1()).startsWith("'Lists'!");
            });
        }
    }
}

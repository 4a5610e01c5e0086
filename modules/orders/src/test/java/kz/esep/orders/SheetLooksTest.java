package kz.esep.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.kase.derivatives.KaseDerivatives;
import org.apache.poi.hssf.record.aggregates.FormulaRecordAggregate;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;

/** Sheets that look unlike the values that they store. */
class SheetLooksTest {
    @TempDir
    Path folder;

    /** Fills a workbook with one transfer of 1500.25 tenge. */
    static <T extends Workbook> T transfer(T workbook) {
        Sheet sheet = workbook.createSheet("Orders");
        for (String line : List.of("FIRMCODE,CURRENCY,AMOUNT,ACCOUNTTYPE,TRADER,NUMBER", "ALTYN,KZT,,DVOWN,Ли Ян,7")) {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            Stream.of(line.split(",", -1))
                    .forEach(text ->
                            row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
        }
        amount(workbook).setCellValue(1500.25);
        return workbook;
    }

    static byte[] bytes(Workbook workbook) throws IOException {
        var out = new ByteArrayOutputStream();
        workbook.write(out);
        return out.toByteArray();
    }

    private static Cell amount(Workbook workbook) {
        return workbook.getSheetAt(0).getRow(1).getCell(2);
    }

    private static CellStyle restyle(Cell cell) {
        cell.setCellStyle(cell.getSheet().getWorkbook().createCellStyle());
        return cell.getCellStyle();
    }

    private static Font refont(Cell cell) {
        Font font = cell.getSheet().getWorkbook().createFont();
        restyle(cell).setFont(font);
        return font;
    }

    private static void format(Cell cell, String format) {
        restyle(cell)
                .setDataFormat(cell.getSheet().getWorkbook().createDataFormat().getFormat(format));
    }

    private static void paint(Workbook workbook, IndexedColors ink, IndexedColors paper) {
        refont(amount(workbook)).setColor(ink.getIndex());
        CellStyle style = amount(workbook).getCellStyle();
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setFillForegroundColor(paper.getIndex());
    }

    private static void strikePart(Workbook workbook, int from, int to) {
        Font struck = workbook.createFont();
        struck.setStrikeout(true);
        RichTextString text = workbook.getCreationHelper().createRichTextString("150 000 120 000");
        text.applyFont(from, to, struck);
        amount(workbook).setCellValue(text);
    }

    private static void endInOwnFont(Workbook workbook, String whole, String rest, Consumer<Font> change) {
        Font font = workbook.createFont();
        change.accept(font);
        RichTextString text = workbook.getCreationHelper().createRichTextString(whole + rest);
        text.applyFont(whole.length(), text.length(), font);
        amount(workbook).setCellValue(text);
    }

    private static void formula(Workbook workbook) {
        amount(workbook).setCellFormula("500*2");
        amount(workbook).setCellValue(9_000_000);
    }

    private static ConditionalFormattingRule rule(Workbook workbook, String formula) {
        var rules = workbook.getSheetAt(0).getSheetConditionalFormatting();
        int index = rules.addConditionalFormatting(
                new CellRangeAddress[] {CellRangeAddress.valueOf("C2:C9")},
                rules.createConditionalFormattingRule(formula));
        return rules.getConditionalFormattingAt(index).getRule(0);
    }

    private Result<Batch> create(Workbook workbook) throws IOException {
        return new Desk(folder).issuer().dryRun().create(KaseDerivatives.XML24, Input.of(bytes(workbook)));
    }

    private String said(Workbook workbook) throws IOException {
        return String.join(", ", Desk.said(create(workbook)));
    }

    private static Arguments edit(String name, String said, Consumer<Workbook> edit) {
        return arguments(name, said, edit);
    }

    static Stream<Arguments> edits() {
        return Stream.of(
                edit("struck cell", "error STRUCK", book -> refont(amount(book)).setStrikeout(true)),
                edit("struck start", "error STRUCK", book -> strikePart(book, 0, 7)),
                edit("struck end", "error STRUCK", book -> strikePart(book, 8, 15)),
                edit("struck space", "", book -> strikePart(book, 7, 8)),
                edit(
                        "struck row",
                        "error STRUCK",
                        book -> book.getSheetAt(0)
                                .getRow(1)
                                .forEach(cell -> refont(cell).setStrikeout(true))),
                edit(
                        "struck heading",
                        "error STRUCK",
                        book -> refont(book.getSheetAt(0).getRow(0).getCell(2)).setStrikeout(true)),
                edit(
                        "white on nothing",
                        "error INVISIBLE",
                        book -> refont(amount(book)).setColor(IndexedColors.WHITE.getIndex())),
                edit("red on red", "error INVISIBLE", book -> paint(book, IndexedColors.RED, IndexedColors.RED)),
                edit("white on blue", "", book -> paint(book, IndexedColors.WHITE, IndexedColors.BLUE)),
                edit(
                        "tiny font",
                        "error INVISIBLE",
                        book -> refont(amount(book)).setFontHeightInPoints((short) 1)),
                edit(
                        "low row",
                        "error HIDDEN-ROW",
                        book -> amount(book).getRow().setHeightInPoints(0.75f)),
                edit(
                        "narrow column",
                        "warning HIDDEN-COLUMN",
                        book -> book.getSheetAt(0).setColumnWidth(2, 40)),
                edit(
                        "hidden text",
                        "error INVISIBLE",
                        book -> format(amount(book).getRow().getCell(4), ";;;")),
                edit(
                        "text with a prefix",
                        "error CELL",
                        book -> format(amount(book).getRow().getCell(3), "\"X\"@")),
                edit(
                        "raised tiyn",
                        "error CELL",
                        book -> endInOwnFont(book, "1500", "50", font -> font.setTypeOffset(Font.SS_SUPER))),
                edit(
                        "small tiyn",
                        "error CELL",
                        book -> endInOwnFont(book, "1500", "50", font -> font.setFontHeightInPoints((short) 7))),
                edit("bold digits", "", book -> endInOwnFont(book, "1500", "50", font -> font.setBold(true))),
                edit(
                        "raised currency",
                        "",
                        book -> endInOwnFont(book, "1500", "тг", font -> font.setTypeOffset(Font.SS_SUPER))),
                edit(
                        "heading shown in dollars",
                        "error WRONG-CURRENCY",
                        book -> format(book.getSheetAt(0).getRow(0).getCell(2), "@\" USD\"")),
                edit(
                        "heading shown in tenge",
                        "",
                        book -> format(book.getSheetAt(0).getRow(0).getCell(2), "@\", ₸\"")),
                edit("identifier filled with zeros", "error CELL", book -> {
                    Cell iban = amount(book).getRow().createCell(6);
                    book.getSheetAt(0).getRow(0).createCell(6).setCellValue("IBAN");
                    iban.setCellValue(15);
                    format(iban, "0*0");
                }),
                edit("conditional colour of the fill", "warning CONDITIONAL-FORMAT", book -> {
                    paint(book, IndexedColors.BLACK, IndexedColors.RED);
                    rule(book, "LEN(E2)>2").createFontFormatting().setFontColorIndex(IndexedColors.RED.getIndex());
                }),
                edit("conditional white on blue", "", book -> {
                    paint(book, IndexedColors.YELLOW, IndexedColors.BLUE);
                    rule(book, "LEN(E2)>2").createFontFormatting().setFontColorIndex(IndexedColors.WHITE.getIndex());
                }),
                edit("formula", "", SheetLooksTest::formula),
                edit("recalculation without formulas", "", book -> book.setForceFormulaRecalculation(true)),
                edit("recalculation of the workbook", "error STALE-FORMULA", book -> {
                    formula(book);
                    book.setForceFormulaRecalculation(true);
                }),
                edit("recalculation of the sheet", "error STALE-FORMULA", book -> {
                    formula(book);
                    book.getSheetAt(0).setForceFormulaRecalculation(true);
                }),
                edit(
                        "conditional white",
                        "warning CONDITIONAL-FORMAT",
                        book -> rule(book, "LEN(E2)>2")
                                .createFontFormatting()
                                .setFontColorIndex(IndexedColors.WHITE.getIndex())),
                edit(
                        "conditional red",
                        "",
                        book -> rule(book, "LEN(E2)>2")
                                .createFontFormatting()
                                .setFontColorIndex(IndexedColors.RED.getIndex())),
                edit(
                        "sum of the column",
                        "error TOTALS-ROW",
                        book -> book.getSheetAt(0).createRow(2).createCell(2).setCellFormula("SUM(C2:C2)")),
                edit("sum of other cells", "", book -> {
                    amount(book).setCellFormula("SUM(K2:M2)");
                    amount(book).setCellValue(7);
                }));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("edits")
    void judgesXlsxAndXlsAlike(String name, String said, Consumer<Workbook> edit) throws IOException {
        for (Workbook workbook : List.of(transfer(new XSSFWorkbook()), transfer(new HSSFWorkbook()))) {
            edit.accept(workbook);
            assertThat(said(workbook))
                    .as("%s in %s", name, workbook.getSpreadsheetVersion())
                    .isEqualTo(said);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KZT|[$$-409]#,##0.00|error WRONG-CURRENCY
            KZT|[$USD] 0.00|error WRONG-CURRENCY
            KZT|\\$0.00|error WRONG-CURRENCY
            KZT|"$"#,##0.00_);("$"#,##0.00)|error WRONG-CURRENCY
            KZT|0.00\\р\\.|error WRONG-CURRENCY
            KZT|0.00 €|error WRONG-CURRENCY
            KZT|[>1000]0.00"₽";0.00"₸"|error WRONG-CURRENCY
            KZT|[>2000]0.00"₽";0.00"₸"|''
            KZT|0.00;-0.00"$"|''
            USD|0.00\\ [$₸-43F]|error WRONG-CURRENCY
            USD|_("$"* #,##0.00_);_("$"* (#,##0.00);_("$"* "-"??_);_(@_)|''
            KZT|_-* #,##0.00\\ "₸"_-;\\-* #,##0.00\\ "₸"_-;_-* "-"??\\ "₸"_-;_-@_-|''
            KZT|_-* #,##0.00\\ _₽_-|''
            KZT|#\\ ##0.00" тг."|''
            KZT|[$-419]0000000000000000.00|''
            KZT|0.00" тугр."|warning WRONG-CURRENCY
            KZT|"Сумма USD "#,##0.00|error WRONG-CURRENCY
            KZT|#,##0.00" долл. США нетто"|error WRONG-CURRENCY
            USD|#,##0.00" USD net"|warning WRONG-CURRENCY
            KZT|0\\ 00|error CELL
            KZT|#\\ ##0_.00|error CELL
            KZT|###\\ ###\\ ##0.00|''
            KZT|0*0|error CELL
            KZT|;;;|error INVISIBLE
            KZT|[>1000]"";0.00|error INVISIBLE
            KZT|"100"|error INVISIBLE
            KZT|[White]0.00|error INVISIBLE
            KZT|"1"0.00|error CELL
            KZT|0"."00|error CELL
            KZT|0.00" млн"|error CELL
            KZT|-0.00|error CELL
            KZT|(0.00)|error CELL
            KZT|[>1000]0.0,;0.00|error CELL
            KZT|#,##0|warning CELL
            KZT|0.00E+00|warning CELL
            """)
    void judgesTheSectionOfTheFormatThatShowsTheAmount(String currency, String format, String said) throws IOException {
        for (Workbook workbook : List.of(transfer(new XSSFWorkbook()), transfer(new HSSFWorkbook()))) {
            amount(workbook).getRow().getCell(1).setCellValue(currency);
            format(amount(workbook), format);
            assertThat(said(workbook)).isEqualTo(said);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$B2=\"kzt\"|error STRUCK",
                "$B2=\"USD\"|''",
                "C2>1500|error STRUCK",
                "C2>=1501|''",
                "LEN(B2)=3|warning CONDITIONAL-FORMAT"
            })
    void worksOutASimpleConditionThatStrikes(String condition, String said) throws IOException {
        XSSFWorkbook workbook = transfer(new XSSFWorkbook());
        rule(workbook, condition).createFontFormatting();
        workbook.getStylesSource().getDxfAt(0).getFont().addNewStrike();
        assertThat(said(workbook)).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' '|$G2<>""|error STRUCK
            'x '|$G2="x "|error STRUCK
            'x '|$G2="x"|''
            """)
    void aConditionComparesTextWithItsSpaces(String note, String condition, String said) throws IOException {
        XSSFWorkbook workbook = transfer(new XSSFWorkbook());
        workbook.getSheetAt(0).getRow(0).createCell(6).setCellValue("Note");
        amount(workbook).getRow().createCell(6).setCellValue(note);
        rule(workbook, condition).createFontFormatting();
        workbook.getStylesSource().getDxfAt(0).getFont().addNewStrike();
        Issuer issuer = new Desk(folder).issuer().dryRun().ignoringColumns(List.of("Note"));
        assertThat(String.join(", ", Desk.said(issuer.create(KaseDerivatives.XML24, Input.of(bytes(workbook))))))
                .isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource({"WHITE, WHITE, error INVISIBLE", "RED, RED, error INVISIBLE", "WHITE, RED, ''"})
    void judgesTheColourOfARuleOnTheFillOfTheCell(IndexedColors ink, IndexedColors paper, String said)
            throws IOException {
        XSSFWorkbook workbook = transfer(new XSSFWorkbook());
        if (paper != IndexedColors.WHITE) {
            paint(workbook, IndexedColors.BLACK, paper);
        }
        rule(workbook, "C2>0").createFontFormatting().setFontColorIndex(ink.getIndex());
        assertThat(said(workbook)).isEqualTo(said);
    }

    @Test
    void anEngineOfZeroAsksForRecalculation() throws IOException {
        XSSFWorkbook workbook = transfer(new XSSFWorkbook());
        formula(workbook);
        CTCalcPr calculation = workbook.getCTWorkbook().addNewCalcPr();
        calculation.setCalcId(191_029);
        assertThat(said(workbook)).isEmpty();
        calculation.setCalcId(0);
        assertThat(said(workbook)).isEqualTo("error STALE-FORMULA");
        assertThat(create(workbook).findings().get(0).message()).contains("Ctrl+Shift+F9");
    }

    @Test
    void warnsOfAFormulaThatIsAlwaysCalculatedUnlessItGivesADate() throws IOException {
        for (Workbook workbook : List.of(transfer(new XSSFWorkbook()), transfer(new HSSFWorkbook()))) {
            workbook.getSheetAt(0).getRow(0).createCell(6).setCellValue("DATETIME");
            Cell time = amount(workbook).getRow().createCell(6);
            time.setCellFormula("NOW()");
            time.setCellValue(LocalDateTime.parse("2024-06-14T11:05"));
            format(time, "dd.mm.yyyy hh:mm");
            calculateAlways(time);
            assertThat(said(workbook)).isEmpty();
            formula(workbook);
            calculateAlways(amount(workbook));
            assertThat(said(workbook)).isEqualTo("warning STALE-FORMULA");
        }
    }

    private static void calculateAlways(Cell cell) {
        if (cell instanceof XSSFCell xlsx) {
            xlsx.getCTCell().getF().setCa(true);
        } else {
            ((HSSFSheet) cell.getSheet()).getSheet().getCellValueIterator().forEachRemaining(value -> {
                if (value instanceof FormulaRecordAggregate formula && value.getColumn() == cell.getColumnIndex()) {
                    formula.getFormulaRecord().setAlwaysCalc(true);
                }
            });
        }
    }

    @Test
    void trustsAFormulaAsFarAsTheWorkbookDoes() throws IOException {
        XSSFWorkbook workbook = transfer(new XSSFWorkbook());
        formula(workbook);
        CTCalcPr calculation = workbook.getCTWorkbook().addNewCalcPr();
        calculation.setCalcMode(STCalcMode.MANUAL);
        assertThat(said(workbook)).isEqualTo("warning STALE-FORMULA");
        calculation.setCalcOnSave(false);
        assertThat(create(workbook).findings().get(0).message()).contains("Row 2, column C", "recalculate and save");
        assertThat(said(workbook)).isEqualTo("error STALE-FORMULA");
    }

    @Test
    void aRoundedAmountIsAnErrorWherePrecisionIsAsShown() throws IOException {
        XSSFWorkbook workbook = transfer(new XSSFWorkbook());
        format(amount(workbook), "0");
        workbook.getCTWorkbook().addNewCalcPr().setFullPrecision(false);
        assertThat(said(workbook)).isEqualTo("error CELL");
    }

    @Test
    void aRowAndTheSheetGiveTheirLookToCellsWithoutOne() throws IOException {
        XSSFWorkbook workbook = transfer(new XSSFWorkbook());
        refont(amount(workbook)).setStrikeout(true);
        amount(workbook).getRow().setRowStyle(amount(workbook).getCellStyle());
        Path file = Files.write(folder.resolve("orders.xlsx"), bytes(workbook));
        // POI gives every cell a style, which other programs do not.
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(sheet, Files.readString(sheet).replaceAll("(<c [^>]*) s=\"\\d+\"", "$1"));
        }
        assertThat(Desk.said(new Desk(folder).issuer().dryRun().create(KaseDerivatives.XML24, file)))
                .containsExactly("error STRUCK");
        workbook.getSheetAt(0).setDefaultRowHeightInPoints(0);
        assertThat(said(workbook)).isEqualTo("error HIDDEN-ROW");
    }

    @Test
    void readsDatesCountedFrom1904AndNumbersWithLeadingZeros() throws IOException {
        XSSFWorkbook workbook = transfer(new XSSFWorkbook());
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
        workbook.getSheetAt(0).getRow(0).createCell(6).setCellValue("DATETIME");
        Cell time = amount(workbook).getRow().createCell(6);
        time.setCellValue(LocalDateTime.parse("2024-06-14T11:05"));
        format(time, "dd.mm.yyyy hh:mm");
        ((XSSFCell) amount(workbook)).getCTCell().setV("0000000000001200.00");
        assertThat(create(workbook).orElseThrow().orders().get(0).fields())
                .containsEntry("DATETIME", "2024-06-14T11:05:00")
                .containsEntry("AMOUNT", "1200.00");
    }
}

package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.testkit.Sample;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lays the same orders out at random. The result is those orders or an error, and never other orders or fewer. */
@Tag("long")
class RandomLayoutsTest {
    private static final List<String> TITLES =
            List.of("Реестр поручений", "Фирма:|ALTYN|Дата:|14.06.2024", "Отдел|расчётов", "1|2|3|4|5");

    @TempDir
    Path folder;

    private Random random;
    private Workbook workbook;
    private boolean mayBeRefused;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyLayoutGivesTheSameOrdersOrAnError(long seed) throws IOException {
        random = new Random(seed);
        Issuer issuer = new Desk(folder).issuer().dryRun();
        int accepted = 0;
        for (int round = 0; round < 80; round++) {
            boolean money = random.nextBoolean();
            Format<?> format = money ? KaseDerivatives.XML24 : ItsCsd.PP61B;
            String csv = money
                    ? orders(Desk.MONEY, "36,", "80000000.50", ",KZ48722S000000010424")
                    : orders(Desk.SECURITIES, "017,", ",1500", ",CL-17_a");
            Batch expected =
                    issuer.create(format, Input.of(csv.getBytes(UTF_8))).orElseThrow();
            mayBeRefused = false;
            Result<Batch> result = issuer.create(format, Input.of(layOut(format, csv)));
            if (result.isValid() || !mayBeRefused) {
                assertThat(result.value())
                        .as("round %d: %s", round, result.findings())
                        .contains(expected);
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(30);
    }

    /** Varies a sample's number and amount, and sometimes leaves an optional value out. */
    private String orders(Sample table, String number, String amount, String optional) {
        List<String> lines = table.text().lines().toList();
        return IntStream.rangeClosed(1, 1 + random.nextInt(5))
                .mapToObj(i -> lines.get(1)
                        .replace(number, number.replace(",", i + ","))
                        .replace(amount, amount.replaceFirst("\\d", String.valueOf(i)))
                        .replace(optional, random.nextBoolean() ? optional : ","))
                .collect(joining("\n", lines.get(0) + "\n", "\n"));
    }

    private byte[] layOut(Format<?> format, String csv) throws IOException {
        workbook = random.nextBoolean() ? new XSSFWorkbook() : new HSSFWorkbook();
        if (random.nextBoolean()) {
            workbook.createSheet("Notes").createRow(3).createCell(2).setCellValue("Nothing here");
        }
        Sheet sheet = workbook.createSheet("Orders");
        List<List<String>> lines =
                csv.lines().map(line -> List.of(line.split(",", -1))).toList();
        int top = random.nextInt(3);
        for (int i = random.nextInt(3); i > 0; i--) {
            Row title = sheet.createRow(top++);
            Stream.of(TITLES.get(random.nextInt(TITLES.size())).split("\\|", -1))
                    .forEach(text ->
                            title.createCell(title.getPhysicalNumberOfCells()).setCellValue(text));
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            top += 1 + random.nextInt(4) / 3;
            rows.add(sheet.createRow(top));
        }
        if (sometimes(8)) {
            Collections.swap(rows, 0, 1 + random.nextInt(rows.size() - 1));
        }
        List<Integer> columns = new ArrayList<>(
                IntStream.range(0, lines.get(0).size() + 3).boxed().toList());
        Collections.shuffle(columns, random);
        for (int i = 0; i < lines.get(0).size(); i++) {
            int index = i;
            Field field = format.descriptor().body().field(lines.get(0).get(i)).orElseThrow();
            rows.get(0)
                    .createCell(columns.get(i))
                    .setCellValue(
                            random.nextBoolean() ? field.name() : field.title().in(Language.RU) + "\n" + field.name());
            fillColumn(
                    field,
                    lines.stream().skip(1).map(line -> line.get(index)).toList(),
                    rows.subList(1, rows.size()),
                    columns.get(i));
        }
        var out = new ByteArrayOutputStream();
        workbook.write(out);
        return out.toByteArray();
    }

    private void fillColumn(Field field, List<String> values, List<Row> rows, int column) {
        for (int first = 0, last = 0; first < rows.size(); first = ++last) {
            while (last + 1 < rows.size()
                    && values.get(last + 1).equals(values.get(first))
                    && rows.get(last + 1).getRowNum() > rows.get(last).getRowNum()
                    && random.nextBoolean()) {
                // What a merged cell hides must not be read.
                rows.get(++last).createCell(column).setCellValue(random.nextBoolean() ? "" : "hidden");
            }
            fill(rows.get(first).createCell(column), field, values.get(first));
            if (last > first) {
                rows.get(0)
                        .getSheet()
                        .addMergedRegionUnsafe(new CellRangeAddress(
                                rows.get(first).getRowNum(), rows.get(last).getRowNum(), column, column));
            }
        }
    }

    private void fill(Cell cell, Field field, String text) {
        if (sometimes(400)) {
            cell.setCellFormula("\"" + text + "\"");
        } else if (text.matches("[\\d.]+") && random.nextBoolean()) {
            double number = Double.parseDouble(text);
            cell.setCellValue(field.isAmount() && random.nextBoolean() ? Math.nextDown(number) : number);
            cell.setCellStyle(style(field.isAmount() ? "#,##0.00" : "0".repeat(text.length())));
        } else if (text.matches("\\d{4}-\\d\\d-\\d\\d") && random.nextBoolean()) {
            cell.setCellValue(LocalDate.parse(text));
            cell.setCellStyle(style(random.nextBoolean() ? "m/d/yy" : "[$-FC19]d\\ mmmm\\ yyyy\\ \"г.\";@"));
        } else {
            cell.setCellValue(text);
        }
    }

    /** Decides on a fault for which an error is a right answer. */
    private boolean sometimes(int oneIn) {
        boolean now = random.nextInt(oneIn) == 0;
        mayBeRefused |= now;
        return now;
    }

    private CellStyle style(String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }
}

package kz.esep.orders.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kz.esep.core.model.Language;
import kz.esep.core.support.Texts;
import kz.esep.orders.Batch;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.OrderState;
import kz.esep.orders.Register;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a register for a spreadsheet. An order with several amounts has a row for each. */
public record RegisterWorkbook(Register register, Language language) {
    /** A spreadsheet would round a longer number, so that is written as text. */
    private static final int EXACT_DIGITS = 15;

    public byte[] toBytes() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "Esep", null)) {
            write(workbook, "orders", "day format firm number file amount of accounts state counted maker", orders());
            List<List<Object>> totals = new ArrayList<>();
            addTotals(totals, word("standing"), register.standing());
            addTotals(totals, OrderState.WAITING.title().in(language), register.waiting());
            write(workbook, "totals", "state format amount of", totals);
        }
        return bytes.toByteArray();
    }

    private List<List<Object>> orders() {
        List<List<Object>> rows = new ArrayList<>();
        for (Register.Line line : register.lines()) {
            LedgerEntry entry = line.order().entry();
            List<List<Object>> amounts =
                    line.amounts().stream().map(RegisterWorkbook::cells).toList();
            for (List<Object> amount : amounts.isEmpty() ? List.of(List.<Object>of("", entry.summary())) : amounts) {
                rows.add(List.of(
                        entry.day(),
                        entry.format(),
                        entry.issuer(),
                        entry.number(),
                        entry.fileName(),
                        amount.get(0),
                        amount.get(1),
                        String.join(" / ", line.accounts().values()),
                        state(line.order()),
                        word(line.stands() ? "yes" : "no"),
                        line.order().maker()));
            }
        }
        return rows;
    }

    private void addTotals(List<List<Object>> rows, String state, List<Register.Total> totals) {
        for (Register.Total total : totals) {
            total.sums()
                    .forEach(
                            sum -> rows.add(List.of(state, total.format(), sum.amount(), String.join(" ", sum.per()))));
            if (total.withoutAmount() > 0) {
                rows.add(List.of(state, total.format(), "", word("without-amount", total.withoutAmount())));
            }
        }
    }

    private String state(LedgerDetail order) {
        return Texts.joinPresent(
                ", ",
                order.state().title().in(language),
                order.isUnfinished() ? word("unfinished") : "",
                order.cancelledBy() == null ? "" : word("cancelled", order.cancelledBy()),
                order.cancels() == null ? "" : word("cancels", order.cancels()));
    }

    private void write(Workbook workbook, String name, String headings, List<List<Object>> rows) {
        Worksheet sheet = workbook.newWorksheet(word(name));
        String[] keys = headings.split(" ", -1);
        for (int column = 0; column < keys.length; column++) {
            sheet.value(0, column, word(keys[column]));
            sheet.style(0, column).bold().set();
            int widest = word(keys[column]).length();
            for (int row = 1; row <= rows.size(); row++) {
                Object value = rows.get(row - 1).get(column);
                widest = Math.max(widest, value.toString().length());
                write(sheet, row, column, value);
            }
            sheet.width(column, Math.min(60, widest + widest / 3 + 2));
        }
        sheet.freezePane(0, 1);
        sheet.pageOrientation("landscape");
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
    }

    private static void write(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("dd.mm.yyyy").set();
        } else if (value instanceof BigDecimal amount && amount.precision() <= EXACT_DIGITS) {
            sheet.value(row, column, amount);
            sheet.style(row, column)
                    .format(amount.scale() > 0 ? "#,##0." + "0".repeat(amount.scale()) : "#,##0")
                    .set();
        } else {
            sheet.value(row, column, value instanceof BigDecimal amount ? amount.toPlainString() : value.toString());
        }
    }

    private static List<Object> cells(Batch.Sum sum) {
        return List.of(sum.amount(), String.join(" ", sum.per()));
    }

    private String word(String key, Object... arguments) {
        return OrderMessages.get("register." + key, arguments).in(language);
    }
}

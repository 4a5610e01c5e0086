package kz.esep.kase.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kz.esep.core.Formats;
import kz.esep.core.table.Column;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;

class TableRowsTest {
    @Test
    void aRowHasTypedValuesAndTheLineOfEach() throws IOException {
        Sample report = Sample.named("cnt.xml");
        List<String> lines = report.text().lines().toList();
        List<Object> amounts = new ArrayList<>();
        List<Boolean> sameFirm = new ArrayList<>();

        Formats.installed()
                .tables(report.input(), tables -> {
                    List<String> names =
                            tables.main().columns().stream().map(Column::name).toList();
                    int amount = names.indexOf("AMOUNT");
                    int firm = names.indexOf("FIRM");
                    return List.of(tables.main().rows(row -> {
                        amounts.add(row.value(amount));
                        sameFirm.add(row.isUnchanged(firm));
                        assertThat(row.isUnchanged(amount)).isFalse();
                        assertThat(row.value(names.indexOf("SETTLEDATE"))).isInstanceOf(LocalDate.class);
                        assertThat(lines.get(row.line(amount) - 1)).contains("<RECORDS ");
                        assertThat(lines.get(row.line(firm) - 1)).contains("<FIRM ", row.text(firm));
                    }));
                })
                .orElseThrow();

        assertThat(amounts).hasSize(4).startsWith(new BigDecimal("205500.00"));
        assertThat(sameFirm).containsExactly(false, true, true, true);
    }
}

package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts as people type and paste them, which mean the same in CSV, in JSON and in a form. */
class PastedTextTest {
    private static final String HEADER = "FIRMCODE;CURRENCY;AMOUNT;ACCOUNTTYPE;TRADER;NUMBER\n";

    @TempDir
    Path folder;

    private Issuer issuer() {
        return new Desk(folder).issuer().dryRun();
    }

    private Result<Batch> create(String table) throws IOException {
        return issuer().create(KaseDerivatives.XML24, Input.of(table.getBytes(UTF_8)));
    }

    private void check(Map<String, String> typed, String field, String expected, String said) throws IOException {
        Map<String, String> order = new HashMap<>(Map.of(
                "NUMBER",
                "7",
                "FIRMCODE",
                "ALTYN",
                "CURRENCY",
                "KZT",
                "AMOUNT",
                "5",
                "ACCOUNTTYPE",
                "DVOWN",
                "TRADER",
                "Ли Ян"));
        order.putAll(typed);
        String csv = String.join(";", order.keySet()) + "\n" + String.join(";", order.values());
        String json = order.entrySet().stream()
                .map(cell -> '"' + cell.getKey() + "\":\"" + cell.getValue() + '"')
                .collect(Collectors.joining(",", "{", "}"));
        for (Result<Batch> result : List.of(
                create(csv),
                create(json),
                issuer().review(KaseDerivatives.XML24, order).preview())) {
            assertThat(String.join(", ", Desk.said(result))).isEqualTo(said == null ? "" : said);
            assertThat(result.value()
                            .map(batch -> batch.orders().get(0).fields().get(field)))
                    .isEqualTo(Optional.ofNullable(expected));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KZT|1 500 000,00 ₸|1500000.00|
            KZT|1500тг.|1500.00|
            KZT|kzt 1500|1500.00|
            KZT|1500 теңге|1500.00|
            USD|$2,500.00|2500.00|
            USD|2500 долл. США|2500.00|
            CAD|$25|25.00|
            CNY|¥25|25.00|
            KZT|$2,500.00||error WRONG-CURRENCY
            KZT|2500 руб.||error WRONG-CURRENCY
            USD|$25 CAD||error WRONG-CURRENCY
            KZT|25 тыс. ₸||error WRONG-CURRENCY
            KZT|25 тыс. тг||error BAD-VALUE
            KZT|500 т.||error BAD-VALUE
            RUB|руб.500||error BAD-VALUE
            USD|$1,500||error AMBIGUOUS
            KZT|0000000000001200.00|1200.00|
            KZT|8.00000005E7|80000000.50|
            KZT|1.5E+06|1500000.00|warning CELL
            KZT|1.500E+03|1500.00|warning CELL
            KZT|1.234568e+06|1234568.00|warning CELL
            KZT|1.2345679E+06|1234567.90|warning CELL
            KZT|1.23456789e+06|1234567.89|
            KZT|1500\u00AD50||error CELL
            KZT|1.50E+06||error CELL
            KZT|1,114E+10||error CELL
            KZT|1.23457E+05||error CELL
            KZT|1,2E+11||error CELL
            KZT|1.23456789012345E+14||error CELL
            KZT|\u202A15\u200B00\u202C\u200E|1500.00|
            KZT|\u200F1500,25|1500.25|
            KZT|\u200F1 500|1500.00|warning CELL
            KZT|\u202E1200\u202C||error CELL
            KZT|1\u03365\u0336||error STRUCK
            """)
    void readsAnAmountOnlyAsItIsSeen(String currency, String amount, String expected, String said) throws IOException {
        check(Map.of("CURRENCY", currency, "AMOUNT", amount), "AMOUNT", expected, said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14.06.24 11:05|2024-06-14T11:05:00|
            14/06/24 11:05|2024-06-14T11:05:00|
            \u200E14.\u200E06.\u200E2024 \u200F\u200E11:05|2024-06-14T11:05:00|
            14.06.42 11:05||error BAD-VALUE
            24.06.14 11:05||error BAD-VALUE
            24.06.23 11:05||error BAD-VALUE
            07/06/24 11:05||error AMBIGUOUS
            """)
    void readsAShortYearNearToday(String typed, String expected, String said) throws IOException {
        check(Map.of("DATETIME", typed), "DATETIME", expected, said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Сумма, ₸|true
            Сумма в тенге (AMOUNT)|true
            Amo\u200Bunt (KZT)|true
            Сумма, $|false
            Сумма в долларах США|false
            AMOUNT_USD|false
            """)
    void aCurrencyInTheHeadingMustBeThatOfTheOrder(String heading, boolean agrees) throws IOException {
        assertThat(Desk.said(create(HEADER.replace("AMOUNT", heading) + "ALTYN;KZT;5;DVOWN;Ли Ян;1")))
                .isEqualTo(agrees ? List.of() : List.of("error WRONG-CURRENCY"));
    }

    @ParameterizedTest
    @CsvSource({"тенге, KZT,", "₸, KZT,", "Долл. США, USD,", "$,, error AMBIGUOUS"})
    void readsACurrencyByANameThatOnlyItHas(String typed, String expected, String said) throws IOException {
        check(Map.of("CURRENCY", typed), "CURRENCY", expected, said);
    }

    @Test
    void aQuantityHasNoCurrency() throws IOException {
        assertThat(issuer().create(
                                ItsCsd.PP61B,
                                Desk.SECURITIES.with(",1500,", ",1500 ₸,").input())
                        .findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("Row 2, column K", "no currency");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Итого:;;300;;",
                "Всего по реестру;KZT;7;;",
                "Барлығы",
                ";;300;;",
                ";;300;;Жиыны",
                "ALTYN;KZT;300;DVOWN;Total"
            })
    void aTotalsRowIsCalledOne(String row) throws IOException {
        assertThat(create(HEADER + "ALTYN;KZT;100;DVOWN;Ли Ян;1\nALTYN;KZT;200 ₸;DVOWN;Ли Ян;2\n" + row)
                        .findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("Row 4", "totals row");
    }

    @Test
    void anOrderMayEqualTheSumOfThoseAboveIt() throws IOException {
        String rows = "ALTYN;KZT;100;DVOWN;Ли Ян;1\nALTYN;KZT;200;DVOWN;Ли Ян;2\nALTYN;KZT;300;DVOWN;Ли Ян;3";
        assertThat(create(HEADER + rows).orElseThrow().orders()).hasSize(3);
    }
}

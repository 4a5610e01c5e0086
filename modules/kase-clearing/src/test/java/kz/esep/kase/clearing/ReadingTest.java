package kz.esep.kase.clearing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.InvalidDocumentException;
import kz.esep.core.Result;
import kz.esep.core.Row;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    @Test
    void keepsEveryDigit() throws IOException {
        List<BigDecimal> numbers = new ArrayList<>();
        KaseClearing.CNT.rows(
                Sample.path("cnt.xml"), row -> numbers.add(row.get(Trade.class).getTradeNo()));
        KaseClearing.RFN.rows(
                Sample.path("rfn.xml"),
                row -> numbers.add(row.get(IncomeTransfer.class).getPrice()));
        assertThat(numbers).contains(new BigDecimal("98765432109876543210"), new BigDecimal("25.3800000000000001"));
    }

    @Test
    void rowsSeeTheirAncestorsTyped() throws IOException {
        List<String> rows = new ArrayList<>();
        KaseClearing.CNT.rows(
                Reports.CNT.input(),
                row -> rows.add(row.get(CntSecurity.class).getSecurityId() + " "
                        + row.get(Trade.class).getSide() + " "
                        + row.get(Settlement.class).getTime() + " "
                        + row.text("BOARD_ID").orElseThrow() + " " + row.line()));
        assertThat(rows)
                .containsExactly(
                        "HSBK BUY 15:31:07 EQBR 9",
                        "HSBK SELL 15:31:07 EQBR 12",
                        "KZAP SELL 15:31:07 EQBR 17",
                        "MUM108_0015 BUY 15:31:07 EQOB 26");
    }

    @Test
    void aFirmWithoutTradesGivesARowWithoutATrade() throws IOException {
        List<Row> rows = new ArrayList<>();
        KaseClearing.CNT
                .rows(Reports.CNT.withPattern("<BOARD .*</BOARD>", "").input(), rows::add)
                .orElseThrow();
        assertThat(rows).singleElement().satisfies(row -> {
            assertThat(row.get(CntFirm.class).getCode()).isEqualTo("ALTYN");
            assertThat(row.find(Trade.class)).isEmpty();
        });
    }

    @Test
    void reportsAllMistakesOnceEachWithTheirPlaces() throws IOException {
        Sample wrong = Reports.CNT
                .set("TRADEDATE", "2024-02-30")
                .set("PRICE", "1.1234567")
                .without("AMOUNT")
                .with("QUANTITY=\"10\"", "QUANTITY=\"ten\"");
        Result<CntReport> result = KaseClearing.CNT.read(wrong.input());
        assertThat(result.value()).isEmpty();
        assertThat(result.findings())
                .extracting(Finding::rule, Finding::line, Finding::column, Finding::field, Finding::value)
                .containsExactlyInAnyOrder(
                        tuple("BAD-VALUE", 8, 13, "TRADEDATE", "2024-02-30"),
                        tuple("BAD-VALUE", 8, 13, "PRICE", "1.1234567"),
                        tuple("MISSING-VALUE", 8, 13, "AMOUNT", null),
                        tuple("BAD-VALUE", 16, 13, "QUANTITY", "ten"));
        assertThatThrownBy(result::orElseThrow)
                .isInstanceOf(InvalidDocumentException.class)
                .hasMessageContaining("AMOUNT");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TRADEDATE|12.06.2024",
                "TRADEDATE|2024-06-12-12:00",
                "TRADEDATE|2024-06-12+14:00",
                "TRADEDATE|2024-06-12T00:00:00Z",
                "TRADEDATE|2024-06-12 23:59:59",
                "TRADEDATE|20240612",
                "SETTLETIME|15:31:07+05:00",
                "SETTLETIME|15:31:07.000",
                "AMOUNT|205500,00",
                "AMOUNT|+0205500",
                "AMOUNT|205 500,00",
                "AMOUNT|205,500.00",
                "AMOUNT|205500.00000",
                "AMOUNT|'  205500.00\t'",
                "PRICE|2.055E2",
                "BUY_SELL|b",
                "ISIN|kz000a0le0s4",
                "CURRENCY_ID|kzt",
                "SESSION_NO|01",
                "FIRM|' ALTYN\u00A0'"
            })
    void readsOtherSpellingsOfAValue(String field, String spelling) throws IOException {
        assertThat(KaseClearing.CNT
                        .read(Reports.CNT.set(field, spelling).input())
                        .orElseThrow())
                .isEqualTo(Reports.clean());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "QUANTITY|1,000|ambiguous",
                "TRADE_NO|4.1E+9|exponent",
                "AMOUNT|0.001|decimals",
                "AMOUNT|1000000000000000000|less than",
                "TRADE_NO|123456789012345678901|digits",
                "TRADEDATE|06/12/2024|date",
                "TRADEDATE|12.06.24|date",
                "SETTLETIME|24:00:01|time",
                "SECURITY_ID|''|empty"
            })
    void refusesWhatItWouldHaveToGuess(String field, String spelling, String cause) throws IOException {
        Finding finding = Reports.only(Reports.CNT.set(field, spelling).input());
        assertThat(finding.isError()).isTrue();
        assertThat(finding.message()).contains(field, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<KASE_DOC>|<!-- c --><?x y?><KASE_DOC xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\" i:noNamespaceSchemaLocation=\"absent.xsd\">",
                "<CNT>|<CNT><![CDATA[ ]]>",
                "FIRM_NAME=|firm_name=",
                "<KASE_DOC>|<KASE_DOC xmlns=\"urn:kase\">"
            })
    void readsOtherSpellingsOfTheMarkup(String old, String replacement) throws IOException {
        assertThat(KaseClearing.CNT
                        .read(Reports.CNT.with(old, replacement).input())
                        .orElseThrow())
                .isEqualTo(Reports.clean());
    }

    @Test
    void readsNamesInAnyCase() throws IOException {
        String lower = Pattern.compile("</?\\w+|\\w+=")
                .matcher(Reports.CNT.text())
                .replaceAll(name -> name.group().toLowerCase(Locale.ROOT));
        assertThat(KaseClearing.CNT.read(Input.of(lower.getBytes(UTF_8))).orElseThrow())
                .isEqualTo(Reports.clean());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n"})
    void countsLinesWithAnyLineEndAndBlankLinesFirst(String end) throws IOException {
        String text = ("\n\n" + Reports.CNT.without("AMOUNT").text()).replace("\n", end);
        assertThat(Reports.only(Input.of(text.getBytes(UTF_8))).line()).isEqualTo(10);
    }

    @Test
    void readsCashUnderAnEmptySecurity() throws IOException {
        Sample wrapped = Sample.named("tnt-ses2-fin.xml")
                .withPattern(
                        "<SETTLE [^>]*>",
                        "<SECURITY DEPOSITORY_ACCOUNT_ID=\"\" SECURITY_ID=\"\" ISIN=\"\">$0</SECURITY>");
        assertThat(Reports.findings(wrapped.input())).isEmpty();
    }

    @Test
    void writesATinyDecimalWithoutAnExponent() throws IOException {
        CntReport report = Reports.clean();
        Reports.firstTrade(report).withPrice(new BigDecimal("0E-7")).withAmount(new BigDecimal("1E+3"));
        assertThat(new String(KaseClearing.CNT.render(report).orElseThrow().bytes(), UTF_8))
                .contains("PRICE=\"0.000000\"", "AMOUNT=\"1000.00\"");
    }

    @Test
    void namesTheReportThatWasFoundInsteadOfTheExpectedOne() throws IOException {
        assertThat(KaseClearing.CNT.read(Sample.path("mrc.xml")).findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("MRC", "CNT");
    }

    @Test
    void speaksTheLanguageThatIsAskedFor() throws IOException {
        assertThat(KaseClearing.CNT
                        .withLocale(Locale.forLanguageTag("kk"))
                        .validate(Reports.CNT.without("AMOUNT").input())
                        .findings())
                .extracting(Finding::message)
                .containsExactly("Сома (AMOUNT): Міндетті мән жоқ.");
    }
}

package kz.esep.orders;

import static kz.esep.kase.derivatives.KaseDerivatives.XML24;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Language;
import kz.esep.its.csd.ItsCsd;
import kz.esep.testkit.Sample;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What follows an order's issue: its marks, the log, and the register. */
class LifeTest extends OnBothDatabases {
    private static final LocalDate DAY = LocalDate.of(2024, 6, 14);
    private static final Sample MONEY = Desk.MONEY.with("36,14.06.2024 11:05:00", ",");

    private List<String> mark(int index, OrderState state) throws IOException {
        LedgerEntry order = desk.ledger().entries().get(index);
        Files.deleteIfExists(order.file());
        return desk.ledger().mark(order, state, "").stream()
                .map(warning -> warning.in(Language.EN))
                .toList();
    }

    @Test
    void theLogTellsWhoDidWhatAndKeepsEveryMark() throws IOException {
        desk.issuer().create(XML24, Desk.table("1,,1")).orElseThrow();
        desk.issuer().allowingDuplicates().create(XML24, Desk.table("2,,1")).orElseThrow();
        LedgerEntry order = desk.ledger().entries().get(1);
        desk.ledger().mark(order, OrderState.SENT, "");
        assertThat(desk.as("approver1").ledger().mark(order, OrderState.REJECTED, " No funds "))
                .singleElement()
                .satisfies(warning -> assertThat(warning.in(Language.EN)).contains("still there"));
        desk.ledger().export(order, desk.folder().resolve("again"));
        desk.ledger().confirm(order);

        List<LogEntry> history = desk.ledger().history(order);
        String user = System.getProperty("user.name");
        assertThat(history)
                .extracting(line -> line.event().word())
                .containsExactly("issued", "written", "sent", "rejected", "exported");
        assertThat(history).extracting(LogEntry::subject).containsOnly("XML24ALTYN2.xml");
        assertThat(history.get(0).note()).startsWith("DUPLICATE: ").contains("XML24ALTYN1.xml");
        assertThat(history.get(0).who()).isEqualTo(shared ? "clerk1" : user);
        assertThat(history.get(3))
                .extracting(LogEntry::who, LogEntry::note)
                .containsExactly(shared ? "approver1" : user, "No funds");
        assertThat(desk.ledger().log())
                .containsSubsequence(history)
                .extracting(LogEntry::id)
                .isSorted();
        assertThat(desk.states()).containsExactly(OrderState.ISSUED, OrderState.REJECTED);
        assertThatThrownBy(() -> desk.ledger().mark(order, OrderState.WAITING, ""))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"0, KZ48722S000000010424", "30, KZ48722S000000010424", "0, ''"})
    void aRejectedOrderIsIssuedAgainWithAWarningThatNamesIt(int daysLater, String iban) throws IOException {
        desk.issuer().create(XML24, MONEY.input()).orElseThrow();
        assertThat(mark(0, OrderState.REJECTED)).isEmpty();
        Input again = MONEY.with("KZ48722S000000010424", iban).input();
        Result<Batch> result = desk.after(daysLater).create(XML24, again);
        assertThat(Desk.said(result)).containsExactly("warning ISSUED-AGAIN");
        assertThat(result.findings().get(0).message()).contains("XML24ALTYN1.xml", "rejected");
        assertThat(result.orElseThrow().orders().get(0).number()).isEqualTo("2");
        assertThat(Desk.said(desk.after(daysLater).create(XML24, again))).containsExactly("error DUPLICATE");
    }

    @Test
    void aGrowingTableLeavesItsRejectedRowOutAndSaysSo() throws IOException {
        desk.issuer().create(XML24, Desk.table(",,1")).orElseThrow();
        mark(0, OrderState.REJECTED);
        Result<Batch> result = desk.issuer().onlyNew().create(XML24, Desk.table(",,1", ",,20"));
        assertThat(Desk.said(result)).containsExactly("warning LEFT-OUT");
        assertThat(result.orElseThrow().orders()).hasSize(1);
    }

    @Test
    void anOrderThatStandsAgainBesideItsReplacementIsNamed() throws IOException {
        Path first = desk.issuer()
                .create(ItsCsd.PP61B, Desk.SECURITIES.input())
                .orElseThrow()
                .orders()
                .get(0)
                .file();
        Input order = Input.of(Files.readAllBytes(first));
        desk.issuer().cancel(order).orElseThrow();
        desk.after(1)
                .create(
                        ItsCsd.PP61B,
                        Desk.SECURITIES.with("A2024000017,2024-06-14", ",").input())
                .orElseThrow();
        assertThat(mark(1, OrderState.REJECTED))
                .singleElement()
                .asString()
                .contains("A2024000017.xml now stands again", "A2024000019");
        assertThat(desk.ledger().find(null, null, null).get(0).cancelledBy()).isNull();
        assertThat(Desk.said(desk.after(1).dryRun().cancel(order))).containsExactly("warning ISSUED-AGAIN");
        assertThat(mark(0, OrderState.REJECTED)).isEmpty();
        assertThat(Desk.said(desk.after(1).dryRun().cancel(order))).contains("warning CANCELS-REJECTED");
        assertThat(mark(0, OrderState.ACCEPTED)).hasSize(1);
        assertThat(mark(0, OrderState.SENT)).isEmpty();
    }

    @Test
    void anAccountIsNewUntilAnOrderThatStandsNamesIt() throws IOException {
        Input table =
                MONEY.with("80000000.50", "7").with("KZ48722S", "kz48 722s ").input();
        assertThat(desk.issuer().review(XML24, table).newAccounts())
                .extracting(NewAccount::value)
                .containsExactly("KZ48722S000000010424");
        desk.issuer().create(XML24, MONEY.input()).orElseThrow();
        assertThat(desk.issuer().review(XML24, table).newAccounts()).isEmpty();
        mark(0, OrderState.REJECTED);
        assertThat(desk.issuer().review(XML24, table).newAccounts()).hasSize(1);
    }

    @Test
    void theUsualValuesAreThoseThatMostOrdersHaveTogether() throws IOException {
        assertThat(desk.ledger().usualValues(XML24.descriptor())).isEmpty();
        desk.issuer().create(XML24, Desk.table(",,1", ",,2")).orElseThrow();
        desk.issuer().create(XML24, MONEY.input()).orElseThrow();
        assertThat(desk.ledger().usualValues(XML24.descriptor()))
                .isEqualTo(Map.of("FIRMCODE", "ALTYN", "ACCOUNTTYPE", "DVOWN", "TRADER", "Ли Ян"));
        mark(0, OrderState.REJECTED);
        assertThat(desk.ledger().usualValues(XML24.descriptor()))
                .containsEntry("BIN", "011140001654")
                .hasSize(4);
    }

    @Test
    void theRegisterAddsUpWhatStandsAndItsWorkbookLosesNoDigit() throws IOException {
        desk.issuer()
                .create(XML24, Desk.table(",,1.10", ",,2", ",,", ",,123456789012345678.91"))
                .orElseThrow();
        desk.after(1).create(XML24, MONEY.input()).orElseThrow();
        desk.issuer()
                .cancel(Input.of(desk.issuer()
                        .create(ItsCsd.PP61B, Desk.SECURITIES.input())
                        .orElseThrow()
                        .orders()
                        .get(0)
                        .file()))
                .orElseThrow();
        mark(1, OrderState.REJECTED);

        Register register = desk.ledger().register(DAY, DAY, null, null);
        assertThat(register.lines()).hasSize(6);
        assertThat(register.waiting()).isEmpty();
        assertThat(register.standing())
                .extracting(
                        Register.Total::format,
                        Register.Total::orders,
                        Register.Total::withoutAmount,
                        total -> total.sums().get(0).amount())
                .containsExactly(tuple("XML24", 3, 1, new BigDecimal("123456789012345680.01")));
        assertThat(desk.ledger().register(DAY.plusDays(1), null, "xml24", null).lines())
                .singleElement()
                .satisfies(line -> assertThat(line.accounts().values()).containsExactly("KZ48722S000000010424"));
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(register.xlsx(Locale.ENGLISH)))) {
            Sheet orders = workbook.getSheet("Orders");
            assertThat(orders.getLastRowNum()).isEqualTo(6);
            assertThat(orders.getRow(1).getCell(5).getNumericCellValue()).isEqualTo(1.1);
            assertThat(orders.getRow(2)).map(Object::toString).containsSequence("rejected", "no");
            assertThat(orders.getRow(4).getCell(5).getStringCellValue()).isEqualTo("123456789012345678.91");
            assertThat(workbook.getSheet("Totals").getRow(1).getCell(2).getStringCellValue())
                    .isEqualTo("123456789012345680.01");
        }
    }

    @Test
    void aRestoreTakesNoLineFromTheLogAndNoMarkFromAnOrder() throws IOException {
        desk.issuer().create(XML24, Desk.table(",,1")).orElseThrow();
        Path backup = desk.folder().resolve("backup.db");
        desk.ledger().backUpTo(backup);
        mark(0, OrderState.ACCEPTED);
        desk.issuer().create(XML24, Desk.table(",,2")).orElseThrow();
        List<String> before = desk.ledger().log().stream()
                .map(line -> line.event() + line.subject())
                .toList();
        desk.as("postgres").ledger().restoreFrom(backup);
        assertThat(desk.ledger().log())
                .extracting(line -> line.event() + line.subject())
                .hasSize(before.size() + 1)
                .containsSequence(before)
                .endsWith("RESTORED");
        assertThat(desk.states()).startsWith(OrderState.ACCEPTED).hasSize(shared ? 2 : 1);
        desk.issuer().create(XML24, Desk.table("9,,3")).orElseThrow();
        assertThat(desk.ledger().history(desk.ledger().entries().get(shared ? 2 : 1)))
                .extracting(LogEntry::subject)
                .containsOnly("XML24ALTYN9.xml");
    }
}

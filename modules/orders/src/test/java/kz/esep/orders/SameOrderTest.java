package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static kz.esep.orders.Desk.said;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Repeats that no rule refuses, which must not go out in silence. */
class SameOrderTest extends OnBothDatabases {
    private static final Format<?> XML24 = KaseDerivatives.XML24;
    private static final Sample TRANSFER = Desk.SECURITIES.with("A2024000017,2024-06-14", ",");
    private static final Sample ORDER = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
    private static final Sample INTERNAL = TRANSFER.with("External", "Internal").with("CL-17_a", "INT-1");

    @BeforeEach
    void issueTheExamples() throws IOException {
        desk.issuer().create(XML24, Desk.table("9,,900")).orElseThrow();
        desk.issuer().create(ItsCsd.PP61B, Desk.SECURITIES.input()).orElseThrow();
    }

    /** Returns one table with the rows of several. */
    private static Input joined(Sample... tables) {
        return Input.of(Stream.of(tables)
                .flatMap(table -> table.text().lines().skip(1))
                .collect(joining("\n", tables[0].text().lines().findFirst().orElseThrow() + "\n", "\n"))
                .getBytes(UTF_8));
    }

    private static String messages(Result<?> result) {
        return result.findings().stream().map(Finding::message).collect(joining("\n"));
    }

    @Test
    void rowsThatDifferOnlyInWhatMovesNothingNameTheFirst() throws IOException {
        Sample row = Desk.MONEY.with("36,", ",");
        Input table = joined(row, row.with("Әбенов", "Абенов"), row.with(" Нұрланұлы", ""));
        Result<Batch> strict = desk.issuer().strict().create(XML24, table);
        assertThat(said(strict)).containsExactly("warning REPEATED-ORDER", "warning REPEATED-ORDER", "error STRICT");
        assertThat(messages(strict))
                .contains("Row 3: The order moves the same as row 2", "Row 4: The order moves the same as row 2");
        assertThat(desk.issuer()
                        .strict()
                        .allowingDuplicates()
                        .create(XML24, table)
                        .orElseThrow()
                        .orders())
                .hasSize(3);
    }

    @Test
    void equalAmountsToDifferentAccountsAreOrdinaryRowsUnlessOneIsBlank() throws IOException {
        Sample row = Desk.MONEY.with("36,", ",");
        Issuer dry = desk.issuer().dryRun();
        assertThat(said(dry.create(XML24, joined(row, row.with("KZ48722S000000010424", "KZ86125KZT5004100100")))))
                .isEmpty();
        assertThat(said(dry.create(XML24, joined(row, row.with("KZ48722S000000010424", "")))))
                .containsExactly("warning SIMILAR-ORDER");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {",1500,|,1600,", "2024-06-18|2024-06-19", "000123|000124", "DELFREE|RECFREE"})
    void aCorrectionKeepsTheClientsReferenceInTheLedgerAndInATable(String old, String corrected) throws IOException {
        Result<Batch> later = desk.after(3)
                .dryRun()
                .create(
                        ItsCsd.PP61B,
                        TRANSFER.with(old, corrected).with("CL-17_a", "cl-17_A").input());
        assertThat(said(later)).containsExactly("warning SAME-REFERENCE");
        assertThat(messages(later)).contains(ORDER.name());

        Result<Batch> rows =
                desk.issuer().dryRun().create(ItsCsd.PP61B, joined(INTERNAL, INTERNAL.with(old, corrected)));
        assertThat(said(rows)).containsExactly("warning SAME-REFERENCE");
        assertThat(messages(rows)).contains("as row 2");

        desk.issuer().cancel(ORDER.input()).orElseThrow();
        assertThat(said(desk.issuer()
                        .create(ItsCsd.PP61B, TRANSFER.with(old, corrected).input())))
                .isEmpty();
    }

    @Test
    void noReferenceAndAnotherFirmsAreNoRepeats() throws IOException {
        Sample unnamed = TRANSFER.with("CL-17_a", "");
        Sample foreign = Desk.SECURITIES.with("ALTYN,A", "BEREK,B");
        assertThat(said(desk.issuer()
                        .create(
                                ItsCsd.PP61B,
                                joined(unnamed.with(",1500,", ",1,"), unnamed.with(",1500,", ",2,"), foreign))))
                .isEmpty();
    }

    @Test
    void theTwoLegsOfAnInternalTransferShareAReferenceAndAThirdDoesNot() throws IOException {
        Sample receiving = INTERNAL.with("DELFREE", "RECFREE")
                .with("000123,T0001,CEDUKZKA,0040500017,01", "0040500017,01,CEDUKZKA,000123,T0001");
        assertThat(said(desk.issuer().dryRun().create(ItsCsd.PP61B, joined(INTERNAL, receiving))))
                .isEmpty();
        desk.issuer().create(ItsCsd.PP61B, receiving.input()).orElseThrow();
        assertThat(said(desk.issuer().create(ItsCsd.PP61B, INTERNAL.input()))).isEmpty();
        assertThat(said(desk.issuer()
                        .create(ItsCsd.PP61B, INTERNAL.with(",1500,", ",7,").input())))
                .containsExactly("warning SAME-REFERENCE");
    }

    @Test
    void aLedgerFromBeforeReferencesKnowsThem() throws IOException, SQLException {
        desk.execute("DELETE FROM marks WHERE mark LIKE '#%'; UPDATE marks SET under = under || 'earlier'");
        assertThat(said(desk.issuer()
                        .create(ItsCsd.PP61B, TRANSFER.with(",1500,", ",7,").input())))
                .containsExactly("warning SAME-REFERENCE");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 80})
    void anOutboxWithOrdersThatTheLedgerLacksIsNamedUntilTheyAreImported(int lost) throws IOException, SQLException {
        Path backup = desk.folder().resolve("backup.db");
        desk.ledger().backUpTo(backup);
        Input table = Desk.transfers(IntStream.rangeClosed(1, lost));
        desk.issuer().create(XML24, table).orElseThrow();
        Files.writeString(desk.outbox().resolve("receipt.xml"), "<receipt/>");
        assertThat(said(desk.issuer().dryRun().create(XML24, Desk.table(",,500"))))
                .isEmpty();
        // A shared ledger loses nothing by a restore, so its backup goes into a new one.
        desk = shared ? Desk.shared(desk.folder(), false) : desk;
        desk.as("postgres").ledger().restoreFrom(backup);

        Result<Batch> again = desk.issuer().strict().onlyNew().create(XML24, Desk.table(",,1"));
        assertThat(said(again))
                .containsOnly("warning NOT-IN-LEDGER", "warning REPEATED-ORDER", "error STRICT")
                .hasSizeLessThan(15);
        assertThat(messages(again)).contains("XML24ALTYN10.xml, which the ledger lacks");
        assertThat(said(desk.issuer().dryRun().cancel(ORDER.input()))).containsOnly("warning NOT-IN-LEDGER");

        desk.ledger()
                .importFiles(desk.files().stream().map(desk.outbox()::resolve).toList(), Locale.ENGLISH);
        assertThat(said(desk.issuer().create(XML24, Desk.table(",,500")))).isEmpty();
    }

    @Test
    void aNumberFarAheadOfItsSeriesNamesTheOneBeforeIt() throws IOException {
        Issuer dry = desk.issuer().dryRun();
        Result<Batch> slip = dry.create(XML24, Desk.table("80000000,,1", "10,,2", "80000001,,3"));
        assertThat(said(slip)).containsExactly("warning NUMBER-JUMP");
        assertThat(messages(slip)).contains("Row 2", "10 (row 3)");
        assertThat(messages(dry.create(XML24, Desk.table("80000000,,1")))).contains("XML24ALTYN9.xml");
        assertThat(said(dry.create(XML24, Desk.table("1800,,1", "900,,2", "24061401,,3"))))
                .isEmpty();
        Sample other = Desk.SECURITIES.with(",1500,", ",7,").with("CL-17_a", "");
        assertThat(said(dry.create(
                        ItsCsd.PP61B, other.with("A2024000017", "A2024900018").input())))
                .containsExactly("warning NUMBER-JUMP");
        assertThat(said(dry.create(
                        ItsCsd.PP61B, other.with("A2024000017", "B2024900018").input())))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ALTIN, true", "ATLYN, true", "ALTY0, true", "BEREK, false", "ALMIN, false"})
    void aNewFirmOneSlipFromAKnownOneGetsAWarningOnce(String firm, boolean near) throws IOException {
        Sample order = Desk.MONEY.with("ALTYN", firm);
        assertThat(said(desk.issuer().create(XML24, order.input())))
                .isEqualTo(near ? List.of("warning SIMILAR-FIRM") : List.of());
        assertThat(said(desk.issuer()
                        .create(
                                XML24,
                                order.with("36,", ",").with("80000000.50", "1").input())))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"security_q, 7", "security_c, KZ1C00000876", "instr_date, 2024-06-13", "keeping_account, 1"})
    void anotherOrderUnderARealNumberCancelsNothing(String field, String value) throws IOException {
        Result<Batch> result = desk.issuer()
                .allowingDuplicates()
                .cancel(ORDER.set(field, value).input());
        assertThat(said(result)).containsExactly("error CANCELS-OTHER");
        assertThat(messages(result)).contains(field, "“" + value + "” here");
        assertThat(desk.ledger().find(null, null, null)).allMatch(order -> order.cancelledBy() == null);
    }

    @Test
    void aCancellationIsHeldAgainstTheOutboxOfAnotherLedger() throws IOException {
        desk.issuer().cancel(ORDER.input()).orElseThrow();
        Issuer colleague = Issuer.of(Ledger.at(desk.folder().resolve("other.db")), desk.outbox())
                .withClock(Sample.CLOCK);
        assertThat(said(colleague.cancel(ORDER.set("security_q", "9").input()))).contains("error CANCELS-OTHER");
        assertThat(said(colleague.cancel(ORDER.input()))).contains("warning REPEATED-ORDER");
    }

    @Test
    void aCancellationIsCheckedInATableAndOnImportToo() throws IOException {
        Sample row = TRANSFER.with("add_info", "add_info,related_reference,related_reference_date")
                .with("NEW", "CANCEL")
                .with("№ 17", ",A2024000017,2024-06-14");
        assertThat(said(desk.issuer().dryRun().create(ItsCsd.PP61B, row.input())))
                .isEmpty();
        assertThat(said(desk.issuer()
                        .create(ItsCsd.PP61B, row.with(",1500,", ",7,").input())))
                .containsExactly("error CANCELS-OTHER");
        assertThat(said(desk.issuer()
                        .dryRun()
                        .create(
                                ItsCsd.PP61B,
                                row.with("A2024000017", "A2024000003").input())))
                .containsExactly("warning CANCELS-UNKNOWN");

        Path forged = Sample.named("CCPSD_DCLIENT_A2024000018.xml")
                .set("security_q", "7")
                .saveIn(desk.folder());
        assertThat(desk.ledger()
                        .importFiles(List.of(forged), Locale.ENGLISH)
                        .get(0)
                        .findings())
                .extracting(Finding::rule)
                .containsExactly("CANCELS-OTHER");
    }
}

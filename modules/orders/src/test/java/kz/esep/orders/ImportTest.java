package kz.esep.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest extends OnBothDatabases {
    private static final Sample SENT = Sample.named("XML24ALTYN36.xml");

    @TempDir
    Path folder;

    private List<Imported> offer(Path... files) throws IOException {
        return desk.ledger().importFiles(List.of(files), Locale.ENGLISH);
    }

    @Test
    void importedOrdersGuardTheirNumbersAndPayments() throws IOException {
        Path[] files = {
            Sample.path("CCPSD_DCLIENT_A2024000018.xml"),
            Sample.path("CCPSD_DCLIENT_A2024000017.xml"),
            Sample.path(SENT.name())
        };
        assertThat(offer(files)).extracting(Imported::outcome).containsOnly(Imported.Outcome.ADDED);
        assertThat(offer(files)).extracting(Imported::outcome).containsOnly(Imported.Outcome.KNOWN);

        assertThat(desk.ledger().find(null, null, null)).hasSize(3).allMatch(LedgerDetail::imported);
        assertThat(Desk.said(desk.after(90).create(KaseDerivatives.XML24, Desk.MONEY.input())))
                .contains("error DUPLICATE", "error NUMBER-USED");
        assertThat(Desk.said(desk.issuer().cancel(Input.of(files[1])))).containsExactly("error DUPLICATE");
        desk.issuer().create(KaseDerivatives.XML24, Desk.table(",,1")).orElseThrow();
        assertThat(desk.files()).containsExactly("XML24ALTYN37.xml");
    }

    @Test
    void aSeriesGoesOnFromTheLastSentWhateverOrderTheFilesComeIn() throws IOException {
        Sample order = Sample.named("CCPSD_DCLIENT_A2024000017.xml");
        offer(
                order.set("instr_numb", "A10").saveIn(Files.createDirectory(folder.resolve("later"))),
                order.set("instr_numb", "A9").saveIn(folder));
        assertThat(desk.ledger().entries()).extracting(LedgerEntry::number).containsExactly("A9", "A10");
    }

    @Test
    void aNumberThatStandsForTwoOrdersIsReportedAndTheRestGoOn() throws IOException {
        Path other = SENT.set("AMOUNT", "5.00").saveIn(folder);
        List<Imported> outcomes = offer(
                Sample.path(SENT.name()),
                other,
                Sample.path("xml24-orders.csv"),
                Sample.path("CCPSD_DCLIENT_A2024000017.xml"));
        assertThat(outcomes)
                .extracting(file -> file.outcome() + " "
                        + file.findings().stream().map(Finding::rule).toList())
                .containsExactly("ADDED []", "REFUSED [NUMBER-CONFLICT]", "REFUSED [WRONG-FILE]", "ADDED []");
    }
}

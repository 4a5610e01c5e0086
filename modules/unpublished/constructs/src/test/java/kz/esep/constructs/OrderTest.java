package kz.esep.constructs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.orders.Template;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An order whose blocks each stand once is one row of a table. */
class OrderTest {
    @TempDir
    Path folder;

    private Issuer issuer() {
        return Issuer.of(Ledger.at(folder.resolve("ledger.db")), folder.resolve("outbox"))
                .withClock(Sample.CLOCK);
    }

    private Result<Batch> create(String table) throws IOException {
        return issuer().create(Constructs.PAY, Input.of(table.getBytes(UTF_8)));
    }

    @Test
    void aFilledTemplateGivesTheOrder() throws IOException {
        String template = new String(Template.of(Constructs.PAY, Locale.ENGLISH).csv(), UTF_8);
        assertThat(template).contains("Payer: Account * (Payer/Account)", "Agent: Account (Agent/Account)");

        Batch batch = create(template + ",,ALTYN,,A1,,KZT,1500.5,B2,,,,TRUE\n").orElseThrow();

        assertThat(batch.orders())
                .singleElement()
                .satisfies(order -> assertThat(order.file())
                        .hasFileName("ALTYN-1.xml")
                        .hasContent(Fixture.PAYMENT.example().text()));
        assertThat(batch.totals())
                .extracting(Batch.Sum::per, Batch.Sum::amount)
                .containsExactly(tuple(List.of("KZT"), new BigDecimal("1500.5")));
    }

    @Test
    void aFindingNamesItsCell() throws IOException {
        assertThat(create("Firm,Payer.Account,Amt,Ccy,Payee.Account\nALTYN,A1,5,KZT,b-2\n")
                        .findings())
                .filteredOn(Finding::isError)
                .singleElement()
                .asString()
                .startsWith("2:5: error");
    }

    @Test
    void aHeadingThatFitsSeveralFieldsNamesNone() throws IOException {
        assertThat(create("Firm,Account,Amt,Ccy,Payee.Account\nALTYN,A1,5,KZT,B2\n")
                        .findings())
                .extracting(Finding::rule)
                .contains("UNKNOWN-COLUMN");
    }

    @Test
    void anObjectIsIssuedWithItsBlocks() throws IOException {
        Pay order = Constructs.PAY.read(Fixture.PAYMENT.example().input()).orElseThrow();
        assertThat(issuer().issue(Constructs.PAY, List.of(order))
                        .orElseThrow()
                        .orders()
                        .get(0)
                        .file())
                .hasContent(Fixture.PAYMENT.example().text());
    }
}

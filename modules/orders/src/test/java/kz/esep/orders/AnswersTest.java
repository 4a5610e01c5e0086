package kz.esep.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the library works out for a command or a page that asks a person. */
class AnswersTest extends OnBothDatabases {
    private static final Format<?> XML24 = KaseDerivatives.XML24;
    private static final Descriptor PP61B = ItsCsd.PP61B.descriptor();
    private static final Sample ORDER = Sample.named("CCPSD_DCLIENT_A2024000017.xml");

    private List<LedgerDetail> stored() throws IOException {
        return desk.ledger().find(null, null, null);
    }

    private List<String> beforeExport(int index, int daysLater) throws IOException {
        Formats formats = Formats.installed().withClock(Clock.offset(Sample.CLOCK, Duration.ofDays(daysLater)));
        return desk.ledger().warningsBeforeExport(stored().get(index), formats).stream()
                .map(warning -> warning.in(Language.EN))
                .toList();
    }

    @Test
    void anExportWarnsOfAnOrderThatWasDeliveredOrCancelledOrIsStale() throws IOException, SQLException {
        desk.issuer().create(ItsCsd.PP61B, Desk.SECURITIES.input()).orElseThrow();
        desk.execute("UPDATE orders SET written = 0");
        assertThat(beforeExport(0, 0)).isEmpty();
        assertThat(beforeExport(0, 1)).singleElement().asString().contains("can no longer be sent", "today");

        desk.ledger().confirm(stored().get(0).entry());
        assertThat(beforeExport(0, 0)).singleElement().asString().contains("already delivered, on 2024-06-14");
        desk.issuer().cancel(ORDER.input()).orElseThrow();
        assertThat(beforeExport(0, 0)).hasSize(2).last().asString().contains("cancelled by A2024000018");
    }

    @Test
    void anExportFinishesItsOrder() throws IOException, SQLException {
        desk.issuer().create(XML24, Desk.table("1,,1")).orElseThrow();
        desk.execute("UPDATE orders SET written = 0");
        desk.ledger().export(stored().get(0).entry(), desk.folder().resolve("again"));
        assertThat(desk.ledger().unfinished()).isEmpty();
    }

    @Test
    void onlyAStandingOrderOfAFormatThatSaysHowCanBeCancelled() throws IOException {
        desk.issuer().create(XML24, Desk.MONEY.input()).orElseThrow();
        desk.issuer().create(ItsCsd.PP61B, Desk.SECURITIES.input()).orElseThrow();
        assertThat(stored().get(0).canBeCancelled(XML24.descriptor())).isFalse();
        assertThat(desk.issuer().cancellationValues(XML24.descriptor(), Map.of()))
                .isEmpty();
        assertThat(Desk.said(
                        desk.issuer().cancel(Sample.named("XML24ALTYN36.xml").input())))
                .containsExactly("error UNKNOWN-FORMAT");
        assertThat(stored().get(1).canBeCancelled(PP61B)).isTrue();
        assertThat(Desk.said(desk.issuer().cancel(ORDER.input(), null, Map.of("security_q", "1"))))
                .contains("error CANCEL-VALUE");

        Batch batch =
                desk.issuer().reviewCancellation(ORDER.input(), "C1").issue().orElseThrow();
        assertThat(stored().subList(1, 3)).noneMatch(order -> order.canBeCancelled(PP61B));
        assertThat(batch.cancelledBy(batch.orders().get(0))).contains("A2024000017");
    }

    @Test
    void cancellationsAreAddedUpApartFromNewOrders() throws IOException {
        Batch fresh =
                desk.issuer().create(ItsCsd.PP61B, Desk.SECURITIES.input()).orElseThrow();
        Batch cancelling = desk.issuer().cancel(ORDER.input()).orElseThrow();
        var both = new Batch(
                PP61B, List.of(cancelling.orders().get(0), fresh.orders().get(0)));
        assertThat(both.newOrders()).isEqualTo(fresh);
        assertThat(both.cancellations()).isEqualTo(cancelling);
    }

    @Test
    void allowingSomeRowsAllowsNoOtherRepeat() throws IOException {
        desk.issuer().create(XML24, Desk.table("1,,1", "2,,2")).orElseThrow();
        Review review = desk.issuer().review(XML24, Desk.table(",,1", ",,3", ",,2"));
        assertThat(review.preview().findings()).hasSize(2).allMatch(OrderFindings::isARefusedRepeat);
        assertThat(review.repeatedRows()).containsExactlyInAnyOrder(2, 4);
        assertThat(review.issuedAlready()).extracting(Batch.LeftOut::row).containsExactly(2, 4);

        assertThat(review.allowingDuplicatesIn(Set.of(2, 3))).isEmpty();
        Result<Batch> issued =
                review.allowingDuplicatesIn(Set.of(2, 4)).orElseThrow().issue();
        assertThat(issued.findings()).hasSize(2).noneMatch(OrderFindings::isARefusedRepeat);
        assertThat(desk.files()).hasSize(5);
    }

    @Test
    void aFormIsIssuedOnceAndAsksForWhatIsNotAutomatic() throws IOException {
        Map<String, String> typed = Map.of(
                "FIRMCODE", "ALTYN", "CURRENCY", "KZT", "AMOUNT", "1 500,5", "ACCOUNTTYPE", "DVOWN", "TRADER", "Ли Ян");
        assertThat(XML24.descriptor().singleFields())
                .filteredOn(field -> Template.requires(XML24.descriptor(), field))
                .extracting(field -> field.name())
                .contains("FIRMCODE")
                .doesNotContain("NUMBER", "DATETIME");
        Review review = desk.issuer().review(XML24, typed);
        assertThat(desk.issuer().dryRun().review(XML24, typed).issue().isValid())
                .isTrue();
        assertThat(desk.folder()).isEmptyDirectory();
        assertThat(review.issue().orElseThrow().orders().get(0).fields()).containsEntry("AMOUNT", "1500.50");
        assertThat(Desk.said(review.issue())).containsExactly("error DUPLICATE", "error CHANGED");
    }

    @Test
    void aFindingNamesItsCellInTheChosenLanguageAndSkippingAColumnMayCureIt() throws IOException {
        Input table = Input.of(("FIRMCODE,CURRENCY,ACCOUNTTYPE,TRADER" + ",note".repeat(22)
                        + ",AMOUNT\nALTYN,KZT,DVOWN,Ли Ян" + ",x".repeat(22) + ",-1")
                .getBytes(UTF_8));
        assertThat(desk.issuer().create(XML24, table).findings()).anyMatch(OrderFindings::isAboutWhatIsRead);
        assertThat(desk.issuer()
                        .ignoringColumns(List.of("note"))
                        .withLocale(Locale.forLanguageTag("ru"))
                        .create(XML24, table)
                        .findings())
                .noneMatch(OrderFindings::isAboutWhatIsRead)
                .filteredOn(Finding::isError)
                .singleElement()
                .asString()
                .startsWith("2:27:")
                .contains("Строка 2", "AA");
        assertThat(Desk.said(desk.issuer().readingSheet("Orders").create(XML24, table)))
                .containsExactly("error TABLE");
        assertThat(desk.folder()).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"10, false", "11, true"})
    void aRunNamesTenUnfinishedOrdersAndRecordsThoseInPlace(int missing, boolean more)
            throws IOException, SQLException {
        List<Batch.Order> orders = desk.issuer()
                .create(XML24, Desk.transfers(IntStream.rangeClosed(0, missing).map(i -> i + 1)))
                .orElseThrow()
                .orders();
        desk.execute("UPDATE orders SET written = 0");
        for (Batch.Order order : orders.subList(1, orders.size())) {
            Files.delete(order.file());
        }
        List<Finding> findings = desk.issuer().create(XML24, Desk.table(",,99")).findings();
        assertThat(findings).hasSize(missing);
        assertThat(findings.get(missing - 1).message().contains("in all: 11")).isEqualTo(more);
        assertThat(desk.ledger().unfinished()).hasSize(missing).noneMatch(Unfinished::inPlace);
    }
}

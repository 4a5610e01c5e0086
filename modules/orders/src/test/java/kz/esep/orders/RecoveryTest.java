package kz.esep.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.orders.internal.Issuing;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What follows a crash: finishing its orders. */
class RecoveryTest extends OnBothDatabases {
    private static final Format<?> XML24 = KaseDerivatives.XML24;

    private static final class Killed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private Recovery.Answer noneArrived() throws IOException {
        return new Recovery.Answer(desk.ledger().unfinished(), null, Recovery.Rest.WRITE);
    }

    private void crashAfter(int files, int orders) {
        var published = new AtomicInteger();
        var issuing = desk.issuing(step -> {
            if (step == Issuing.Step.FILE_PUBLISHED && published.incrementAndGet() == files) {
                throw new Killed();
            }
        });
        assertThatThrownBy(() -> issuing.run(Desk.request(IntStream.rangeClosed(1, orders))))
                .isInstanceOf(Killed.class);
    }

    @Test
    void oneActionFinishesSeveralHundredOrdersAndKnowsThoseInPlace() throws IOException {
        crashAfter(134, 230);
        assertThat(desk.ledger().unfinished())
                .hasSize(130)
                .filteredOn(Unfinished::inPlace)
                .hasSize(34);
        assertThat(desk.issuer().dryRun().create(XML24, Desk.table(",,5000")).findings())
                .hasSizeLessThan(20)
                .last()
                .extracting(Finding::message)
                .asString()
                .contains("96", "ledger recover");

        Recovery recovery = desk.issuer().recover(noneArrived());
        assertThat(recovery.inPlace()).hasSize(34);
        assertThat(recovery.written()).hasSize(96);
        assertThat(desk.files()).hasSize(230);
        assertThat(desk.ledger().unfinished()).isEmpty();
    }

    @Test
    void ofSeveralDesksOnlyOneWritesAnOrder() throws IOException, InterruptedException, ExecutionException {
        crashAfter(1, 5);
        Recovery.Answer answer = noneArrived();
        List<LedgerEntry> shown = desk.ledger().entries();
        ExecutorService pool = Executors.newFixedThreadPool(4);
        List<LedgerEntry> written = new ArrayList<>();
        for (Future<Recovery> done : pool.invokeAll(IntStream.range(0, 4)
                .<Callable<Recovery>>mapToObj(i ->
                        () -> Issuer.of(desk.ledger(), desk.folder().resolve("desk" + i))
                                .withClock(Sample.CLOCK)
                                .recover(answer))
                .toList())) {
            written.addAll(done.get().written());
        }
        pool.shutdown();
        assertThat(written).containsExactlyElementsOf(shown.subList(1, 5));
        assertThatThrownBy(
                        () -> desk.ledger().export(shown.get(1), desk.folder().resolve("late")))
                .hasMessageContaining("finished by another run");
    }

    @Test
    void aFileThatALaterOneHasFollowedWasTakenAndIsWrittenOnlyByName() throws IOException {
        crashAfter(4, 5);
        List<LedgerEntry> orders = desk.ledger().entries();
        Files.delete(orders.get(0).file());
        Files.delete(orders.get(1).file());
        Recovery recovery = desk.issuer().recover(noneArrived());
        assertThat(recovery.written()).containsExactly(orders.get(4));
        assertThat(recovery.findings())
                .hasSize(2)
                .allMatch(finding -> finding.message().contains("XML24ALTYN4.xml"));
        assertThat(desk.issuer().recover(noneArrived()).written()).isEmpty();
        List<Unfinished> both = desk.ledger().unfinished();
        List<Unfinished> one = both.subList(1, 2);
        assertThat(desk.issuer()
                        .recover(new Recovery.Answer(both, null, Recovery.Rest.WRITE_AFTER_A_LOOK))
                        .written())
                .isEmpty();
        assertThat(desk.issuer()
                        .recover(new Recovery.Answer(one, null, Recovery.Rest.WRITE))
                        .written())
                .isEmpty();
        assertThat(desk.issuer()
                        .recover(new Recovery.Answer(one, null, Recovery.Rest.WRITE_AFTER_A_LOOK))
                        .written())
                .containsExactly(orders.get(1));
    }

    @Test
    void whatWasIssuedAgainIsNotWrittenAndAnOldOrderSaysSo() throws IOException {
        crashAfter(1, 3);
        desk.after(20).create(XML24, Desk.table(",,2")).orElseThrow();
        assertThat(desk.after(20).strict().recover(noneArrived()).written()).isEmpty();
        Recovery recovery = desk.after(20).recover(noneArrived());
        assertThat(recovery.written()).extracting(LedgerEntry::number).containsExactly("3");
        assertThat(recovery.findings()).extracting(Finding::rule).containsExactly("NOT-RECOVERED", "NOT-TODAY");
        assertThat(recovery.findings().get(0).message()).contains("XML24ALTYN4.xml");
    }

    @Test
    void aFileThatWasSeenInPlaceHasArrivedEvenIfItIsTakenBeforeTheAnswer() throws IOException {
        crashAfter(1, 4);
        List<LedgerEntry> orders = desk.ledger().entries();
        List<Unfinished> shown = desk.ledger().unfinished().subList(0, 3);
        Files.delete(orders.get(0).file());

        Recovery recovery = desk.issuer().recover(new Recovery.Answer(shown, null, Recovery.Rest.WRITE));
        assertThat(recovery.confirmed()).containsExactly(orders.get(0));
        assertThat(recovery.written()).isEqualTo(orders.subList(1, 3));
        assertThat(desk.ledger().unfinished()).containsExactly(new Unfinished(orders.get(3), false));
    }

    @Test
    void thoseAfterTheLastThatArrivedGoWhereEachWasToGo() throws IOException, SQLException {
        desk.issuer().create(XML24, Desk.table(",,1", ",,2")).orElseThrow();
        Issuer elsewhere =
                Issuer.of(desk.ledger(), desk.folder().resolve("other")).withClock(Sample.CLOCK);
        elsewhere.create(XML24, Desk.table(",,3")).orElseThrow();
        desk.execute("UPDATE orders SET written = 0");
        List<LedgerEntry> orders = desk.ledger().entries();
        for (LedgerEntry order : orders) {
            Files.delete(order.file());
        }
        var answer = new Recovery.Answer(desk.ledger().unfinished(), orders.get(0), Recovery.Rest.WRITE);

        Recovery foreseen = elsewhere.dryRun().recoverIntoOwnFolders(answer);
        assertThat(desk.ledger().unfinished()).hasSize(3);
        assertThat(elsewhere.recoverIntoOwnFolders(answer)).isEqualTo(foreseen);
        assertThat(orders).extracting(order -> Files.exists(order.file())).containsExactly(false, true, true);
        assertThat(desk.ledger().unfinished()).isEmpty();
    }

    @Test
    void aFileThatAppearsDuringARunStopsItAndSaysHowFarItGot() throws IOException {
        List<Issuing.Step> steps = new ArrayList<>();
        var issuing = desk.issuing(step -> {
            steps.add(step);
            if (step == Issuing.Step.COMMITTED) {
                assertThat(desk.outbox().resolve("XML24ALTYN2.xml").toFile().mkdir())
                        .isTrue();
            }
        });
        assertThatThrownBy(() -> issuing.run(Desk.request(IntStream.of(1, 2))))
                .hasMessageContaining("after 1 of 2 files");
        assertThat(steps)
                .map(Issuing.Step::name)
                .containsExactly("PLANNED", "FILE_STAGED", "FILE_STAGED", "INSERTED", "COMMITTED", "FILE_PUBLISHED");
        assertThat(desk.ledger().unfinished()).extracting(Unfinished::inPlace).containsExactly(true, false);
        assertThat(desk.others()).containsExactly("outbox");
    }

    @Test
    void importingASentFileFinishesItsOrder() throws IOException {
        crashAfter(1, 2);
        List<LedgerEntry> orders = desk.ledger().entries();
        desk.ledger()
                .importFiles(
                        List.of(Files.move(orders.get(0).file(), desk.folder().resolve("sent.xml"))), Locale.ENGLISH);
        assertThat(desk.issuer().recover(noneArrived()).written()).containsExactly(orders.get(1));
    }

    @Test
    void aRestoreDoesNotUndoARecovery() throws IOException {
        crashAfter(1, 3);
        Path backup = desk.folder().resolve("backup.db");
        desk.ledger().backUpTo(backup);
        desk.issuer().recover(noneArrived());
        desk.as("postgres").ledger().restoreFrom(backup);
        assertThat(desk.ledger().unfinished()).isEmpty();
        assertThat(Ledger.at(backup).unfinished()).hasSize(3);
    }

    @Test
    void whatHasArrivedIsNotWrittenAndWhatIsNotChosenStays() throws IOException {
        crashAfter(1, 3);
        Files.delete(desk.outbox().resolve(desk.files().get(0)));
        List<LedgerEntry> first = List.of(desk.ledger().entries().get(0));
        assertThat(desk.issuer()
                        .recover(new Recovery.Answer(desk.ledger().unfinished(), first.get(0), Recovery.Rest.KEEP))
                        .confirmed())
                .isEqualTo(first);
        assertThat(desk.files()).isEmpty();
        assertThat(desk.ledger().unfinished()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"stale, today", "cancelled, already cancelled", "taken, is taken"})
    void anOrderThatMustNotGoOutStaysUnfinishedWithItsReason(String trouble, String reason)
            throws IOException, SQLException {
        Path file = desk.issuer()
                .create(ItsCsd.PP61B, Desk.SECURITIES.input())
                .orElseThrow()
                .orders()
                .get(0)
                .file();
        if (trouble.equals("cancelled")) {
            desk.issuer().cancel(Input.of(file)).orElseThrow();
        }
        Files.delete(file);
        if (trouble.equals("taken")) {
            Files.writeString(file, "someone else's");
        }
        desk.execute("UPDATE orders SET written = 0 WHERE id = 1");
        List<String> before = desk.files();

        assertThat(desk.after(trouble.equals("stale") ? 1 : 0)
                        .recover(noneArrived())
                        .findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains(reason);
        assertThat(desk.files()).isEqualTo(before);
        assertThat(desk.ledger().unfinished()).hasSize(1);
    }
}

package kz.esep.orders;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Language;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.orders.internal.Approving;
import kz.esep.orders.internal.BatchRequest;
import kz.esep.orders.internal.Cancellation;
import kz.esep.orders.internal.IssueOptions;
import kz.esep.orders.internal.Issuing;
import kz.esep.orders.internal.ledger.LedgerPlace;
import kz.esep.orders.internal.table.TableChoice;
import kz.esep.orders.internal.table.TableReader;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plays random days at a desk, and holds every order that goes out against a list of those that went before. */
@Tag("long")
class RandomDaysTest {
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 6, 14);
    private static final Sample TRANSFER =
            Desk.SECURITIES.with("A2024000017,2024-06-14", ",").with("2024-06-18", "2024-12-18");

    enum Firm {
        FILE,
        SERVER,
        APPROVAL
    }

    /** What the model knows of an order. Its deed is what it moves, or which order it cancels. */
    private static final class Known {
        String deed;
        String time;
        String file;
        Long batch;
        boolean allowedDuplicate;
        OrderState state = OrderState.ISSUED;
        /** The day of its making, and that of its approval. */
        final List<Integer> days = new ArrayList<>();

        Known(String deed, String time, int day) {
            this.deed = deed;
            this.time = time;
            days.add(day);
        }

        @Override
        public String toString() {
            return file + " " + deed + " " + state + " " + days + " " + time;
        }
    }

    private static final class Killed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private interface Run {
        Result<Batch> with(Consumer<Issuing.Step> progress) throws IOException;
    }

    @TempDir
    Path folder;

    private final List<Known> known = new ArrayList<>();
    private final List<String> taken = new ArrayList<>();
    private Random random;
    private Firm firm;
    private Desk desk;
    private int day;

    @ParameterizedTest
    @CsvSource({
        "FILE, 1",
        "FILE, 2",
        "FILE, 3",
        "FILE, 4",
        "SERVER, 5",
        "SERVER, 6",
        "APPROVAL, 7",
        "APPROVAL, 8",
        "APPROVAL, 9"
    })
    void noNumberAndNoPaymentGoesOutTwiceUnannounced(Firm played, long seed) throws IOException, SQLException {
        random = new Random(seed);
        firm = played;
        desk = firm == Firm.FILE ? new Desk(folder) : Desk.shared(folder, firm == Firm.APPROVAL);
        for (int step = 0; step < (firm == Firm.APPROVAL ? 130 : 80); step++) {
            switch (random.nextInt(firm == Firm.APPROVAL ? 17 : 12)) {
                case 0 -> sleep();
                case 1 -> importOne();
                case 2 -> cancelOne();
                case 3, 4 -> transferSecurities();
                case 5, 6 -> markOne();
                case 12 -> rejectOne();
                case 13, 14, 15, 16 -> approveOne();
                default -> withdrawMoney();
            }
            // The sending system takes the files, so only the ledger remembers them.
            for (String file : desk.files()) {
                assertThat(those(order -> order.state.wasIssued()))
                        .extracting(order -> order.file)
                        .contains(file);
                taken.add(file);
                Files.delete(desk.outbox().resolve(file));
            }
        }
        if (firm == Firm.APPROVAL) {
            assertThat(desk.after(day).approvals().pending())
                    .extracting(WaitingBatch::id)
                    .isEqualTo(waiting().stream().map(order -> order.batch).toList());
            assertThat(desk.states())
                    .contains(OrderState.EXPIRED)
                    .containsAnyOf(OrderState.WITHDRAWN, OrderState.REJECTED_BY_APPROVER);
        }
        assertThat(taken).hasSizeGreaterThan(8).doesNotHaveDuplicates();
        assertThat(known).extracting(order -> order.file).doesNotHaveDuplicates();
        assertThat(desk.ledger().find(null, null, null))
                .extracting(order -> order.entry().fileName() + " " + order.state())
                .isEqualTo(known.stream()
                        .map(order -> order.file + " " + order.state)
                        .toList());
    }

    /** A PP61B order can be sent on its own day alone. */
    private void sleep() {
        day += 1 + random.nextInt(5);
        waiting().stream()
                .filter(order -> !order.deed.startsWith("money"))
                .forEach(order -> order.state = OrderState.EXPIRED);
    }

    /** Few amounts and two spellings of the name make many reruns and corrections. */
    private void withdrawMoney() throws IOException {
        int amount = 1 + random.nextInt(4);
        String time =
                random.nextBoolean() ? "" : FIRST_DAY.plusDays(Math.max(0, day - random.nextInt(3))) + "T09:00:00";
        Sample table = Desk.MONEY
                .with("36,14.06.2024 11:05:00", "," + time)
                .with("80000000.50", String.valueOf(amount))
                .with("Әбенов", random.nextBoolean() ? "Әбенов" : "Абенов");
        issue(
                request(KaseDerivatives.XML24, table),
                new Known("money " + amount, time.isEmpty() ? "noon " + day : time, day));
    }

    private void transferSecurities() throws IOException {
        int quantity = 1 + random.nextInt(3);
        issue(
                request(
                        ItsCsd.PP61B,
                        TRANSFER.with(",1500,", "," + quantity + ",").with("№ 17", "№ " + random.nextInt(9))),
                new Known("securities " + quantity, "", day));
    }

    private void cancelOne() throws IOException {
        for (Known order : oneOf(those(each -> each.deed.startsWith("securities") && each.state.wasIssued()))) {
            Input file = Input.of(desk.ledger().content(entryOf(order)));
            issue(Cancellation.of(file, null, Map.of(), Locale.ENGLISH), new Known("cancel " + order.file, "", day));
        }
    }

    private void markOne() throws IOException {
        for (Known order : oneOf(those(each -> each.state.wasIssued()))) {
            order.state = oneOf(List.of(OrderState.SENT, OrderState.ACCEPTED, OrderState.REJECTED, OrderState.REJECTED))
                    .get(0);
            desk.ledger().mark(entryOf(order), order.state, "");
        }
    }

    private void importOne() throws IOException {
        int amount = 1 + random.nextInt(4);
        int number = 1 + random.nextInt(40);
        String time = DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.ROOT).format(FIRST_DAY.plusDays(day)) + " 08:"
                + (10 + known.size() % 50) + ":00";
        var order = new Known("money " + amount, time, day);
        order.file = "XML24ALTYN" + number + ".xml";
        Sample sent = Sample.named("XML24ALTYN36.xml")
                .set("NUMBER", String.valueOf(number))
                .set("AMOUNT", amount + ".00")
                .set("DATETIME", time);
        Imported outcome = desk.ledger()
                .importFiles(List.of(new Sample(order.file, sent.text()).saveIn(folder)), Locale.ENGLISH)
                .get(0);
        assertThat(outcome.outcome() == Imported.Outcome.ADDED)
                .as("%s", outcome)
                .isEqualTo(those(other -> other.file.equals(order.file)).isEmpty());
        if (outcome.outcome() == Imported.Outcome.ADDED) {
            known.add(order);
        }
    }

    private void issue(BatchRequest request, Known order) throws IOException {
        boolean allowed = random.nextInt(8) == 0;
        IssueOptions options = allowed ? today().with(IssueOptions.Flag.ALLOW_DUPLICATES) : today();
        Desk clerk = desk.as("clerk" + (1 + known.size() % 2));
        Result<Batch> shown = new Issuing(clerk.place(), desk.outbox(), options, step -> {})
                .preview(request)
                .result();
        List<Known> twins = twinsOf(order);
        boolean duplicate = twins.stream().anyMatch(twin -> refuses(twin, order));
        boolean recent = twins.stream().flatMap(twin -> twin.days.stream()).anyMatch(then -> day - then <= 7);
        assertThat(Desk.said(shown).stream()
                        .filter(finding -> finding.matches("error .*|.* (DUPLICATE|REPEATED-ORDER)"))
                        .collect(joining(", ")))
                .as("%s after %s", order, known)
                .isEqualTo(
                        duplicate
                                ? (allowed ? "warning" : "error") + " DUPLICATE"
                                : recent ? "warning REPEATED-ORDER" : "");
        if (isRecorded(
                shown.isValid(),
                progress -> new Issuing(clerk.place(), desk.outbox(), options, progress).run(request))) {
            order.file =
                    shown.orElseThrow().orders().get(0).file().getFileName().toString();
            order.allowedDuplicate = duplicate;
            if (firm == Firm.APPROVAL) {
                order.state = OrderState.WAITING;
                order.batch = 1L + those(other -> other.batch != null).size();
            }
            known.add(order);
        }
    }

    /** A twin may have been imported, or have come back to life, while the order waited. */
    private void approveOne() throws IOException {
        for (Known order : oneOf(waiting())) {
            boolean duplicate = twinsOf(order).stream().anyMatch(twin -> {
                boolean allowed = (known.indexOf(twin) > known.indexOf(order) ? twin : order).allowedDuplicate;
                boolean cancelled = twin.deed.startsWith("cancel") && twin.state.stands() && !order.allowedDuplicate;
                return cancelled
                        || (!allowed
                                && (refuses(twin, order)
                                        || twin.days.stream().anyMatch(then -> then >= order.days.get(0))));
            });
            LedgerPlace ledger = desk.as("approver1").place();
            WaitingBatch shown = new Approving(ledger, desk.outbox(), today(), step -> {}).review(order.batch);
            assertThat(shown.isApprovable())
                    .as("%s after %s: %s", order, known, shown.findings())
                    .isEqualTo(!duplicate);
            if (isRecorded(
                    !duplicate, progress -> new Approving(ledger, desk.outbox(), today(), progress).approve(shown))) {
                order.state = OrderState.ISSUED;
                order.days.add(day);
            }
        }
    }

    private void rejectOne() throws IOException {
        for (Known order : oneOf(waiting())) {
            boolean own = random.nextBoolean();
            desk.as(own ? "clerk" + (1 + known.indexOf(order) % 2) : "approver2")
                    .after(day)
                    .approvals()
                    .reject(order.batch, "No")
                    .orElseThrow();
            order.state = own ? OrderState.WITHDRAWN : OrderState.REJECTED_BY_APPROVER;
        }
    }

    /** Runs it, and now and then kills it at some step. */
    private boolean isRecorded(boolean valid, Run run) throws IOException {
        Issuing.Step fatal =
                random.nextInt(5) == 0 ? oneOf(List.of(Issuing.Step.values())).get(0) : null;
        try {
            assertThat(run.with(step -> {
                                if (step == fatal) {
                                    throw new Killed();
                                }
                            })
                            .isValid())
                    .isEqualTo(valid);
            return valid;
        } catch (Killed e) {
            assertThat(valid).isTrue();
            return EnumSet.range(Issuing.Step.COMMITTED, Issuing.Step.MARKED).contains(fatal);
        }
    }

    private List<Known> twinsOf(Known order) {
        return those(twin -> !twin.equals(order)
                && twin.deed.equals(order.deed)
                && twin.state.isLive()
                && those(other -> other.deed.equals("cancel " + twin.file) && other.state.stands())
                        .isEmpty());
    }

    private boolean refuses(Known twin, Known order) {
        return twin.state == OrderState.WAITING || twin.days.contains(day) || twin.time.equals(order.time);
    }

    private List<Known> waiting() {
        return those(order -> order.state == OrderState.WAITING);
    }

    private List<Known> those(Predicate<Known> wanted) {
        return known.stream().filter(wanted).toList();
    }

    private LedgerEntry entryOf(Known order) throws IOException {
        return desk.ledger().entries().get(known.indexOf(order));
    }

    private IssueOptions today() {
        return IssueOptions.DEFAULT.with(Clock.offset(Sample.CLOCK, Duration.ofDays(day)));
    }

    /** Returns one of the choices, if there are any. */
    private <T> List<T> oneOf(List<T> choices) {
        return choices.isEmpty() ? choices : List.of(choices.get(random.nextInt(choices.size())));
    }

    private static BatchRequest request(Format<?> format, Sample table) throws IOException {
        List<Finding> findings = new ArrayList<>();
        return new BatchRequest(
                format,
                TableReader.read(
                        table.input(), TableChoice.WHOLE, format.descriptor(), Language.EN, FIRST_DAY, findings),
                findings);
    }
}

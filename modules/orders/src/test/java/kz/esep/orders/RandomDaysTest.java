package kz.esep.orders;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Language;
import kz.esep.its.csd.ItsCsd;
import kz.esep.kase.derivatives.KaseDerivatives;
import kz.esep.orders.internal.BatchRequest;
import kz.esep.orders.internal.Cancellation;
import kz.esep.orders.internal.IssueOptions;
import kz.esep.orders.internal.Issuing;
import kz.esep.orders.internal.table.TableChoice;
import kz.esep.orders.internal.table.TableReader;
import kz.esep.testkit.Sample;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays random days at a desk, and holds every order that goes out against a list of those that went before. */
@Tag("long")
class RandomDaysTest {
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 6, 14);
    private static final Sample TRANSFER =
            Desk.SECURITIES.with("A2024000017,2024-06-14", ",").with("2024-06-18", "2024-12-18");

    /** What the model knows of an order: what it moves, or which order it cancels. */
    private record Sent(String file, String deed, int day, String time) {}

    private static final class Killed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @TempDir
    Path folder;

    private final List<Sent> sent = new ArrayList<>();
    private Random random;
    private Desk desk;
    private int day;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void noNumberAndNoPaymentGoesOutTwiceUnannounced(long seed) throws IOException {
        random = new Random(seed);
        desk = new Desk(folder);
        for (int step = 0; step < 80; step++) {
            switch (random.nextInt(10)) {
                case 0 -> day += 1 + random.nextInt(5);
                case 1 -> importOne();
                case 2 -> cancelOne();
                case 3, 4 -> transferSecurities();
                default -> withdraw();
            }
            // The sending system takes the files, so only the ledger remembers them.
            for (String file : desk.files()) {
                assertThat(sent).extracting(Sent::file).contains(file);
                Files.delete(desk.outbox().resolve(file));
            }
        }
        assertThat(sent).hasSizeGreaterThan(15).extracting(Sent::file).doesNotHaveDuplicates();
        assertThat(desk.ledger().entries())
                .extracting(LedgerEntry::fileName)
                .containsExactlyElementsOf(sent.stream().map(Sent::file).toList());
    }

    /** Few amounts and two spellings of the name make many reruns and corrections. */
    private void withdraw() throws IOException {
        int amount = 1 + random.nextInt(4);
        String time =
                random.nextBoolean() ? "" : FIRST_DAY.plusDays(Math.max(0, day - random.nextInt(3))) + "T09:00:00";
        Sample table = Desk.MONEY
                .with("36,14.06.2024 11:05:00", "," + time)
                .with("80000000.50", String.valueOf(amount))
                .with("Әбенов", random.nextBoolean() ? "Әбенов" : "Абенов");
        String deed = "money " + amount;
        List<Sent> same =
                sent.stream().filter(order -> order.deed().equals(deed)).toList();
        boolean duplicate = same.stream()
                .anyMatch(order ->
                        order.day() == day || (!time.isEmpty() && order.time().equals(time)));
        issue(
                request(KaseDerivatives.XML24, table),
                deed,
                time,
                duplicate,
                same.stream().anyMatch(order -> day - order.day() <= 7));
    }

    private void transferSecurities() throws IOException {
        int quantity = 1 + random.nextInt(3);
        String deed = "securities " + quantity;
        boolean stands = sent.stream().anyMatch(order -> order.deed().equals(deed) && !isCancelled(order));
        issue(
                request(
                        ItsCsd.PP61B,
                        TRANSFER.with(",1500,", "," + quantity + ",").with("№ 17", "№ " + random.nextInt(9))),
                deed,
                "",
                stands,
                false);
    }

    private void cancelOne() throws IOException {
        List<Sent> transfers = sent.stream()
                .filter(order -> order.deed().startsWith("securities"))
                .toList();
        if (!transfers.isEmpty()) {
            Sent order = anyOf(transfers);
            Input file = Input.of(desk.ledger().content(desk.ledger().entries().get(sent.indexOf(order))));
            issue(
                    Cancellation.of(file, null, Map.of(), Locale.ENGLISH),
                    "cancel " + order.file(),
                    "",
                    isCancelled(order),
                    false);
        }
    }

    private void importOne() throws IOException {
        int amount = 1 + random.nextInt(4);
        int number = 1 + random.nextInt(40);
        String name = "XML24ALTYN" + number + ".xml";
        String time = DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.ROOT).format(FIRST_DAY.plusDays(day)) + " 08:"
                + (10 + sent.size() % 50) + ":00";
        Sample order = Sample.named("XML24ALTYN36.xml")
                .set("NUMBER", String.valueOf(number))
                .set("AMOUNT", amount + ".00")
                .set("DATETIME", time);
        Imported outcome = desk.ledger()
                .importFiles(List.of(new Sample(name, order.text()).saveIn(folder)), Locale.ENGLISH)
                .get(0);
        assertThat(outcome.outcome() == Imported.Outcome.ADDED)
                .as("%s", outcome)
                .isEqualTo(sent.stream().noneMatch(other -> other.file().equals(name)));
        if (outcome.outcome() == Imported.Outcome.ADDED) {
            sent.add(new Sent(name, "money " + amount, day, time));
        }
    }

    private void issue(BatchRequest request, String deed, String time, boolean duplicate, boolean recent)
            throws IOException {
        boolean allowed = random.nextInt(8) == 0;
        Issuing.Step fatal = random.nextInt(5) == 0 ? anyOf(List.of(Issuing.Step.values())) : null;
        IssueOptions options = IssueOptions.DEFAULT.with(Clock.offset(Sample.CLOCK, Duration.ofDays(day)));
        var issuing = new Issuing(
                desk.ledger().file(),
                desk.outbox(),
                allowed ? options.with(IssueOptions.Flag.ALLOW_DUPLICATES) : options,
                step -> {
                    if (step == fatal) {
                        throw new Killed();
                    }
                });
        Result<Batch> result = issuing.preview(request).result();
        boolean recorded;
        try {
            result = issuing.run(request);
            recorded = result.isValid();
        } catch (Killed e) {
            recorded =
                    EnumSet.range(Issuing.Step.COMMITTED, Issuing.Step.MARKED).contains(fatal);
        }
        assertThat(Desk.said(result).stream()
                        .filter(finding -> finding.matches("error .*|.* (DUPLICATE|REPEATED-ORDER)"))
                        .collect(joining(", ")))
                .as("%s at %s on day %d after %s", deed, time, day, sent)
                .isEqualTo(
                        duplicate
                                ? (allowed ? "warning" : "error") + " DUPLICATE"
                                : recent ? "warning REPEATED-ORDER" : "");
        if (recorded) {
            sent.add(new Sent(
                    result.orElseThrow().orders().get(0).file().getFileName().toString(), deed, day, time));
        }
    }

    private <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean isCancelled(Sent order) {
        return sent.stream().anyMatch(other -> other.deed().equals("cancel " + order.file()));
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

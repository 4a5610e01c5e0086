package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.Batch;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LedgerException;
import kz.esep.orders.LogEntry;
import kz.esep.orders.NewAccount;
import kz.esep.orders.OrderState;
import kz.esep.orders.WaitingBatch;
import kz.esep.orders.internal.IssueOptions.Flag;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.OrderIdentity;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads a prepared batch for its approver. A clerk can add rows to the ledger without Esep, so the values come from the
 * bytes, and all else that the rows say is held against them.
 */
final class BatchCheck {
    private static final Pattern WARNING = Pattern.compile("(?s)([A-Z0-9-]+): (.*)");

    private final Database database;
    private final IssueOptions options;
    private final LedgerDetail first;
    private final Format<?> format;
    private final BatchTime now;
    private final EarlierOrders stored;
    private final List<StoredOrder> orders;
    private final List<Finding> findings = new ArrayList<>();

    BatchCheck(Database database, long batch, IssueOptions options) throws IOException {
        this.database = database;
        this.options = options;
        this.first = firstOf(database, batch);
        Format<?> installed = OrderFormats.issuable()
                .find(first.entry().format())
                .orElseThrow(() -> new LedgerException(
                        OrderMessages.get("not-recovered.format", first.entry().format()), null));
        this.now = BatchTime.of(installed.descriptor(), options.in(database));
        this.format = installed.withLocale(options.locale()).withClock(now.clock());
        this.stored = database.orders().of(format.descriptor());
        this.orders = stored.read(database.orders().inBatch(batch));
        for (int place = 1; place <= orders.size(); place++) {
            for (String warning : orders.get(place - 1).warnings()) {
                addMakersWarning(place, warning);
            }
        }
        ended(database, batch, options.language()).ifPresent(findings::add);
    }

    static LedgerDetail firstOf(Database database, long batch) throws LedgerException {
        List<Long> ids = database.orders().inBatch(batch);
        if (ids.isEmpty()) {
            throw new LedgerException(OrderMessages.get("ledger.no-batch", batch), null);
        }
        return database.orders().detail(ids.get(0));
    }

    /** Returns the error that says how a batch has ended, if it has. */
    static Optional<Finding> ended(Database database, long batch, Language language) throws LedgerException {
        return database.log()
                .decisionOn(batch)
                .map(end -> (end.event() == LogEntry.Event.EXPIRED
                                ? OrderMessages.get("expired", batch)
                                : OrderMessages.get(
                                        "not-waiting", batch, end.event().title(), end.who()))
                        .toFinding(Severity.ERROR, language));
    }

    /** Returns the batch with what its maker was told. */
    WaitingBatch asPrepared() throws LedgerException {
        return shown(List.of());
    }

    /** Returns the batch with all that speaks against writing it into a folder now. */
    WaitingBatch against(@Nullable Path folder) throws IOException {
        if (first.state() != OrderState.WAITING) {
            return asPrepared();
        }
        var audit = OutboxAudit.of(database.orders(), folder);
        audit.warnings().forEach(warning -> findings.add(warning.toFinding(Severity.WARNING, options.language())));
        Set<Long> ignored = new HashSet<>();
        orders.forEach(order -> ignored.add(order.entry().id()));
        boolean restored = database.log().restoredSince(first.entry().id());
        if (restored) {
            findings.add(OrderMessages.get("already-out.restored").toFinding(Severity.WARNING, options.language()));
        }
        var repeats = new Repeats(stored, now, Set.of(), ignored);
        var cancellations = new CancellationCheck(stored);
        audit.tell(format.descriptor(), repeats, cancellations);
        for (int place = 1; place <= orders.size(); place++) {
            if (isWhatItsRowSays(place)) {
                checkIfFound(place, restored);
                ignored.addAll(nameTwins(place));
                compare(place, repeats, cancellations);
                String name = orders.get(place - 1).entry().fileName();
                if (folder != null && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    add(place, Severity.ERROR, OrderMessages.get("file-exists", name));
                }
            }
        }
        if (options.has(Flag.STRICT) && !findings.isEmpty() && findings.stream().noneMatch(Finding::isError)) {
            findings.add(OrderMessages.get("strict", findings.size()).toFinding(Severity.ERROR, options.language()));
        }
        return shown(stored.newAccounts(
                orders.stream().map(order -> order.values().fields()).toList()));
    }

    /** Records the approval, which the database refuses to anybody who may not give it. */
    List<StoredOrder> approveInto(Path folder) throws LedgerException {
        database.log()
                .decide(
                        LogEntry.Event.APPROVED,
                        id(),
                        folder.toAbsolutePath().normalize().toString(),
                        now.today());
        for (StoredOrder order : orders) {
            stored.countAlsoOn(now.today(), order);
        }
        return orders;
    }

    private long id() {
        return requireNonNull(first.batch());
    }

    private WaitingBatch shown(List<NewAccount> accounts) throws LedgerException {
        List<Batch.Order> listed = orders.stream()
                .map(order -> new Batch.Order(
                        Path.of(order.entry().fileName()),
                        order.entry().number(),
                        order.values().fields()))
                .toList();
        findings.sort(Comparator.comparingInt(Finding::line));
        return new WaitingBatch(
                id(),
                first.maker(),
                first.entry().day(),
                first.issuedAt(),
                new Batch(format.descriptor(), listed, List.of(), id()),
                findings,
                accounts,
                database.log().decisionOn(id()).orElse(null));
    }

    private boolean isWhatItsRowSays(int place) throws IOException {
        StoredOrder order = orders.get(place - 1);
        List<Finding> found = format.validate(
                        Input.of(database.orders().content(order.entry().id())))
                .findings();
        found.forEach(
                finding -> addUnlessTold(place, finding.rule(), finding.severity(), language -> finding.message()));
        if (found.stream().anyMatch(Finding::isError)) {
            return false;
        }
        Descriptor descriptor = format.descriptor();
        Map<String, String> fields = order.values().fields();
        Series.Place cancelled = Series.cancelledBy(descriptor, fields).orElse(null);
        boolean agrees = order.values().understood()
                && order.place().equals(Series.placeOf(descriptor, fields))
                && order.entry().fileName().equals(descriptor.fileName().fill(name -> fields.getOrDefault(name, "")))
                && order.entry().summary().equals(OrderFields.summary(descriptor.singleFields(), fields))
                && Objects.equals(order.cancels(), cancelled);
        if (!agrees) {
            add(place, Severity.ERROR, OrderMessages.get("not-as-recorded"));
        }
        return agrees;
    }

    private void checkIfFound(int place, boolean restored) throws LedgerException {
        database.log().ofOrder(orders.get(place - 1).entry().id()).stream()
                .filter(line -> line.event() == LogEntry.Event.FOUND)
                .findFirst()
                .ifPresent(line -> add(
                        place,
                        restored ? Severity.ERROR : Severity.WARNING,
                        OrderMessages.get("already-out", line.who())));
    }

    /**
     * Names each order that moves the same and has waited or stood at any time of this one's wait, as when it was sent by
     * hand meanwhile. That is an error unless the maker of the later of the two has allowed it. Returns their ids.
     */
    private List<Long> nameTwins(int place) throws IOException {
        StoredOrder order = orders.get(place - 1);
        Map<String, String> fields = order.values().fields();
        OrderIdentity identity = stored.identity();
        List<Long> named = new ArrayList<>();
        for (StoredOrder twin : stored.read(stored.withKey(identity.sameKey(fields)))) {
            LedgerEntry other = twin.entry();
            boolean meanwhile = twin.state() == OrderState.WAITING
                    || identity.recurs().isEmpty()
                    || !other.day().isBefore(order.entry().day());
            if (meanwhile
                    && !Objects.equals(twin.batch(), order.batch())
                    && twin.state().isLive()
                    && identity.cancelAlike(fields, twin.values().fields())
                    && stored.ledger().cancellationOf(twin.place()).isEmpty()) {
                named.add(other.id());
                boolean told = order.warnings().stream()
                        .anyMatch(line ->
                                line.matches("(DUPLICATE|REPEATED-ORDER): .*") && line.contains(other.fileName()));
                if (!told || twin.approvedOn() != null) {
                    add(
                            place,
                            told || wasTold(other.id() > order.entry().id() ? twin : order, "DUPLICATE")
                                    ? Severity.WARNING
                                    : Severity.ERROR,
                            OrderMessages.get(
                                    "duplicate.twin",
                                    other.fileName(),
                                    other.day(),
                                    twin.state().title()));
                }
            }
        }
        return named;
    }

    private void compare(int place, Repeats repeats, CancellationCheck cancellations) throws IOException {
        Map<String, String> fields = orders.get(place - 1).values().fields();
        cancellations
                .of(fields)
                .ifPresent(doubt -> addUnlessTold(place, doubt.message().rule(), doubt.severity(), doubt.message()));
        for (Repeats.Verdict repeat : repeats.of(fields, place)) {
            if (!wasTold(orders.get(place - 1), repeat.message().rule())) {
                add(place, repeat.refused() ? Severity.ERROR : Severity.WARNING, repeat.message());
            }
        }
    }

    private void addMakersWarning(int place, String line) {
        Matcher warning = WARNING.matcher(line);
        String rule = warning.matches() ? warning.group(1) : "NOTE";
        Phrase words = language -> (warning.matches() ? warning.group(2) : line).replaceAll("[\\p{Cc}\\p{Cf}]", " ");
        add(
                place,
                rule,
                Severity.WARNING,
                rule.equals("DUPLICATE") ? OrderMessages.get("duplicate.allowed", words) : words);
    }

    private static boolean wasTold(StoredOrder order, String rule) {
        return order.warnings().stream().anyMatch(line -> line.startsWith(rule + ": "));
    }

    private void addUnlessTold(int place, String rule, Severity severity, Phrase words) {
        if (severity == Severity.ERROR || !wasTold(orders.get(place - 1), rule)) {
            add(place, rule, severity, words);
        }
    }

    private void add(int place, Severity severity, Message message) {
        add(place, message.rule(), severity, message);
    }

    private void add(int place, String rule, Severity severity, Phrase words) {
        String text = OrderMessages.get("subject", orders.get(place - 1).entry().fileName(), "", words)
                .in(options.language());
        findings.add(new Finding(rule, severity, place, 0, "", null, null, text));
    }
}

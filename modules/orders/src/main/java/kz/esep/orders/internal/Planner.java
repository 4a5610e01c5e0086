package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Rendered;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FileName;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.core.support.FindingIds;
import kz.esep.orders.Batch;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.OrderFindings;
import kz.esep.orders.OrderState;
import kz.esep.orders.internal.IssueOptions.Flag;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.NewOrder;
import kz.esep.orders.internal.ledger.OrderStore;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredOrder;
import org.jspecify.annotations.Nullable;

/** Completes, numbers and checks a batch against the ledger and the output folder. It changes neither. */
final class Planner {
    private final Format<?> format;
    private final Descriptor descriptor;
    private final Numbering numbering;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final OrderStore ledger;
    private final EarlierOrders stored;
    private final @Nullable Path folder;
    private final boolean needsApproval;
    private final IssueOptions options;
    private final BatchTime now;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Series, FreeNumbers> counters = new HashMap<>();
    private final Set<Integer> rowsWithUsedNumbers = new HashSet<>();
    private final Set<String> fileNames = new HashSet<>();

    Planner(Format<?> format, Database database, @Nullable Path folder, IssueOptions options, BatchTime now)
            throws IOException {
        this.format = format.withLocale(options.locale()).withClock(now.clock());
        this.descriptor = format.descriptor();
        this.numbering = requireNonNull(descriptor.numbering());
        this.ledger = database.orders();
        this.needsApproval = database.access().approval();
        this.stored = ledger.of(descriptor);
        this.folder = folder;
        this.options = options;
        this.now = now;
        descriptor.singleFields().forEach(field -> fields.put(field.name(), field));
    }

    BatchPlan plan(BatchRequest request) throws IOException {
        findings.addAll(request.findings());
        var audit = OutboxAudit.of(ledger, folder);
        audit.warnings().forEach(warning -> findings.add(warning.toFinding(Severity.WARNING, options.language())));
        List<IssuedRows.Match> matches =
                options.has(Flag.ONLY_NEW) ? leaveOutIssuedRows(request.proposals()) : List.of();
        List<Batch.LeftOut> leftOut =
                matches.stream().map(IssuedRows.Match::leftOut).toList();
        Set<Integer> rowsLeftOut = leftOut.stream().map(Batch.LeftOut::row).collect(toSet());
        List<Proposal> proposals = request.proposals().stream()
                .filter(proposal -> !rowsLeftOut.contains(proposal.row()))
                .map(Proposal::copy)
                .toList();
        // Given numbers are reserved first, so that no automatic one takes what a later row asks for.
        for (Proposal proposal : proposals) {
            addDefaults(proposal);
            reserveGivenNumber(proposal);
        }
        new TypingSlips(descriptor, ledger, now.today())
                .among(proposals)
                .forEach(slip -> report(slip.order(), Severity.WARNING, slip.message(), slip.field()));
        Set<Long> ofThisTable = leftOut.stream().map(row -> row.earlier().id()).collect(toSet());
        var repeats = new Repeats(stored, now, ofThisTable, Set.of());
        var cancellations = new CancellationCheck(stored);
        var edited = new EditedRows(stored, now.today(), ofThisTable);
        audit.tell(descriptor, repeats, cancellations);
        Map<Integer, NewOrder> orders = new LinkedHashMap<>();
        for (Proposal proposal : proposals) {
            if (!proposal.fields().containsKey(numbering.number())) {
                assignNumber(proposal);
            }
            Rendered file = render(proposal).orElse(null);
            if (file != null) {
                checkFileName(proposal, file.fileName());
                checkDay(proposal, file.fields());
                cancellations
                        .of(file.fields())
                        .ifPresent(doubt -> report(proposal, doubt.severity(), doubt.message(), null));
                List<Repeats.Verdict> repeat = repeats.of(file.fields(), proposal.row());
                repeat.forEach(verdict -> report(proposal, verdict));
                if (repeat.isEmpty() && options.has(Flag.ONLY_NEW)) {
                    edited.originalOf(file.fields())
                            .ifPresent(original -> report(
                                    proposal,
                                    Severity.WARNING,
                                    OrderMessages.get("similar-order.edited", original.fileName(), original.summary()),
                                    null));
                }
                Path target =
                        folder == null || needsApproval ? Path.of(file.fileName()) : folder.resolve(file.fileName());
                orders.put(
                        proposal.row(),
                        new NewOrder(file.fields(), target, file.bytes(), proposal.cancelled() == null));
            }
        }
        findings.sort(Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column));
        refuseIfStrict();
        return new BatchPlan(
                descriptor,
                now,
                withWarnings(orders),
                leftOut,
                List.copyOf(findings),
                audit.foundInPlace(),
                stored.newAccounts(
                        orders.values().stream().map(NewOrder::fields).toList()),
                needsApproval,
                matches.stream()
                        .map(IssuedRows.Match::order)
                        .filter(order -> order.state() == OrderState.WAITING)
                        .map(StoredOrder::batch)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }

    /** The approver and the log are told what the maker was. A warning about no one order goes with the first. */
    private List<NewOrder> withWarnings(Map<Integer, NewOrder> byRow) {
        int first = byRow.keySet().stream().findFirst().orElse(0);
        Map<Integer, List<String>> told = new HashMap<>();
        for (Finding finding : findings) {
            told.computeIfAbsent(byRow.containsKey(finding.line()) ? finding.line() : first, row -> new ArrayList<>())
                    .add(finding.rule() + ": " + finding.message().replaceAll("\\R", " "));
        }
        return byRow.entrySet().stream()
                .map(order -> order.getValue().with(told.getOrDefault(order.getKey(), List.of())))
                .toList();
    }

    /** The warnings from reading such a row are about an order that has long gone out. */
    private List<IssuedRows.Match> leaveOutIssuedRows(List<Proposal> rows) throws IOException {
        List<IssuedRows.Match> matches = new IssuedRows(stored, now).among(rows);
        Set<Integer> issued = matches.stream().map(match -> match.row().row()).collect(toSet());
        findings.removeIf(finding -> !finding.isError() && issued.contains(finding.line()));
        for (IssuedRows.Match match : matches) {
            LedgerEntry order = match.order().entry();
            if (match.order().state() == OrderState.REJECTED) {
                report(
                        match.row(),
                        Severity.WARNING,
                        OrderMessages.get("left-out.rejected", order.fileName(), order.day()),
                        null);
            } else if (!match.sure()) {
                report(
                        match.row(),
                        Severity.WARNING,
                        OrderMessages.get("left-out", order.fileName(), order.day(), numbering.issued()),
                        null);
            }
        }
        return matches;
    }

    private void addDefaults(Proposal proposal) {
        Map<String, String> values = proposal.fields();
        Kind issued = requireNonNull(fields.get(numbering.issued())).type().kind();
        values.putIfAbsent(
                numbering.issued(),
                issued == Kind.DATE
                        ? now.today().toString()
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(now.acting()));
        LocalDate day = dayOf(values);
        for (Field field : fields.values()) {
            if (!field.validity().covers(day)) {
                leaveOutOfACancellation(proposal, field);
            } else if (!proposal.unread().contains(field.name())
                    && (field.validity().required() || OrderFields.hasItsBlock(descriptor, field, values.keySet()))) {
                complete(proposal, field);
            }
        }
    }

    private void complete(Proposal proposal, Field field) {
        if (field.defaultValue() != null) {
            proposal.fields().putIfAbsent(field.name(), field.defaultValue());
        } else if (field.validity().required() && field.type().allowsEmpty()) {
            proposal.fields().putIfAbsent(field.name(), "");
        } else if (field.validity().required()
                && proposal.cancelled() != null
                && !proposal.fields().containsKey(field.name())) {
            report(
                    proposal,
                    Severity.ERROR,
                    OrderMessages.get("cancel-value.missing", field.validity(), field.name()),
                    field.name());
            proposal.unread().add(field.name());
        }
    }

    /** In a table, a value of another day is the user's own, and so an error. */
    private void leaveOutOfACancellation(Proposal proposal, Field field) {
        if (proposal.cancelled() != null && proposal.fields().containsKey(field.name())) {
            report(
                    proposal,
                    Severity.WARNING,
                    OrderMessages.get("cancel-value.dropped", field.validity()),
                    field.name());
            proposal.fields().remove(field.name());
        }
    }

    /** Returns the day by whose rules an order is written. A date that is wrong gets its error later. */
    private LocalDate dayOf(Map<String, String> values) {
        String path = requireNonNullElse(descriptor.date(), "");
        try {
            return values.entrySet().stream()
                    .filter(value -> path.endsWith("/" + value.getKey()))
                    .max(Comparator.comparingInt(value -> value.getKey().length()))
                    .map(value -> LocalDate.from(
                            DateTimeFormatter.ISO_LOCAL_DATE.parse(value.getValue(), new ParsePosition(0))))
                    .orElse(now.today());
        } catch (DateTimeException wrong) {
            return now.today();
        }
    }

    private void reserveGivenNumber(Proposal proposal) throws IOException {
        String number = proposal.fields().get(numbering.number());
        Series series = Series.of(descriptor, proposal.fields());
        if (number != null && !counter(series).take(number.strip())) {
            rowsWithUsedNumbers.add(proposal.row());
            var place = new Series.Place(series, number);
            Optional<LedgerEntry> cancellation = ledger.cancellationOf(place, any -> true);
            Message message = ledger.at(place)
                    .map(used -> OrderMessages.get("number-used", used.fileName(), used.day()))
                    .or(() -> cancellation.map(later -> OrderMessages.get("number-used.cancelled", later.fileName())))
                    .orElse(OrderMessages.get("number-used.twice"));
            report(proposal, Severity.ERROR, message, numbering.number());
        }
    }

    private void assignNumber(Proposal proposal) throws IOException {
        Map<String, String> values = proposal.fields();
        FreeNumbers counter = counter(Series.of(descriptor, values));
        boolean unknownFirm = counter.isUnknown();
        FileName name = descriptor.fileName();
        boolean numberedName = name.fields().contains(numbering.number());
        values.put(
                numbering.number(),
                counter.next(
                        proposal.cancelled(),
                        candidate -> !numberedName
                                || isFree(name.fill(field -> field.equals(numbering.number())
                                        ? candidate
                                        : values.getOrDefault(field, "")))));
        if (unknownFirm && proposal.unread().isEmpty()) {
            report(proposal, Severity.WARNING, OrderMessages.get("first-number"), numbering.number());
        }
    }

    private Optional<Rendered> render(Proposal proposal) {
        Result<Rendered> rendered = format.compose(proposal.fields());
        for (Finding found : rendered.findings()) {
            Finding finding = OrderFields.named(descriptor, found);
            if (finding.rule().equals(FindingIds.ZONE_DATA)) {
                // It is about this machine, and so once about the whole batch.
                Stream.of(finding).filter(once -> !findings.contains(once)).forEach(findings::add);
            } else if (finding.field() == null || !proposal.unread().contains(finding.field())) {
                findings.add(proposal.locate(finding, options.language()));
            }
        }
        return rendered.value().filter(file -> proposal.unread().isEmpty());
    }

    private void checkFileName(Proposal proposal, String name) {
        if (!isFree(name) && !rowsWithUsedNumbers.contains(proposal.row())) {
            report(proposal, Severity.ERROR, OrderMessages.get("file-exists", name), null);
        }
        fileNames.add(name.toUpperCase(Locale.ROOT));
    }

    private void checkDay(Proposal proposal, Map<String, String> order) {
        if (!order.getOrDefault(numbering.issued(), "").startsWith(now.today().toString())) {
            report(proposal, Severity.WARNING, OrderMessages.get("not-today", now.today()), numbering.issued());
        }
    }

    private void report(Proposal proposal, Repeats.Verdict repeat) {
        boolean refused = repeat.refused() && !options.has(Flag.ALLOW_DUPLICATES);
        report(
                proposal,
                refused ? Severity.ERROR : Severity.WARNING,
                refused ? OrderMessages.get("duplicate", repeat.message()) : repeat.message(),
                null);
    }

    private void report(Proposal proposal, Severity severity, Message message, @Nullable String field) {
        findings.add(proposal.finding(
                severity, message, fields.get(field), proposal.fields().get(field), options.language()));
    }

    /** Whoever allows duplicates has already answered the warnings about them. */
    private void refuseIfStrict() {
        long warnings = findings.stream()
                .filter(finding -> !(options.has(Flag.ALLOW_DUPLICATES) && OrderFindings.isAboutARepeat(finding)))
                .count();
        if (options.has(Flag.STRICT) && warnings > 0 && findings.stream().noneMatch(Finding::isError)) {
            findings.add(OrderMessages.get("strict", warnings).toFinding(Severity.ERROR, options.language()));
        }
    }

    private boolean isFree(String name) {
        try {
            return !fileNames.contains(name.toUpperCase(Locale.ROOT))
                    && (folder == null || !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
        } catch (InvalidPathException madeOfAWrongValue) {
            return true;
        }
    }

    private FreeNumbers counter(Series series) throws IOException {
        FreeNumbers counter = counters.get(series);
        if (counter == null) {
            counter = new FreeNumbers(requireNonNull(fields.get(numbering.number())), series, ledger);
            counters.put(series, counter);
        }
        return counter;
    }
}

package kz.esep.orders;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Severity;
import kz.esep.orders.internal.Approving;
import kz.esep.orders.internal.BatchRequest;
import kz.esep.orders.internal.Cancellation;
import kz.esep.orders.internal.IssueOptions;
import kz.esep.orders.internal.IssueOptions.Flag;
import kz.esep.orders.internal.Issuing;
import kz.esep.orders.internal.OrderMessages;
import kz.esep.orders.internal.Proposal;
import kz.esep.orders.internal.Recovering;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.table.TableChoice;
import kz.esep.orders.internal.table.TableReader;
import kz.esep.orders.internal.table.TypedOrder;
import org.jspecify.annotations.Nullable;

/**
 * Numbers orders, records them in a ledger and puts their files into a folder. A batch is all or nothing: if any order
 * is wrong, no file is written and no number is used. No file is ever overwritten. Where the ledger
 * asks for approval, a batch gets no files and {@linkplain Batch#waiting() waits}. Immutable and thread-safe.
 */
public final class Issuer {
    private final Ledger ledger;
    private final @Nullable Path folder;
    private final IssueOptions options;
    private final TableChoice choice;

    private Issuer(Ledger ledger, @Nullable Path folder, IssueOptions options, TableChoice choice) {
        this.choice = choice;
        this.ledger = ledger;
        this.folder = folder;
        this.options = options;
    }

    /** Returns an issuer into a folder, which is created when the first order is. */
    public static Issuer of(Ledger ledger, Path folder) {
        return new Issuer(ledger, folder, IssueOptions.DEFAULT, TableChoice.WHOLE);
    }

    /** Returns an issuer without a folder, for a ledger with approval: it prepares and lists batches, and writes none. */
    public static Issuer of(Ledger ledger) {
        return new Issuer(ledger, null, IssueOptions.DEFAULT, TableChoice.WHOLE);
    }

    /** Returns the batches that wait, to be approved into this issuer's folder, with its day, language and strictness. */
    public Approvals approvals() {
        return new Approvals(new Approving(ledger.place(), folder, options, step -> {}));
    }

    /** Returns this issuer with another clock than the ledger's for the true time. */
    public Issuer withClock(Clock clock) {
        return with(options.with(clock));
    }

    /** Returns an issuer that dates and checks orders as if it were this day. The ledger keeps the true time too. */
    public Issuer actingOn(LocalDate day) {
        return with(options.with(day));
    }

    /** Returns this issuer with findings in the locale's language. */
    public Issuer withLocale(Locale locale) {
        return with(options.with(locale));
    }

    /** Returns an issuer that only warns of an order that repeats another. */
    public Issuer allowingDuplicates() {
        return with(options.with(Flag.ALLOW_DUPLICATES));
    }

    /** Returns an issuer that refuses a batch with a warning, unless that is about a repeat and those are allowed. */
    public Issuer strict() {
        return with(options.with(Flag.STRICT));
    }

    /**
     * Returns an issuer for a table that grows. It leaves out each row that the ledger holds, of any day and also if it
     * was cancelled, and names those in {@link Batch#leftOut()}. The other rows are judged as usual.
     */
    public Issuer onlyNew() {
        return with(options.with(Flag.ONLY_NEW));
    }

    /** Returns an issuer that gives the same results and changes nothing, not even by creating the ledger. */
    public Issuer dryRun() {
        return with(options.with(Flag.DRY_RUN));
    }

    /** Returns an issuer that reads this sheet of a workbook, and not the one visible sheet with orders. */
    public Issuer readingSheet(String name) {
        return new Issuer(ledger, folder, options, new TableChoice(name, choice.ignoredColumns()));
    }

    /** Returns an issuer that skips a table's columns with these headings, in any case. Any other unknown one is an error. */
    public Issuer ignoringColumns(List<String> headings) {
        return new Issuer(ledger, folder, options, new TableChoice(choice.sheet(), List.copyOf(headings)));
    }

    /** Issues one order for each row of an XLSX, XLS, CSV or JSON file. A finding's line and column are the table's. */
    public Result<Batch> create(Format<?> format, Path table) throws IOException {
        return create(format, Input.of(table));
    }

    /** Issues one order for each row of a table; see {@link #create(Format, Path)}. */
    public Result<Batch> create(Format<?> format, Input table) throws IOException {
        return issuing().run(ofTable(format, table));
    }

    /** Like {@link #create(Format, Input)}, but first gives the batch to look at. */
    public Review review(Format<?> format, Input table) throws IOException {
        return new Review(issuing(), ofTable(format, table));
    }

    /**
     * Gives one order to look at, from the values that a person has typed into a form. Each is read as a table's cell is.
     *
     * @param typed texts by the names of {@link Descriptor#singleFields()}
     */
    public Review review(Format<?> format, Map<String, String> typed) throws IOException {
        var findings = new ArrayList<Finding>();
        Proposal order =
                TypedOrder.read(typed, checked(format), options.language(), today(format.descriptor()), findings);
        return new Review(issuing(), new BatchRequest(format, List.of(order), findings));
    }

    /**
     * Issues orders that were built in code. An order without a number or date gets them as a blank cell would; the
     * objects themselves are not changed. A finding's line is the order's place in the list, from 1. One object that
     * stands in the list twice is an error, also if duplicates are allowed.
     */
    public <T> Result<Batch> issue(Format<T> format, List<T> orders) throws IOException {
        checked(format);
        List<Proposal> proposals = IntStream.range(0, orders.size())
                .mapToObj(i -> Proposal.of(i + 1, format.fields(orders.get(i))))
                .toList();
        return issuing().run(new BatchRequest(format, proposals, givenTwice(orders)));
    }

    /** A with method changes its object, so two orders made from one pattern are the last of them, twice. */
    private List<Finding> givenTwice(List<?> orders) {
        IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
        List<Finding> findings = new ArrayList<>();
        for (int place = 1; place <= orders.size(); place++) {
            Integer first = places.putIfAbsent(orders.get(place - 1), place);
            if (first != null) {
                findings.add(OrderMessages.get("same-object", place, first)
                        .toFinding(Severity.ERROR, options.language())
                        .at(place, 0));
            }
        }
        return findings;
    }

    /** Issues the cancellation of an order of any day, under the next free number. Its schema must have {@code e:cancels}. */
    public Result<Batch> cancel(Input order) throws IOException {
        return cancel(order, null, Map.of());
    }

    /** Issues the cancellation of an order of any day, under the given number. */
    public Result<Batch> cancel(Input order, String number) throws IOException {
        return cancel(order, number, Map.of());
    }

    /**
     * Issues the cancellation of an order by today's rules, which may differ from those of the order's day.
     *
     * @param number its number, or null for the next free one
     * @param values texts by XML name, for the fields of {@link #cancellationValues}
     */
    public Result<Batch> cancel(Input order, @Nullable String number, Map<String, String> values) throws IOException {
        return issuing().run(Cancellation.of(order, number, values, options.locale()));
    }

    /**
     * Returns the fields that a person may fill in a cancellation of today, each with the text that it has otherwise.
     *
     * @param order the texts of the order to cancel, by XML name
     * @throws UncheckedIOException if the day must come from a server that cannot be reached
     */
    public Map<Field, String> cancellationValues(Descriptor format, Map<String, String> order) {
        Map<Field, String> values = new LinkedHashMap<>();
        if (format.terms().cancelling() != null) {
            var cancellation = new Cancellation(format);
            Map<String, String> derived = cancellation.derivedFrom(order);
            LocalDate today;
            try {
                today = today(format);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            cancellation
                    .settable()
                    .filter(field -> field.validity().covers(today))
                    .forEach(field -> values.put(
                            field, derived.getOrDefault(field.name(), requireNonNullElse(field.defaultValue(), ""))));
        }
        return values;
    }

    /** Like {@link #cancel(Input, String)}, but first gives the cancellation to look at. A null number is the next free one. */
    public Review reviewCancellation(Input order, @Nullable String number) throws IOException {
        return reviewCancellation(order, number, Map.of());
    }

    /** Like {@link #cancel(Input, String, Map)}, but first gives the cancellation to look at. */
    public Review reviewCancellation(Input order, @Nullable String number, Map<String, String> values)
            throws IOException {
        return new Review(issuing(), Cancellation.of(order, number, values, options.locale()));
    }

    /** Like {@link #reviewCancellation(Input, String, Map)}, for an order of the ledger, also one that it lets become no file. */
    public Review reviewCancellationOf(LedgerEntry order, @Nullable String number, Map<String, String> values)
            throws IOException {
        byte[] content;
        try (Database database = ledger.place().read()) {
            content = database.orders().content(order.id());
        }
        return reviewCancellation(Input.of(content).named(order.fileName()), number, values);
    }

    /**
     * Finishes the orders of stopped runs into this issuer's folder, under the ledger's lock. Any whose file is in place is
     * recorded as written, unless the answer is about no order at all. A file is written only if its order is still unfinished, not cancelled, not issued
     * again since, and fit to send today.
     */
    public Recovery recover(Recovery.Answer answer) throws IOException {
        return new Recovering(ledger.place(), folder, options).run(answer);
    }

    /** Like {@link #recover}, but puts each file where it was to go, since each folder may have its own sending system. */
    public Recovery recoverIntoOwnFolders(Recovery.Answer answer) throws IOException {
        return new Recovering(ledger.place(), null, options).run(answer);
    }

    private Issuer with(IssueOptions other) {
        return new Issuer(ledger, folder, other, choice);
    }

    private BatchRequest ofTable(Format<?> format, Input table) throws IOException {
        var findings = new ArrayList<Finding>();
        List<Proposal> rows = TableReader.read(
                table, choice, checked(format), options.language(), today(format.descriptor()), findings);
        return new BatchRequest(format, rows, findings);
    }

    private static Descriptor checked(Format<?> format) {
        if (format.descriptor().numbering() == null) {
            throw new IllegalArgumentException(format.id() + " is not an order: its schema has no numbering");
        }
        return format.descriptor();
    }

    private LocalDate today(Descriptor format) throws IOException {
        return options.orClockOf(ledger.place()).today(format);
    }

    private Issuing issuing() {
        return new Issuing(ledger.place(), folder, options, step -> {});
    }
}

package kz.esep.orders;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.its.csd.ItsCsd;
import kz.esep.orders.internal.Cancellation;
import kz.esep.orders.internal.IssueOptions;
import kz.esep.orders.internal.Issuing;
import kz.esep.orders.internal.Proposal;
import kz.esep.orders.internal.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * Numbers orders, records them in a ledger and puts their files into a folder. A batch is all or nothing: if any order
 * is wrong, no file is written and no number is used. No file is ever overwritten. Immutable and thread-safe.
 */
public final class Issuer {
    private final Ledger ledger;
    private final Path folder;
    private final IssueOptions options;

    private Issuer(Ledger ledger, Path folder, IssueOptions options) {
        this.ledger = ledger;
        this.folder = folder;
        this.options = options;
    }

    /** Returns an issuer into a folder, which is created when the first order is. */
    public static Issuer of(Ledger ledger, Path folder) {
        return new Issuer(ledger, folder, new IssueOptions(Clock.systemUTC(), Locale.ENGLISH, false, false));
    }

    /** Returns this issuer with another clock for default dates and for what counts as the same day. */
    public Issuer withClock(Clock clock) {
        return new Issuer(
                ledger, folder, new IssueOptions(clock, options.locale(), options.duplicates(), options.dryRun()));
    }

    /** Returns this issuer with findings in the locale's language. */
    public Issuer withLocale(Locale locale) {
        return new Issuer(
                ledger, folder, new IssueOptions(options.clock(), locale, options.duplicates(), options.dryRun()));
    }

    /** Returns an issuer that only warns of an order equal to another of the same day. */
    public Issuer allowingDuplicates() {
        return new Issuer(ledger, folder, new IssueOptions(options.clock(), options.locale(), true, options.dryRun()));
    }

    /** Returns an issuer that gives the same results and changes nothing, not even by creating the ledger. */
    public Issuer dryRun() {
        return new Issuer(
                ledger, folder, new IssueOptions(options.clock(), options.locale(), options.duplicates(), true));
    }

    /** Issues one order for each row of an XLSX, CSV or JSON file. A finding's line and column are the table's. */
    public Result<Batch> create(Format<?> format, Path table) throws IOException {
        return create(format, Input.of(table));
    }

    /** Issues one order for each row of a table; see {@link #create(Format, Path)}. */
    public Result<Batch> create(Format<?> format, Input table) throws IOException {
        var findings = new ArrayList<Finding>();
        return issue(format, TableReader.read(table, checked(format), options.language(), findings), findings);
    }

    /**
     * Issues orders that were built in code. An order without a number or date gets them as a blank cell would; the
     * objects themselves are not changed. A finding's line is the order's place in the list, from 1.
     */
    public <T> Result<Batch> issue(Format<T> format, List<T> orders) throws IOException {
        checked(format);
        List<Proposal> proposals = IntStream.range(0, orders.size())
                .mapToObj(i -> Proposal.of(i + 1, format.fields(orders.get(i))))
                .toList();
        return issue(format, proposals, List.of());
    }

    /** Issues the cancellation of a PP61B order of any day, under the next free number. */
    public Result<Batch> cancel(Input order) throws IOException {
        return cancelAs(order, null);
    }

    /** Issues the cancellation of a PP61B order of any day, under the given number. */
    public Result<Batch> cancel(Input order, String number) throws IOException {
        return cancelAs(order, number);
    }

    private Result<Batch> cancelAs(Input order, @Nullable String number) throws IOException {
        Result<Proposal> cancellation = Cancellation.of(order, number, options.locale());
        if (!cancellation.isValid()) {
            return Result.failure(cancellation.findings());
        }
        return issue(ItsCsd.PP61B, List.of(cancellation.orElseThrow()), cancellation.findings());
    }

    private static Descriptor checked(Format<?> format) {
        if (format.descriptor().numbering() == null) {
            throw new IllegalArgumentException(format.id() + " is not an order: its schema has no numbering");
        }
        return format.descriptor();
    }

    private Result<Batch> issue(Format<?> format, List<Proposal> proposals, List<Finding> earlier) throws IOException {
        return new Issuing(ledger.file(), folder, options, step -> {}).run(format, proposals, earlier);
    }
}

package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Numbering;
import kz.esep.orders.LedgerAccess;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LedgerException;
import kz.esep.orders.LogEntry;
import kz.esep.orders.OrderState;
import kz.esep.orders.internal.OrderFields;
import kz.esep.orders.internal.OrderMessages;
import org.jspecify.annotations.Nullable;

/** The rows of the ledger. Each look-up for issuing goes through an index, so its time does not grow with the ledger. */
public final class OrderStore {

    private static final String ENTRIES = "SELECT " + OrderRows.COLUMNS + " FROM orders ";
    private static final String IN_SERIES = "WHERE format = ? AND issuer_key = ? AND period = ? ";

    private final Database ledger;

    OrderStore(Database ledger) {
        this.ledger = ledger;
    }

    public List<LedgerEntry> all() throws LedgerException {
        return ledger.query(ENTRIES + "ORDER BY id", OrderRows::entry);
    }

    public List<LedgerEntry> unfinished() throws LedgerException {
        return ledger.query(ENTRIES + "WHERE written = 0 AND state = 'issued' ORDER BY id", OrderRows::entry);
    }

    public byte[] content(long id) throws LedgerException {
        return ledger.first("SELECT content FROM orders WHERE id = ?", row -> row.getBytes(1), id)
                .orElseThrow();
    }

    /** Returns the bytes of an order that may become a file, which with approval is no other than an approved or written one. */
    public byte[] clearedContent(LedgerEntry order) throws LedgerException {
        if (!isCleared(order.id())) {
            throw new LedgerException(OrderMessages.get("ledger.unapproved", order.fileName()), null);
        }
        return content(order.id());
    }

    public boolean isCleared(long id) throws LedgerException {
        return ledger.number("SELECT cleared FROM orders WHERE id = ?", id) == 1;
    }

    public OrderState stateOf(long id) throws LedgerException {
        return ledger.first("SELECT state FROM orders WHERE id = ?", OrderRows::state, id)
                .orElseThrow();
    }

    /** Refuses an act that takes for granted that an order has gone out. */
    public void demandIssued(LedgerEntry order) throws LedgerException {
        OrderState state = stateOf(order.id());
        if (!state.wasIssued()) {
            throw new LedgerException(OrderMessages.get("not-issued", order.fileName(), state.title()), null);
        }
    }

    /** Returns the login that has put an order's file out, or was about to. */
    public String writerOf(long id) throws LedgerException {
        return ledger.first(
                        "SELECT coalesce((SELECT who FROM log WHERE log.batch = orders.batch AND order_id IS NULL), maker) FROM orders WHERE id = ?",
                        row -> row.getString(1),
                        id)
                .orElseThrow();
    }

    public Optional<LedgerEntry> at(Series.Place place) throws LedgerException {
        return inSeries(
                ENTRIES + "INDEXED BY numbers " + IN_SERIES + "AND upper(number) = ?",
                OrderRows::entry,
                place.series(),
                place.number());
    }

    /** Returns the order that has cancelled one, which itself need not be in the ledger. */
    public Optional<LedgerEntry> cancellationOf(Series.Place place) throws LedgerException {
        return cancellationOf(place, OrderState::stands);
    }

    /** Returns the latest cancellation of an order that is in one of some states. */
    public Optional<LedgerEntry> cancellationOf(Series.Place place, Predicate<OrderState> states)
            throws LedgerException {
        Series series = place.series();
        return ledger
                .query(
                        ENTRIES
                                + "INDEXED BY cancellations WHERE format = ? AND issuer_key = ? AND cancels_period = ? AND cancels_number = ? AND "
                                + OrderRows.inState(states),
                        OrderRows::entry,
                        series.format(),
                        series.issuer(),
                        series.period(),
                        place.number())
                .stream()
                .max(Comparator.comparingLong(LedgerEntry::id));
    }

    /** Returns the number from which a series goes on: its highest whole one, or its latest that ends in a digit. */
    public Optional<String> leading(Series series, boolean whole) throws LedgerException {
        String order = whole
                ? "INDEXED BY highest " + IN_SERIES
                        + "AND leads = 1 AND rtrim(number, '0123456789') = '' ORDER BY length(number) DESC, number DESC"
                : "INDEXED BY latest " + IN_SERIES
                        + "AND leads = 1 AND rtrim(number, '0123456789') <> number ORDER BY day DESC, id DESC";
        return inSeries("SELECT number FROM orders " + order, row -> row.getString(1), series);
    }

    /** Returns the codes of the firms that have orders of a format, in capitals. Each costs one step through an index. */
    public List<String> issuers(String format) throws LedgerException {
        return ledger.query(
                "WITH RECURSIVE firm (code) AS (SELECT min(issuer_key) FROM orders WHERE format = ? UNION ALL"
                        + " SELECT (SELECT min(issuer_key) FROM orders WHERE format = ? AND issuer_key > code) FROM firm WHERE code IS NOT NULL)"
                        + " SELECT code FROM firm WHERE code IS NOT NULL",
                row -> row.getString(1),
                format,
                format);
    }

    /** Returns the names of the files that were put into a folder, or imported from it. This reads all rows. */
    public List<String> fileNamesIn(Path folder) throws LedgerException {
        return ledger.query(
                "SELECT file_name FROM orders WHERE folder = ? AND " + OrderRows.inState(OrderState::wasIssued),
                row -> row.getString(1),
                folder.toAbsolutePath().normalize().toString());
    }

    /** Returns what tells the run that issued an order from all others: its true time. */
    public String runOf(long id) throws LedgerException {
        return ledger.first("SELECT issued_at FROM orders WHERE id = ?", row -> row.getString(1), id)
                .orElseThrow();
    }

    public Optional<LedgerEntry> lastWrittenIn(String run) throws LedgerException {
        return ledger.first(ENTRIES + "WHERE issued_at = ? AND written = 1 ORDER BY id DESC", OrderRows::entry, run);
    }

    /** Returns the ids of the orders that a series got on a day, apart from cancellations. */
    public List<Long> issuedOn(LocalDate day, Series series) throws LedgerException {
        return ledger.query(
                "SELECT id FROM orders INDEXED BY latest " + IN_SERIES + "AND leads = 1 AND day = ? AND "
                        + OrderRows.inState(OrderState::isLive),
                row -> row.getLong(1),
                series.format(),
                series.issuer(),
                series.period(),
                day.toString());
    }

    public boolean isWritten(long id) throws LedgerException {
        return ledger.first("SELECT written FROM orders WHERE id = ?", row -> row.getBoolean(1), id)
                .orElseThrow();
    }

    /** Returns the orders of one format, to compare new ones with. */
    public EarlierOrders of(Descriptor format) {
        return new EarlierOrders(this, new RepeatIndex(ledger, format));
    }

    /** Returns the first order of each batch that waits, oldest first. */
    public List<LedgerDetail> waiting() throws LedgerException {
        List<LedgerDetail> firsts = new ArrayList<>();
        for (long id : ledger.query(
                "SELECT min(id) FROM orders WHERE state = 'waiting' GROUP BY batch ORDER BY 1",
                row -> row.getLong(1))) {
            firsts.add(detail(id));
        }
        return firsts;
    }

    List<Long> waitingIds() throws LedgerException {
        return ledger.query("SELECT id FROM orders WHERE state = 'waiting'", row -> row.getLong(1));
    }

    public LedgerDetail detail(long id) throws LedgerException {
        return ledger.search().withId(id).details().get(0);
    }

    public List<Long> inBatch(long batch) throws LedgerException {
        return ledger.query("SELECT id FROM orders WHERE batch = ? ORDER BY id", row -> row.getLong(1), batch);
    }

    /** Returns the note with which an order last came into a state, or the empty text. */
    public String reasonFor(long id, OrderState state) throws LedgerException {
        return ledger.log().ofOrder(id).stream()
                .filter(line -> line.event().word().equals(state.word()))
                .map(LogEntry::note)
                .reduce("", (earlier, later) -> later);
    }

    /** Returns the ids of a format's latest orders that are live and no cancellations, newest first. */
    public List<Long> latest(String format, int most) throws LedgerException {
        return ledger.query(
                "SELECT id FROM orders INDEXED BY formats WHERE format = ? AND cancels_number IS NULL AND "
                        + OrderRows.inState(OrderState::isLive) + " ORDER BY id DESC LIMIT " + most,
                row -> row.getLong(1),
                format);
    }

    /**
     * Records orders. Unless they were imported, they are not yet written, and with approval they wait as one batch.
     *
     * @param day the day that the run acts on
     * @param issuedAt the true time of issue
     */
    public List<Long> insert(
            Descriptor format, List<NewOrder> orders, LocalDate day, Instant issuedAt, @Nullable Instant importedAt)
            throws LedgerException {
        String sql =
                "INSERT INTO orders (format, issuer, issuer_key, period, number, day, issued_at, summary, folder, file_name, content, leads,"
                        + " imported_at, written, cancels_period, cancels_number, maker, batch, state, cleared, warnings) VALUES (?"
                        + ", ?".repeat(20) + ") RETURNING id";
        Numbering numbering = requireNonNull(format.numbering());
        LedgerAccess access = ledger.access();
        Long batch =
                access.approval() && importedAt == null ? ledger.number("SELECT max(batch) FROM orders") + 1 : null;
        var index = new RepeatIndex(ledger, format);
        List<Field> fields = format.singleFields();
        List<LocalDate> days = List.of(day, LocalDate.ofInstant(issuedAt, ZoneId.of(format.zone())));
        List<Long> ids = new ArrayList<>();
        for (NewOrder order : orders) {
            Series series = Series.of(format, order.fields());
            Series.Place cancelled = Series.cancelledBy(format, order.fields()).orElse(null);
            long id = ledger.number(
                    sql,
                    series.format(),
                    order.fields().get(numbering.issuer()),
                    series.issuer(),
                    series.period(),
                    order.fields().get(numbering.number()),
                    day.toString(),
                    issuedAt.toString(),
                    OrderFields.summary(fields, order.fields()),
                    batch != null
                            ? ""
                            : String.valueOf(
                                    order.file().toAbsolutePath().normalize().getParent()),
                    String.valueOf(order.file().getFileName()),
                    order.content(),
                    order.leads() ? 1 : 0,
                    Objects.toString(importedAt, null),
                    importedAt == null ? 0 : 1,
                    cancelled == null ? null : cancelled.series().period(),
                    cancelled == null ? null : cancelled.number(),
                    access.login(),
                    batch,
                    (batch == null ? OrderState.ISSUED : OrderState.WAITING).word(),
                    access.approval() ? 0 : 1,
                    String.join("\n", order.warnings()));
            index.add(id, new StoredValues(order.fields(), true), days);
            ids.add(id);
        }
        index.reached(ids);
        return ids;
    }

    /** Records that files are out, by one of the two events that say so. One that is known to be out gets no second line. */
    public void markWritten(List<Long> ids, LogEntry.Event event) throws LedgerException {
        for (long id : ids) {
            if (!isWritten(id)) {
                ledger.log().add(event, id, "");
            }
        }
    }

    StoredOrder byId(long id, StoredValues.Reader reader, Descriptor format) throws LedgerException {
        return ledger.first(
                        "SELECT " + OrderRows.COLUMNS
                                + ", issuer_key, period, issued_at, content, state, batch, approved_on, cancels_period, cancels_number, warnings FROM orders WHERE id = ?",
                        row -> new StoredOrder(
                                OrderRows.entry(row),
                                OrderRows.place(row),
                                LocalDate.ofInstant(
                                        Instant.parse(row.getString("issued_at")), ZoneId.of(format.zone())),
                                reader.read(row.getBytes("content")),
                                OrderRows.state(row),
                                OrderRows.optionalId(row, "batch"),
                                OrderRows.approvedOn(row),
                                OrderRows.cancelled(row),
                                row.getString("warnings").lines().toList()),
                        id)
                .orElseThrow();
    }

    private <T> Optional<T> inSeries(String sql, Database.Column<T> column, Series series, String... more)
            throws LedgerException {
        return ledger.first(
                sql,
                column,
                Stream.concat(Stream.of(series.format(), series.issuer(), series.period()), Stream.of(more))
                        .toArray());
    }
}

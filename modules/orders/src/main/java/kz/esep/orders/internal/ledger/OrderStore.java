package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Numbering;
import kz.esep.core.support.XmlValues;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LedgerException;
import kz.esep.orders.internal.OrderFields;
import org.jspecify.annotations.Nullable;

/** The rows of the ledger. Each look-up for issuing goes through an index, so its time does not grow with the ledger. */
public final class OrderStore {
    private static final String COLUMNS = "id, format, issuer, number, day, folder, file_name, summary, written";
    private static final String ENTRIES = "SELECT " + COLUMNS + " FROM orders ";
    private static final String IN_SERIES = "WHERE format = ? AND issuer_key = ? AND period = ? ";

    private final Database ledger;

    OrderStore(Database ledger) {
        this.ledger = ledger;
    }

    public List<LedgerEntry> all() throws LedgerException {
        return ledger.query(ENTRIES + "ORDER BY id", OrderStore::entry);
    }

    public List<LedgerEntry> unfinished() throws LedgerException {
        return ledger.query(ENTRIES + "WHERE written = 0 ORDER BY id", OrderStore::entry);
    }

    public byte[] content(long id) throws LedgerException {
        return ledger.first("SELECT content FROM orders WHERE id = ?", row -> row.getBytes(1), id)
                .orElseThrow();
    }

    /** Returns the orders of a day and a format that hold a text. Each of those may be null for any. */
    public List<LedgerDetail> details(@Nullable LocalDate day, @Nullable String format, @Nullable String text)
            throws LedgerException {
        String sql = "SELECT " + COLUMNS
                + ", issued_at, imported_at, cancels_number, CASE WHEN ?3 THEN content END AS content, (SELECT number FROM orders AS later"
                + " WHERE later.format = orders.format AND later.issuer_key = orders.issuer_key AND later.cancels_period = orders.period"
                + " AND later.cancels_number = orders.number) AS cancelled_by"
                + " FROM orders WHERE (?1 IS NULL OR day = ?1) AND (?2 IS NULL OR format = ?2 COLLATE NOCASE) ORDER BY id";
        return ledger
                .query(
                        sql,
                        row -> text == null || holds(row, text)
                                ? Optional.of(detail(row))
                                : Optional.<LedgerDetail>empty(),
                        Objects.toString(day, null),
                        format,
                        text != null)
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    public Optional<LedgerEntry> at(Series.Place place) throws LedgerException {
        return inSeries(ENTRIES + IN_SERIES + "AND number = ?", OrderStore::entry, place.series(), place.number());
    }

    /** Returns the order that cancels one, which itself need not be in the ledger. */
    public Optional<LedgerEntry> cancellationOf(Series.Place place) throws LedgerException {
        return inSeries(
                ENTRIES
                        + "INDEXED BY cancellations WHERE format = ? AND issuer_key = ? AND cancels_period = ? AND cancels_number = ?",
                OrderStore::entry,
                place.series(),
                place.number());
    }

    /** Returns the number from which a series goes on: its highest whole one, or its latest that ends in a digit. */
    public Optional<String> leading(Series series, boolean whole) throws LedgerException {
        String order = whole
                ? "INDEXED BY highest " + IN_SERIES
                        + "AND leads = 1 AND number NOT GLOB '*[^0-9]*' ORDER BY length(number) DESC, number DESC"
                : "INDEXED BY latest " + IN_SERIES
                        + "AND leads = 1 AND number GLOB '*[0-9]' ORDER BY day DESC, id DESC";
        return inSeries("SELECT number FROM orders " + order, row -> row.getString(1), series);
    }

    /** Returns the codes of the firms that have orders of a format, in capitals. Each costs one step through an index. */
    public List<String> issuers(String format) throws LedgerException {
        return ledger.query(
                "WITH RECURSIVE firm (code) AS (SELECT min(issuer_key) FROM orders WHERE format = ?1 UNION ALL"
                        + " SELECT (SELECT min(issuer_key) FROM orders WHERE format = ?1 AND issuer_key > code) FROM firm WHERE code IS NOT NULL)"
                        + " SELECT code FROM firm WHERE code IS NOT NULL",
                row -> row.getString(1),
                format);
    }

    /** Returns the names of the files that were put into a folder, or imported from it. This reads all rows. */
    public List<String> fileNamesIn(Path folder) throws LedgerException {
        return ledger.query(
                "SELECT file_name FROM orders WHERE folder = ?",
                row -> row.getString(1),
                folder.toAbsolutePath().normalize().toString());
    }

    /** Returns what tells the run that issued an order from all others: its true time. */
    public String runOf(long id) throws LedgerException {
        return ledger.first("SELECT issued_at FROM orders WHERE id = ?", row -> row.getString(1), id)
                .orElseThrow();
    }

    public Optional<LedgerEntry> lastWrittenIn(String run) throws LedgerException {
        return ledger.first(ENTRIES + "WHERE issued_at = ? AND written = 1 ORDER BY id DESC", OrderStore::entry, run);
    }

    /** Returns the ids of the orders that a series got on a day, apart from cancellations. */
    public List<Long> issuedOn(LocalDate day, Series series) throws LedgerException {
        return ledger.query(
                "SELECT id FROM orders INDEXED BY latest " + IN_SERIES + "AND leads = 1 AND day = ?",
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

    /**
     * Records orders, as not yet written unless they were imported.
     *
     * @param day the day that the run acts on
     * @param issuedAt the true time of issue
     */
    public List<Long> insert(
            Descriptor format, List<NewOrder> orders, LocalDate day, Instant issuedAt, @Nullable Instant importedAt)
            throws LedgerException {
        String sql =
                "INSERT INTO orders (format, issuer, issuer_key, period, number, day, issued_at, summary, folder, file_name, content, leads, imported_at, written)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id";
        Numbering numbering = requireNonNull(format.numbering());
        var index = new RepeatIndex(ledger, format);
        List<Field> fields = format.singleFields();
        List<LocalDate> days = List.of(day, LocalDate.ofInstant(issuedAt, ZoneId.of(format.zone())));
        List<Long> ids = new ArrayList<>();
        for (NewOrder order : orders) {
            Series series = Series.of(format, order.fields());
            Path file = order.file().toAbsolutePath().normalize();
            long id = ledger.query(
                            sql,
                            row -> row.getLong(1),
                            series.format(),
                            order.fields().get(numbering.issuer()),
                            series.issuer(),
                            series.period(),
                            order.fields().get(numbering.number()),
                            day.toString(),
                            issuedAt.toString(),
                            OrderFields.summary(fields, order.fields()),
                            String.valueOf(file.getParent()),
                            String.valueOf(file.getFileName()),
                            order.content(),
                            order.leads(),
                            Objects.toString(importedAt, null),
                            importedAt != null)
                    .get(0);
            index.add(id, new StoredValues(order.fields(), true), days);
            ids.add(id);
        }
        return ids;
    }

    public void markWritten(List<Long> ids) throws LedgerException {
        for (long id : ids) {
            ledger.update("UPDATE orders SET written = 1 WHERE id = ?", id);
        }
    }

    StoredOrder byId(long id, StoredValues.Reader reader, Descriptor format) throws LedgerException {
        return ledger.first(
                        "SELECT " + COLUMNS + ", issuer_key, period, issued_at, content FROM orders WHERE id = ?",
                        row -> new StoredOrder(
                                entry(row),
                                place(row),
                                LocalDate.ofInstant(
                                        Instant.parse(row.getString("issued_at")), ZoneId.of(format.zone())),
                                reader.read(row.getBytes("content"))),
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

    private static boolean holds(ResultSet row, String text) throws SQLException, IOException {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return Stream.concat(
                        Stream.of(row.getString("file_name"), row.getString("summary")),
                        XmlValues.of(row.getBytes("content")).values().stream())
                .anyMatch(value -> value.toLowerCase(Locale.ROOT).contains(wanted));
    }

    private static LedgerDetail detail(ResultSet row) throws SQLException {
        return new LedgerDetail(
                entry(row),
                Instant.parse(row.getString("issued_at")),
                row.getString("imported_at") != null,
                row.getString("cancels_number"),
                row.getString("cancelled_by"));
    }

    private static Series.Place place(ResultSet row) throws SQLException {
        return new Series.Place(
                new Series(row.getString("format"), row.getString("issuer_key"), row.getString("period")),
                row.getString("number"));
    }

    private static LedgerEntry entry(ResultSet row) throws SQLException {
        return new LedgerEntry(
                row.getLong("id"),
                row.getString("format"),
                row.getString("issuer"),
                row.getString("number"),
                LocalDate.parse(row.getString("day")),
                Path.of(row.getString("folder"), row.getString("file_name")),
                row.getString("summary"),
                row.getBoolean("written"));
    }
}

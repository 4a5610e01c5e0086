package kz.esep.orders.internal.ledger;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import kz.esep.core.support.XmlValues;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerException;
import kz.esep.orders.OrderState;
import org.jspecify.annotations.Nullable;

/** Lists orders for people to read. */
public final class OrderSearch {
    /** Orders are read this many at a time, since PostgreSQL's driver holds a whole answer in memory. */
    private static final int PAGE = 5000;

    private static final String DAY_OUT = "coalesce(approved_on, day)";

    /** Takes each order that was found, with its bytes if they were asked for. */
    public interface Reader<T> {
        T read(LedgerDetail order, byte[] content) throws IOException;
    }

    private final Database ledger;
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> arguments = new ArrayList<>();
    private @Nullable String text;

    OrderSearch(Database ledger) {
        this.ledger = ledger;
    }

    public OrderSearch withId(long id) {
        return where("id = ?", id);
    }

    /** An approved order counts on the day of its approval. */
    public OrderSearch between(@Nullable LocalDate first, @Nullable LocalDate last) {
        return where(DAY_OUT + " >= ?", Objects.toString(first, null))
                .where(DAY_OUT + " <= ?", Objects.toString(last, null));
    }

    public OrderSearch ofFormat(@Nullable String format) {
        return where("upper(format) = upper(?)", format);
    }

    /** Case does not matter, nor do the spaces with which people group an IBAN or an amount. */
    public OrderSearch holding(@Nullable String part) {
        text = part == null ? null : plain(part);
        return this;
    }

    public List<LedgerDetail> details() throws LedgerException {
        return list(text != null, (order, content) -> order);
    }

    public <T> List<T> read(Reader<T> reader) throws LedgerException {
        return list(true, reader);
    }

    private <T> List<T> list(boolean withContent, Reader<T> reader) throws LedgerException {
        String sql = "SELECT " + OrderRows.COLUMNS
                + ", issued_at, imported_at, cancels_number, state, maker, batch, approved_on, ("
                + OrderRows.cancellations(OrderState::stands) + " LIMIT 1) AS cancelled_by"
                + (withContent ? ", content" : "") + " FROM orders WHERE "
                + conditions.stream().map(condition -> condition + " AND ").collect(joining())
                + "id > ? ORDER BY id LIMIT " + PAGE;
        List<T> found = new ArrayList<>();
        List<Long> page = List.of(0L);
        do {
            page = ledger.query(
                    sql,
                    row -> {
                        byte[] content = withContent ? row.getBytes("content") : new byte[0];
                        if (holdsText(row, content)) {
                            found.add(reader.read(detail(row), content));
                        }
                        return row.getLong("id");
                    },
                    Stream.concat(arguments.stream(), Stream.of(page.get(page.size() - 1)))
                            .toArray());
        } while (page.size() == PAGE);
        return found;
    }

    private OrderSearch where(String condition, @Nullable Object argument) {
        if (argument != null) {
            conditions.add(condition);
            arguments.add(argument);
        }
        return this;
    }

    private boolean holdsText(ResultSet row, byte[] content) throws SQLException, IOException {
        String wanted = text;
        return wanted == null
                || Stream.concat(
                                Stream.of(row.getString("file_name"), row.getString("summary")),
                                XmlValues.of(content).values().stream())
                        .anyMatch(value -> plain(value).contains(wanted));
    }

    private static String plain(String value) {
        return value.replaceAll("[\\h\\s]", "").toLowerCase(Locale.ROOT);
    }

    private static LedgerDetail detail(ResultSet row) throws SQLException {
        return new LedgerDetail(
                OrderRows.entry(row),
                Instant.parse(row.getString("issued_at")),
                row.getString("imported_at") != null,
                row.getString("cancels_number"),
                row.getString("cancelled_by"),
                OrderRows.state(row),
                row.getString("maker"),
                OrderRows.optionalId(row, "batch"),
                OrderRows.approvedOn(row));
    }
}

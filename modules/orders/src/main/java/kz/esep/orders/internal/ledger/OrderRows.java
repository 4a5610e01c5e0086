package kz.esep.orders.internal.ledger;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.OrderState;
import org.jspecify.annotations.Nullable;

/** Reads the rows of the table of orders. */
final class OrderRows {
    /** The columns of a {@link LedgerEntry}. */
    static final String COLUMNS =
            "id, format, issuer, number, coalesce(approved_on, day) AS day, folder, file_name, summary, written";

    private OrderRows() {}

    static LedgerEntry entry(ResultSet row) throws SQLException {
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

    static Series.Place place(ResultSet row) throws SQLException {
        return new Series.Place(
                new Series(row.getString("format"), row.getString("issuer_key"), row.getString("period")),
                row.getString("number"));
    }

    static Series.@Nullable Place cancelled(ResultSet row) throws SQLException {
        String number = row.getString("cancels_number");
        return number == null
                ? null
                : new Series.Place(
                        new Series(
                                row.getString("format"), row.getString("issuer_key"), row.getString("cancels_period")),
                        number);
    }

    static OrderState state(ResultSet row) throws SQLException {
        return constant(OrderState.class, row.getString("state"));
    }

    static @Nullable LocalDate approvedOn(ResultSet row) throws SQLException {
        String day = row.getString("approved_on");
        return day == null ? null : LocalDate.parse(day);
    }

    static @Nullable Long optionalId(ResultSet row, String column) throws SQLException {
        long id = row.getLong(column);
        return row.wasNull() ? null : id;
    }

    static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Returns the condition that an order is in one of some states. */
    static String inState(Predicate<OrderState> wanted) {
        return Stream.of(OrderState.values())
                .filter(wanted)
                .map(OrderState::word)
                .collect(joining("', '", "state IN ('", "')"));
    }

    /** Returns the query for the numbers of the cancellations, in some states, of the row of {@code orders}. */
    static String cancellations(Predicate<OrderState> wanted) {
        return "SELECT later.number FROM orders AS later INDEXED BY cancellations WHERE later.format = orders.format"
                + " AND later.issuer_key = orders.issuer_key AND later.cancels_period = orders.period"
                + " AND later.cancels_number = upper(orders.number) AND later." + inState(wanted);
    }
}

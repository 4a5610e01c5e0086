package kz.esep.orders.internal.ledger;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LedgerException;
import kz.esep.orders.LogEntry;
import kz.esep.orders.OrderState;
import kz.esep.orders.internal.OrderMessages;
import org.jspecify.annotations.Nullable;

/** Adds the orders and the log of one ledger to another, as they are. What is there already is not added twice. */
final class Transfer {
    /** All columns but the two ids, which may be taken in the target. */
    private static final List<String> COLUMNS = List.of(
            ("format issuer issuer_key period number day issued_at summary folder file_name content written imported_at"
                            + " leads cancels_period cancels_number maker state cleared approved_on warnings")
                    .split(" ", -1));

    private static final String LISTED = String.join(", ", COLUMNS);

    private final Database source;
    private final Database target;
    private final Map<Long, Long> orderIds = new HashMap<>();
    private final Map<Long, Long> batchIds = new HashMap<>();
    private final Set<Long> knownBatches = new HashSet<>();
    private long lastOrder;
    private long lastBatch;
    private int added;

    Transfer(Database source, Database target) {
        this.source = source;
        this.target = target;
    }

    /** Returns how many orders were new. A number that stands for two different orders refuses all. */
    int run() throws IOException {
        lastOrder = target.number("SELECT max(id) FROM orders");
        lastBatch = target.number("SELECT max(batch) FROM orders");
        boolean empty = lastOrder == 0;
        target.withoutTriggers(() -> {
            for (long id : source.query("SELECT id FROM orders ORDER BY id", row -> row.getLong(1))) {
                source.query("SELECT id, batch, " + LISTED + " FROM orders WHERE id = ?", row -> copy(row, empty), id);
            }
            copyLog();
        });
        return added;
    }

    private boolean copy(ResultSet order, boolean empty) throws SQLException, IOException {
        long id = order.getLong("id");
        Long batch = OrderRows.optionalId(order, "batch");
        LedgerEntry known =
                empty ? null : target.orders().at(OrderRows.place(order)).orElse(null);
        if (known != null) {
            merge(order, known);
            orderIds.put(id, known.id());
            Stream.ofNullable(batch).forEach(knownBatches::add);
            return false;
        }
        lastOrder = Math.max(id, lastOrder + 1);
        orderIds.put(id, lastOrder);
        if (batch != null && !batchIds.containsKey(batch)) {
            lastBatch = Math.max(batch, lastBatch + 1);
            batchIds.put(batch, lastBatch);
        }
        List<@Nullable Object> values = new ArrayList<>(Arrays.asList(lastOrder, batchIds.get(batch)));
        for (String column : COLUMNS) {
            values.add(order.getObject(column));
        }
        target.update(
                "INSERT INTO orders (id, batch, " + LISTED + ") VALUES (?, ?" + ", ?".repeat(COLUMNS.size()) + ")",
                values.toArray());
        added++;
        return true;
    }

    /** Both ledgers hold the order, and one may know more of its life. Only an approval lets an order out. */
    private void merge(ResultSet order, LedgerEntry known) throws SQLException, IOException {
        OrderState theirs = OrderRows.state(order);
        OrderState ours = target.orders().stateOf(known.id());
        if (!Arrays.equals(order.getBytes("content"), target.orders().content(known.id()))
                || (theirs.wasIssued() && !ours.wasIssued())) {
            throw new LedgerException(
                    OrderMessages.get(
                            "ledger.conflict",
                            known.number(),
                            order.getString("file_name"),
                            order.getString("day"),
                            order.getString("summary"),
                            known.day(),
                            known.summary()),
                    null);
        } else if (ours == OrderState.ISSUED && theirs.wasIssued() && order.getBoolean("written")) {
            target.update("UPDATE orders SET written = 1, state = ? WHERE id = ?", theirs.word(), known.id());
        }
    }

    private void copyLog() throws LedgerException {
        Set<List<?>> held = new HashSet<>();
        target.log().all().forEach(line -> held.add(identity(line)));
        long last = target.number("SELECT max(id) FROM log");
        for (LogEntry line : source.log().all()) {
            if (!held.contains(identity(line)) && !knownBatches.contains(line.batch())) {
                target.update(
                        "INSERT INTO log (id, at, who, event, order_id, batch, subject, note) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        ++last,
                        line.at().toString(),
                        line.who(),
                        line.event().word(),
                        orderIds.get(line.order()),
                        batchIds.get(line.batch()),
                        line.subject(),
                        line.note());
            }
        }
    }

    private static List<?> identity(LogEntry line) {
        return List.of(line.at(), line.who(), line.event(), line.subject());
    }
}

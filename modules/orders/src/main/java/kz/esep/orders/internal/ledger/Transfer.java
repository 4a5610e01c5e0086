package kz.esep.orders.internal.ledger;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kz.esep.core.model.Phrase;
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
    private final List<Phrase> conflicts = new ArrayList<>();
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
            if (!conflicts.isEmpty()) {
                List<Phrase> all = List.copyOf(conflicts);
                throw new LedgerException(
                        OrderMessages.get("ledger.conflict", (Phrase) language -> all.stream()
                                .map(each -> "\n" + each.in(language))
                                .collect(joining())),
                        null);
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
            Long ours = target.orders().detail(known.id()).batch();
            if (batch != null && ours != null) {
                batchIds.put(batch, ours);
            }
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

    /** Both ledgers hold the order, and the one that knows more of its life is right. Only an approval lets a waiting one out. */
    private void merge(ResultSet order, LedgerEntry known) throws SQLException, IOException {
        OrderState theirs = OrderRows.state(order);
        OrderState ours = target.orders().stateOf(known.id());
        String approvedOn = order.getString("approved_on");
        if (!Arrays.equals(order.getBytes("content"), target.orders().content(known.id()))
                || (theirs.wasIssued() && !ours.wasIssued() && OrderRows.optionalId(order, "batch") == null)) {
            conflicts.add(OrderMessages.get(
                    "ledger.conflict.each",
                    known.number(),
                    order.getString("day"),
                    order.getString("summary"),
                    theirs.title(),
                    known.day(),
                    known.summary(),
                    ours.title()));
            return;
        }
        if (approvedOn != null) {
            target.update(
                    "UPDATE orders SET approved_on = ?, cleared = 1, folder = ? WHERE id = ? AND approved_on IS NULL AND batch IS NOT NULL",
                    approvedOn,
                    order.getString("folder"),
                    known.id());
        }
        boolean later = theirs != ours
                && (stage(theirs) != stage(ours)
                        ? stage(theirs) > stage(ours)
                        : reached(source, order.getLong("id"), theirs).isAfter(reached(target, known.id(), ours)));
        target.update(
                "UPDATE orders SET state = ?, written = ? WHERE id = ?",
                (later ? theirs : ours).word(),
                order.getBoolean("written") || known.written() ? 1 : 0,
                known.id());
    }

    /** An order never goes back from one of these stages to an earlier one. */
    private static int stage(OrderState state) {
        return switch (state) {
            case WAITING -> 0;
            case REJECTED_BY_APPROVER, WITHDRAWN, EXPIRED -> 1;
            case ISSUED -> 2;
            case SENT, ACCEPTED, REJECTED -> 3;
        };
    }

    private static Instant reached(Database ledger, long order, OrderState state) throws LedgerException {
        return ledger.log().ofOrder(order).stream()
                .filter(line -> line.event().word().equals(state.word()))
                .map(LogEntry::at)
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
    }

    private void copyLog() throws LedgerException {
        Set<List<?>> held = new HashSet<>();
        target.log().all().forEach(line -> held.add(identity(line)));
        long last = target.number("SELECT max(id) FROM log");
        for (LogEntry line : source.log().all()) {
            if (!held.contains(identity(line))) {
                Long order = orderIds.get(line.order());
                Long batch = batchIds.get(line.batch());
                // A batch has one decision. Another, from a history that has parted from this one, goes with its first
                // order.
                if (order == null
                        && batch != null
                        && target.log().decisionOn(batch).isPresent()) {
                    order = target.orders().inBatch(batch).get(0);
                }
                target.update(
                        "INSERT INTO log (id, at, who, event, order_id, batch, subject, note) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        ++last,
                        line.at().toString(),
                        line.who(),
                        line.event().word(),
                        order,
                        batch,
                        line.subject(),
                        line.note());
            }
        }
    }

    private static List<?> identity(LogEntry line) {
        return List.of(line.at(), line.who(), line.event(), line.subject());
    }
}

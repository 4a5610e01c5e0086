package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.model.Numbering;
import kz.esep.orders.Batch;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.OrderIdentity;
import kz.esep.orders.internal.ledger.StoredOrder;

/**
 * Finds the rows of a growing table that an earlier run has issued. A row is a stored order if it moves the same and
 * gives no other number, and no other time where orders recur. Age and cancellation do not matter: neither makes a row new.
 * A row whose order never got its approval is new.
 */
final class IssuedRows {

    private final EarlierOrders stored;
    private final OrderIdentity identity;
    private final List<String> telling;

    /** Each stored order stands for one row, so that a second row like it is still judged. */
    private final Map<String, List<StoredOrder>> unclaimedByKey = new HashMap<>();

    private final BatchTime now;

    /**
     * A row and its order.
     *
     * @param sure false if the row may as well be a payment that recurs
     */
    record Match(Proposal row, StoredOrder order, boolean sure) {
        Batch.LeftOut leftOut() {
            return new Batch.LeftOut(row.row(), order.entry());
        }
    }

    IssuedRows(EarlierOrders stored, BatchTime now) {
        Numbering numbering = requireNonNull(stored.format().numbering());
        this.now = now;
        this.stored = stored;
        this.identity = stored.identity();
        this.telling = identity.recurs().isPresent()
                ? List.of(numbering.number(), numbering.issued())
                : List.of(numbering.number());
    }

    List<Match> among(List<Proposal> rows) throws IOException {
        List<Match> matches = new ArrayList<>();
        // A row that fits any of several orders must not take the one that another row names.
        for (Proposal row : rows.stream()
                .filter(row -> row.unread().isEmpty())
                .sorted(Comparator.comparingInt(row -> -given(row).size()))
                .toList()) {
            claim(row)
                    .ifPresent(order -> matches.add(new Match(
                            row,
                            order,
                            identity.recurs().isEmpty()
                                    || !given(row).isEmpty()
                                    || order.entry().day().equals(now.today()))));
        }
        matches.sort(Comparator.comparingInt(match -> match.row().row()));
        return matches;
    }

    /** Rows stand oldest first, as do their orders, and the orders of today are the likeliest to be this table's. */
    private Optional<StoredOrder> claim(Proposal row) throws IOException {
        String key = identity.sameKey(row.fields());
        List<StoredOrder> unclaimed = unclaimedByKey.get(key);
        if (unclaimed == null) {
            unclaimed = new ArrayList<>(stored.read(stored.withKey(key)));
            unclaimed.removeIf(
                    order -> !order.state().isLive() && !order.state().wasIssued());
            unclaimed.sort(
                    Comparator.comparing((StoredOrder order) -> !order.state().isLive())
                            .thenComparingLong(now::daysSince)
                            .thenComparingLong(order -> order.entry().id()));
            unclaimedByKey.put(key, unclaimed);
        }
        Optional<StoredOrder> found = unclaimed.stream()
                .filter(order ->
                        given(row).stream().allMatch(name -> identity.agreeIn(name, row.fields(), order.values())))
                .filter(order ->
                        identity.cancelAlike(row.fields(), order.values().fields()))
                .findFirst();
        found.ifPresent(unclaimed::remove);
        return found;
    }

    private List<String> given(Proposal row) {
        return telling.stream().filter(row.fields()::containsKey).toList();
    }
}

package kz.esep.orders.internal;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredOrder;

/** A row of a growing table that was corrected looks new. It is told by an order of today that no row stands for any more. */
final class EditedRows {

    private final EarlierOrders stored;
    private final LocalDate today;
    private final Set<Long> claimed;
    private final Set<Series> searched = new HashSet<>();
    private final Map<String, LedgerEntry> rowless = new HashMap<>();

    EditedRows(EarlierOrders stored, LocalDate today, Set<Long> claimed) {
        this.stored = stored;
        this.today = today;
        this.claimed = claimed;
    }

    /** Returns such an order that differs from a new one in a single field. */
    Optional<LedgerEntry> originalOf(Map<String, String> order) throws IOException {
        Series series = Series.of(stored.format(), order);
        if (searched.add(series)) {
            for (StoredOrder earlier : stored.read(stored.ledger().issuedOn(today, series).stream()
                    .filter(id -> !claimed.contains(id))
                    .toList())) {
                if (stored.ledger().cancellationOf(earlier.place()).isEmpty()) {
                    stored.identity()
                            .keysButOne(earlier.values().fields())
                            .forEach(key -> rowless.put(key, earlier.entry()));
                }
            }
        }
        return Series.cancelledBy(stored.format(), order).isPresent()
                ? Optional.empty()
                : stored.identity().keysButOne(order).stream()
                        .map(rowless::get)
                        .filter(Objects::nonNull)
                        .findFirst();
    }
}

package kz.esep.orders.internal;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.Batch;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.Orders;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredOrder;

/** A row of a growing table that was corrected looks new. It is told by an order of today that no row stands for any more. */
final class EditedRows {
    private final Descriptor format;
    private final Orders ledger;
    private final EarlierOrders stored;
    private final LocalDate today;
    private final Set<Long> claimed;
    private final Set<Series> searched = new HashSet<>();
    private final Map<String, LedgerEntry> rowless = new HashMap<>();

    EditedRows(Descriptor format, Orders ledger, LocalDate today, List<Batch.LeftOut> leftOut) {
        this.format = format;
        this.ledger = ledger;
        this.stored = ledger.of(format);
        this.today = today;
        this.claimed = leftOut.stream().map(row -> row.earlier().id()).collect(toSet());
    }

    /** Returns such an order that differs from a new one in a single field. */
    Optional<LedgerEntry> originalOf(Map<String, String> order) throws IOException {
        Series series = Series.of(format, order);
        if (searched.add(series)) {
            for (StoredOrder earlier : stored.read(ledger.issuedOn(today, series).stream()
                    .filter(id -> !claimed.contains(id))
                    .toList())) {
                if (ledger.cancellationOf(earlier.place()).isEmpty()) {
                    stored.likeness()
                            .keysButOne(earlier.values().fields())
                            .forEach(key -> rowless.put(key, earlier.entry()));
                }
            }
        }
        return Series.cancelledBy(format, order).isPresent()
                ? Optional.empty()
                : stored.likeness().keysButOne(order).stream()
                        .map(rowless::get)
                        .filter(Objects::nonNull)
                        .findFirst();
    }
}

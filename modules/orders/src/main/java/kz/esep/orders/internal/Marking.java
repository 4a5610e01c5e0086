package kz.esep.orders.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Phrase;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LogEntry;
import kz.esep.orders.OrderState;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.LedgerPlace;
import kz.esep.orders.internal.ledger.OrderStore;
import kz.esep.orders.internal.ledger.StoredOrder;

/** Records what an order's receiver has done with it. */
public record Marking(LedgerPlace ledger) {
    /** Returns the warnings that the new state calls for. */
    public List<Phrase> mark(LedgerEntry order, OrderState state, String note) throws IOException {
        LogEntry.Event event = switch (state) {
            case SENT -> LogEntry.Event.SENT;
            case ACCEPTED -> LogEntry.Event.ACCEPTED;
            case REJECTED -> LogEntry.Event.REJECTED;
            default -> throw new IllegalArgumentException("An order is marked as sent, accepted or rejected");
        };
        Formats formats = OrderFormats.issuable();
        try (Database database = ledger.open(LedgerPlace.Use.WRITE, OrderFormats.descriptors(formats))) {
            database.demandToRecord();
            OrderStore orders = database.orders();
            orders.demandIssued(order);
            boolean stood = orders.stateOf(order.id()).stands();
            database.log().add(event, order.id(), note.strip());
            List<Phrase> warnings = new ArrayList<>();
            Format<?> format = formats.find(order.format()).orElse(null);
            if (format != null && stood != state.stands()) {
                standsTwice(orders.of(format.descriptor()), order).ifPresent(warnings::add);
            }
            if (!state.stands() && Files.exists(order.file())) {
                warnings.add(OrderMessages.get("note.still-there", order.file()));
            }
            database.commit();
            return warnings;
        }
    }

    /** An order stands again when its rejection is taken back, or its cancellation is rejected. It may have a replacement by now. */
    private static Optional<Phrase> standsTwice(EarlierOrders stored, LedgerEntry marked) throws IOException {
        StoredOrder order = stored.read(marked.id());
        if (order.cancels() != null && !order.state().stands()) {
            LedgerEntry original = stored.ledger().at(order.cancels()).orElse(null);
            if (original == null) {
                return Optional.empty();
            }
            order = stored.read(original.id());
        }
        String name = order.entry().fileName();
        return order.state().stands()
                        && stored.ledger().cancellationOf(order.place()).isEmpty()
                ? stored.replacementOf(order)
                        .map(later -> OrderMessages.get("note.stands-twice", name, later.fileName(), later.day()))
                : Optional.empty();
    }
}

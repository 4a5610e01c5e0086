package kz.esep.orders.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import kz.esep.core.Formats;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.Imported;
import kz.esep.orders.LedgerAccess;
import kz.esep.orders.LogEntry;
import kz.esep.orders.OrderState;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.LedgerPlace;
import kz.esep.orders.internal.ledger.NewOrder;
import kz.esep.orders.internal.ledger.OrderStore;

/** Takes orders that were sent earlier or elsewhere into the ledger. */
public record Importing(LedgerPlace ledger, Formats formats, IssueOptions options) {
    /** Oldest first, so that a series goes on from its last number. */
    private static final Comparator<OrderFile> IN_ORDER_OF_SENDING = Comparator.comparing(OrderFile::time)
            .thenComparingInt(sent -> sent.number().length())
            .thenComparing(OrderFile::number);

    private record Offered(int index, OrderFile file) {}

    public List<Imported> run(List<Path> files) throws IOException {
        SortedMap<Integer, Imported> outcomes = new TreeMap<>();
        List<Offered> orders = new ArrayList<>();
        for (int index = 0; index < files.size(); index++) {
            Result<OrderFile> read = OrderFile.read(files.get(index), formats, options.language());
            if (read.isValid()) {
                orders.add(new Offered(index, read.orElseThrow()));
            } else {
                outcomes.put(index, new Imported(files.get(index), Imported.Outcome.REFUSED, read.findings()));
            }
        }
        if (!orders.isEmpty()) {
            orders.sort(Comparator.comparing(Offered::file, IN_ORDER_OF_SENDING));
            Map<String, Descriptor> used = new HashMap<>();
            orders.forEach(
                    sent -> used.put(sent.file().format().id(), sent.file().format()));
            try (Database database = ledger.open(LedgerPlace.Use.WRITE, List.copyOf(used.values()))) {
                database.demand(LedgerAccess::clerk, "esep_clerk");
                for (Offered sent : orders) {
                    outcomes.put(sent.index(), record(sent.file(), database));
                }
                database.commit();
            }
        }
        return List.copyOf(outcomes.values());
    }

    private Imported record(OrderFile sent, Database database) throws IOException {
        OrderStore ledger = database.orders();
        NewOrder order = sent.order();
        Descriptor format = sent.format();
        if (sent.isIn(ledger)) {
            long id = sent.namesakeIn(ledger).orElseThrow().id();
            OrderState state = ledger.stateOf(id);
            if (!state.wasIssued()) {
                // As after a restore, when its batch was approved later than the backup.
                database.log()
                        .add(
                                LogEntry.Event.FOUND,
                                id,
                                order.file().toAbsolutePath().normalize().toString());
                return state == OrderState.WAITING
                        ? refused(order, OrderMessages.get("already-out.waiting", sent.number()))
                        : new Imported(
                                order.file(),
                                Imported.Outcome.KNOWN,
                                List.of(OrderMessages.get("already-out.ended", sent.number(), state.title())
                                        .toFinding(Severity.WARNING, options.language())));
            }
            // Its file is the proof that a stopped run did put it out.
            ledger.markWritten(List.of(id), LogEntry.Event.CONFIRMED);
            return new Imported(order.file(), Imported.Outcome.KNOWN, List.of());
        }
        Optional<Message> conflict = sent.namesakeIn(ledger)
                .map(known -> OrderMessages.get(
                        "number-conflict", sent.number(), known.fileName(), known.day(), known.summary(), known.id()));
        if (conflict.isEmpty()) {
            // A cancellation that describes another order would free the real one for a repeat.
            conflict = new CancellationCheck(ledger.of(format))
                    .of(order.fields())
                    .filter(doubt -> doubt.severity() == Severity.ERROR)
                    .map(CancellationCheck.Doubt::message);
        }
        if (conflict.isPresent()) {
            return refused(order, conflict.get());
        }
        ledger.insert(
                format,
                List.of(order),
                sent.time().toLocalDate(),
                sent.time().atZone(ZoneId.of(format.zone())).toInstant(),
                database.clock().instant());
        return new Imported(order.file(), Imported.Outcome.ADDED, List.of());
    }

    private Imported refused(NewOrder order, Message reason) {
        return new Imported(
                order.file(), Imported.Outcome.REFUSED, List.of(reason.toFinding(Severity.ERROR, options.language())));
    }
}

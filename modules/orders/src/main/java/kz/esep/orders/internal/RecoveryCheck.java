package kz.esep.orders.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.internal.IssueOptions.Flag;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.OrderStore;
import kz.esep.orders.internal.ledger.StoredOrder;

/** Finds why an unfinished order must not be written now, although a person says that it never arrived. */
final class RecoveryCheck {
    private final OrderStore ledger;
    private final Formats formats;

    private final IssueOptions options;
    private final Map<String, EarlierOrders> byFormat = new HashMap<>();
    private final Map<String, List<LedgerEntry>> lastOutByRun = new HashMap<>();
    private final Set<String> targets = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    RecoveryCheck(OrderStore ledger, Formats formats, IssueOptions options) {
        this.ledger = ledger;
        this.formats = formats;

        this.options = options;
    }

    /** Files appear in the order of their ids, so one that a later file has followed was there, and has been taken. */
    Optional<Phrase> signOfArrival(LedgerEntry order) throws IOException {
        String run = ledger.runOf(order.id());
        List<LedgerEntry> last = lastOutByRun.get(run);
        if (last == null) {
            last = ledger.lastWrittenIn(run).stream().toList();
            lastOutByRun.put(run, last);
        }
        return last.stream()
                .filter(later -> later.id() > order.id())
                .findFirst()
                .map(later -> OrderMessages.get("not-recovered.overtaken", later.fileName(), order.id()));
    }

    Optional<Phrase> obstacle(LedgerEntry order, Path target) throws IOException {
        Format<?> format = formats.find(order.format()).orElse(null);
        if (format == null) {
            return Optional.of(OrderMessages.get("not-recovered.format", order.format()));
        }
        EarlierOrders stored = byFormat.computeIfAbsent(format.id(), id -> ledger.of(format.descriptor()));
        StoredOrder unfinished = stored.read(order.id());
        LedgerEntry cancellation = ledger.cancellationOf(unfinished.place()).orElse(null);
        if (cancellation != null) {
            return Optional.of(OrderMessages.get(
                    "duplicate.cancelled", order.number(), cancellation.fileName(), cancellation.day()));
        } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) || !targets.add(target.toString())) {
            return Optional.of(OrderMessages.get("file-exists", order.fileName()));
        }
        LedgerEntry replacement = stored.replacementOf(unfinished).orElse(null);
        if (replacement != null) {
            return Optional.of(
                    OrderMessages.get("not-recovered.again", replacement.fileName(), replacement.day(), order.id()));
        }
        return format
                .withClock(BatchTime.of(format.descriptor(), options).clock())
                .validate(Input.of(ledger.content(order.id())).named(order.fileName()))
                .findings()
                .stream()
                .filter(Finding::isError)
                .findFirst()
                .<Phrase>map(error -> language -> error.message())
                .or(() -> age(order).filter(old -> options.has(Flag.STRICT)));
    }

    /** Returns a remark if an order is of another day. */
    Optional<Message> age(LedgerEntry order) {
        return formats.find(order.format())
                .filter(format -> !options.today(format.descriptor()).equals(order.day()))
                .map(format -> OrderMessages.get("not-today.recovered", order.fileName(), order.day()));
    }
}

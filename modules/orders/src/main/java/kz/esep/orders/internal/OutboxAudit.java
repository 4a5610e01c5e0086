package kz.esep.orders.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Message;
import kz.esep.orders.Unfinished;
import kz.esep.orders.internal.ledger.OrderStore;
import org.jspecify.annotations.Nullable;

/**
 * Where the ledger and the output folder disagree.
 *
 * @param unfinished orders that a stopped run recorded
 * @param unrecorded orders in the folder that the ledger lacks, as after a restore
 */
record OutboxAudit(List<Unfinished> unfinished, List<OrderFile> unrecorded) {
    /** Up to this many files are each read. Beyond it, one pass over the ledger's file names is quicker. */
    private static final int FEW_FILES = 50;

    /** How many orders of either kind get a warning of their own. */
    private static final int NAMED = 10;

    static OutboxAudit of(OrderStore ledger, @Nullable Path folder) throws IOException {
        return new OutboxAudit(Recovering.unfinished(ledger), folder == null ? List.of() : unrecorded(ledger, folder));
    }

    /** Has the orders of a format compared with those that are only in the folder. */
    void tell(Descriptor format, Repeats repeats, CancellationCheck cancellations) {
        for (OrderFile file : unrecorded) {
            if (file.format().id().equals(format.id())) {
                repeats.remember(
                        OrderMessages.get("other.file", file.order().file()),
                        file.order().fields());
                cancellations.remember(file.order().fields());
            }
        }
    }

    List<Long> foundInPlace() {
        return unfinished.stream()
                .filter(Unfinished::inPlace)
                .map(order -> order.entry().id())
                .toList();
    }

    List<Message> warnings() {
        List<Message> unwritten = unfinished.stream()
                .filter(order -> !order.inPlace())
                .map(Unfinished::entry)
                .map(entry -> OrderMessages.get(
                        "maybe-unwritten", entry.fileName(), entry.summary(), entry.day(), entry.id()))
                .toList();
        List<Message> unknown = unrecorded.stream()
                .map(file -> OrderMessages.get(
                        "not-in-ledger",
                        file.order().file(),
                        OrderFields.summary(
                                file.format().singleFields(), file.order().fields()),
                        file.time().toLocalDate()))
                .toList();
        return Stream.concat(
                        shortened(unwritten, OrderMessages.get("maybe-unwritten.more", unwritten.size())),
                        shortened(unknown, OrderMessages.get("not-in-ledger.more", unknown.size())))
                .toList();
    }

    private static Stream<Message> shortened(List<Message> all, Message total) {
        return all.size() <= NAMED ? all.stream() : Stream.concat(all.stream().limit(NAMED), Stream.of(total));
    }

    private static List<OrderFile> unrecorded(OrderStore ledger, Path folder) throws IOException {
        // A drop folder that may not be listed has no names to give.
        Set<String> names =
                new TreeSet<>(List.of(requireNonNullElse(folder.toFile().list(), new String[0])));
        if (names.size() > FEW_FILES) {
            ledger.fileNamesIn(folder).forEach(names::remove);
        }
        List<OrderFile> unrecorded = new ArrayList<>();
        if (!names.isEmpty()) {
            Formats orders = OrderFormats.issuable();
            for (String name : names) {
                OrderFile file = read(folder, name, orders).orElse(null);
                if (file != null && !file.isIn(ledger)) {
                    unrecorded.add(file);
                }
            }
        }
        return unrecorded;
    }

    private static Optional<OrderFile> read(Path folder, String name, Formats orders) {
        try {
            Path file = folder.resolve(name);
            return name.toLowerCase(Locale.ROOT).endsWith(".xml") && Files.isRegularFile(file)
                    ? OrderFile.read(file, orders, Language.EN).value()
                    : Optional.empty();
        } catch (IOException | InvalidPathException takenOrNotOurs) {
            // The sending system moves and locks files at any time, which must not stop an issue.
            return Optional.empty();
        }
    }
}

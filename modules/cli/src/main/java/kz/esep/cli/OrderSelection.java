package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The choice of one order in the ledger. */
final class OrderSelection {
    @Parameters(paramLabel = "ORDER", arity = "0..1", description = "The order's number or file name.")
    @Nullable
    String order;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "The order's id in the list, where its number is not unique.")
    @Nullable
    Long id;

    LedgerDetail in(Ledger ledger) throws IOException {
        return find(ledger, order, id);
    }

    static LedgerDetail find(Ledger ledger, @Nullable String order, @Nullable Long id) throws IOException {
        if (order == null && id == null) {
            throw new WrongCall("which-order");
        }
        List<LedgerDetail> matches = ledger.find(null, null, null).stream()
                .filter(found -> matches(found.entry(), order, id))
                .toList();
        if (matches.size() != 1) {
            String ids = matches.stream()
                    .map(found -> String.valueOf(found.entry().id()))
                    .collect(joining(", "));
            throw new WrongCall(
                    matches.isEmpty() ? "no-such-order" : "several-orders",
                    order != null ? order : "--id " + id,
                    matches.isEmpty() ? ledger : ids);
        }
        return matches.get(0);
    }

    private static boolean matches(LedgerEntry entry, @Nullable String order, @Nullable Long id) {
        return (id == null || entry.id() == id)
                && (order == null
                        || order.equalsIgnoreCase(entry.number())
                        || order.equalsIgnoreCase(entry.fileName()));
    }
}

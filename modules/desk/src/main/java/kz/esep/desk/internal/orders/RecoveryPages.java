package kz.esep.desk.internal.orders;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import kz.esep.core.Finding;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.orders.Issuer;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.Recovery;
import kz.esep.orders.Unfinished;
import org.jspecify.annotations.Nullable;

/** The page that finishes what a crash has left. It passes on a person's answer about the orders that it showed. */
public final class RecoveryPages {
    /** The press names this showing of the page. The outcome is that of the press which led here. */
    public record View(
            OrderSettings settings,
            List<LedgerEntry> inPlace,
            List<LedgerEntry> missing,
            String press,
            @Nullable Outcome outcome) {
        public String ids(List<LedgerEntry> orders) {
            return orders.stream().map(RecoveryPages::id).collect(joining(" "));
        }
    }

    public record Outcome(String press, int written, int confirmed, List<Finding> findings) {}

    private final OrderSettings settings;
    private volatile @Nullable Outcome latest;

    public RecoveryPages(OrderSettings settings) {
        this.settings = settings;
    }

    public void addTo(Site site) {
        site.show("recovery", this::show);
        site.change("recovery", this::recover);
    }

    private void show(Visit visit) throws IOException {
        Page page = visit.page();
        String only = page.parameter("order");
        List<Unfinished> orders = settings.ledger().unfinished().stream()
                .filter(order -> only.isEmpty() || only.equals(id(order.entry())))
                .toList();
        visit.show(
                "recovery",
                new View(
                        settings,
                        orders.stream()
                                .filter(Unfinished::inPlace)
                                .map(Unfinished::entry)
                                .toList(),
                        orders.stream()
                                .filter(order -> !order.inPlace())
                                .map(Unfinished::entry)
                                .toList(),
                        UUID.randomUUID().toString(),
                        outcomeOf(page.parameter("press"))));
    }

    /** The second press of a double click waits for the first, and then shows what that one did. */
    private synchronized void recover(Visit visit, Posted form) throws IOException {
        String press = form.field("press");
        if (outcomeOf(press) == null) {
            Issuer issuer = settings.issuer(visit.page().locale());
            // A file that the page saw in place has arrived, even if the sending system has taken it since.
            Recovery seen = issuer.recover(Recovery.Choice.ARRIVED, orders(form.field("in-place")));
            List<LedgerEntry> missing = orders(form.field("missing"));
            Recovery answered = form.field("write").isEmpty()
                    ? issuer.recover(Recovery.Choice.ARRIVED, upTo(form.field("arrived"), missing))
                    : missing.size() == 1
                            ? issuer.recover(Recovery.Choice.WRITE, missing.get(0))
                            : issuer.recover(Recovery.Choice.WRITE, missing);
            List<Recovery> both = List.of(seen, answered);
            latest = new Outcome(
                    press,
                    answered.written().size(),
                    both.stream()
                            .mapToInt(part ->
                                    part.inPlace().size() + part.confirmed().size())
                            .sum(),
                    both.stream().flatMap(part -> part.findings().stream()).toList());
        }
        visit.goTo("recovery", Map.of("press", press));
    }

    private @Nullable Outcome outcomeOf(String press) {
        Outcome outcome = latest;
        return outcome != null && outcome.press().equals(press) ? outcome : null;
    }

    private List<LedgerEntry> orders(String ids) throws IOException {
        Set<String> wanted = Stream.of(ids.split(" ", -1)).collect(toSet());
        return settings.ledger().entries().stream()
                .filter(entry -> wanted.contains(id(entry)))
                .toList();
    }

    /** Returns the orders up to and including one, or none if it is not among them. */
    private static List<LedgerEntry> upTo(String last, List<LedgerEntry> orders) {
        return orders.subList(0, orders.stream().map(RecoveryPages::id).toList().indexOf(last) + 1);
    }

    private static String id(LedgerEntry entry) {
        return String.valueOf(entry.id());
    }
}

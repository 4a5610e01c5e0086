package kz.esep.desk.internal.orders;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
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

    public record Outcome(String press, Recovery recovery) {}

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
            Set<String> inPlace = ids(form.field("in-place"));
            Set<String> missing = ids(form.field("missing"));
            String last = form.field("arrived");
            List<Unfinished> shown = settings.ledger().entries().stream()
                    .filter(entry -> inPlace.contains(id(entry)) || missing.contains(id(entry)))
                    .map(entry -> new Unfinished(entry, inPlace.contains(id(entry))))
                    .toList();
            var answer = new Recovery.Answer(
                    shown,
                    shown.stream()
                            .map(Unfinished::entry)
                            .filter(entry -> id(entry).equals(last))
                            .findFirst()
                            .orElse(null),
                    form.field("write").isEmpty() ? Recovery.Rest.KEEP : Recovery.Rest.WRITE_AFTER_A_LOOK);
            latest = new Outcome(press, settings.issuer(visit.page().locale()).recover(answer));
        }
        visit.goTo("recovery", Map.of("press", press));
    }

    private @Nullable Outcome outcomeOf(String press) {
        Outcome outcome = latest;
        return outcome != null && outcome.press().equals(press) ? outcome : null;
    }

    private static Set<String> ids(String list) {
        return Stream.of(list.split(" ", -1)).collect(toSet());
    }

    private static String id(LedgerEntry entry) {
        return String.valueOf(entry.id());
    }
}

package kz.esep.desk.internal.orders;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import kz.esep.core.Result;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.web.DeskMessages;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.orders.Approvals;
import kz.esep.orders.LedgerAccess;
import kz.esep.orders.LogEntry;
import kz.esep.orders.WaitingBatch;
import org.jspecify.annotations.Nullable;

/** The approver's queue, and one batch with the buttons that end its wait. A press approves what its page showed. */
public final class ApprovalPages {
    private static final int KEPT = 20;

    public record Listing(List<WaitingBatch> batches, List<LogEntry> ended, LedgerAccess access) {}

    /**
     * One showing of a batch.
     *
     * @param press names this showing
     * @param outcome what the press did that led here, or null
     */
    public record View(
            WaitingBatch waiting,
            LedgerAccess access,
            Path outbox,
            String press,
            @Nullable Outcome outcome) {
        public boolean isOwn() {
            return waiting.maker().equals(access.login());
        }
    }

    public record Outcome(boolean done, Phrase words) {}

    private final OrderSettings settings;
    private final Map<String, WaitingBatch> shown = new LinkedHashMap<>();
    private final Map<String, Outcome> outcomes = new LinkedHashMap<>();

    public ApprovalPages(OrderSettings settings) {
        this.settings = settings;
    }

    public void addTo(Site site) {
        site.show("approvals", visit -> {
            Approvals approvals = approvals(visit);
            visit.show(
                    "approvals",
                    new Listing(
                            approvals.pending(),
                            approvals.latestDecisions(),
                            settings.ledger().access()));
        });
        site.show("approvals/{id}", this::show);
        site.change("approvals/{id}/approve", (visit, form) -> press(visit, form, this::approve));
        site.change("approvals/{id}/reject", (visit, form) -> press(visit, form, this::reject));
    }

    private interface Act {
        Outcome on(Visit visit, Posted form) throws IOException;
    }

    private synchronized void show(Visit visit) throws IOException {
        WaitingBatch batch = approvals(visit).review(visit.id());
        String press = UUID.randomUUID().toString();
        keep(shown, press, batch);
        visit.show(
                "approval",
                new View(
                        batch,
                        settings.ledger().access(),
                        settings.outbox(),
                        press,
                        outcomes.get(visit.page().parameter("press"))));
    }

    /** The second press of a double click waits for the first, and then shows what that one did. */
    private synchronized void press(Visit visit, Posted form, Act act) throws IOException {
        String press = form.field("press");
        if (!outcomes.containsKey(press)) {
            try {
                keep(outcomes, press, act.on(visit, form));
            } catch (IOException e) {
                keep(outcomes, press, new Outcome(false, DeskMessages.of(e)));
            }
        }
        visit.goTo("approvals/" + visit.id(), Map.of("press", press));
    }

    private Outcome approve(Visit visit, Posted form) throws IOException {
        WaitingBatch batch = shown.remove(form.field("press"));
        return batch == null || batch.id() != visit.id()
                ? new Outcome(false, DeskMessages.of("review.outdated"))
                : outcome(approvals(visit).approve(batch), DeskMessages.of("review.written"));
    }

    private Outcome reject(Visit visit, Posted form) throws IOException {
        String reason = form.field("reason");
        Approvals approvals = approvals(visit);
        if (!form.field("withdraw").isEmpty()) {
            return outcome(approvals.withdraw(visit.id(), reason), DeskMessages.of("approval.ended"));
        }
        return reason.isBlank()
                ? new Outcome(false, DeskMessages.of("approval.needs-reason"))
                : outcome(approvals.reject(visit.id(), reason), DeskMessages.of("approval.ended"));
    }

    /** The page that follows shows the batch as it is now, with any error. */
    private static Outcome outcome(Result<?> result, Phrase success) {
        return new Outcome(result.isValid(), result.isValid() ? success : DeskMessages.of("review.outdated"));
    }

    private Approvals approvals(Visit visit) {
        return settings.issuer(visit.page().locale()).approvals();
    }

    private static <T> void keep(Map<String, T> latest, String key, T value) {
        latest.put(key, value);
        if (latest.size() > KEPT) {
            latest.remove(latest.keySet().iterator().next());
        }
    }
}

package kz.esep.desk.internal.orders;

import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;
import kz.esep.orders.OrderFindings;

/** The page between a draft and the outbox, which after the one button shows what was written. */
public record ReviewPages(OrderSettings settings, Drafts drafts) {
    public record View(Draft draft, Draft.State state, OrderSettings settings, boolean newLedger) {

        public boolean mayReadAnotherWay() {
            return state.result().findings().stream().anyMatch(OrderFindings::isAboutWhatIsRead);
        }

        public long refusedRepeats() {
            return state.result().findings().stream()
                    .filter(OrderFindings::isARefusedRepeat)
                    .count();
        }
    }

    public void addTo(Site site) {
        site.show("review/{id}", visit -> {
            Draft draft = draft(visit);
            visit.show(
                    "review",
                    new View(
                            draft,
                            draft.state(visit.page().locale()),
                            settings,
                            settings.ledger().isNew()));
        });
        site.change("review/{id}/issue", (visit, form) -> {
            draft(visit).issue(form.field("version"));
            back(visit);
        });
        site.change("review/{id}/again", (visit, form) -> {
            draft(visit)
                    .reviewAgain(new Draft.Choices(
                            !form.field("only-new").isEmpty(),
                            !form.field("duplicates").isEmpty(),
                            form.field("sheet").strip(),
                            form.field("skipped")
                                    .lines()
                                    .map(String::strip)
                                    .filter(name -> !name.isEmpty())
                                    .toList()));
            back(visit);
        });
        site.change("review/{id}/change", (visit, form) -> {
            Draft draft = draft(visit);
            draft.retire();
            visit.goTo(draft.origin().address() + "?draft=" + draft.id());
        });
        site.change("review/{id}/discard", (visit, form) -> {
            Draft draft = draft(visit);
            // Another tab may have issued it, and the person must then see that.
            visit.goTo(draft.discard() ? "orders" : "review/" + draft.id());
        });
    }

    private Draft draft(Visit visit) {
        return drafts.find(visit.part("id"));
    }

    private void back(Visit visit) {
        visit.goTo("review/" + draft(visit).id());
    }
}

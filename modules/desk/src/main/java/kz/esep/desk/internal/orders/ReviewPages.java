package kz.esep.desk.internal.orders;

import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;

/** The page between a draft and the outbox, which after the one button shows what was written. */
public record ReviewPages(Office office, Drafts drafts) {
    public record View(Draft draft, Draft.State state, Office office, boolean newLedger) {
        public boolean has(String rule) {
            return state.result().findings().stream()
                    .anyMatch(finding -> finding.rule().equals(rule));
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
                            office,
                            office.ledger().isNew()));
        });
        site.change("review/{id}/issue", (visit, form) -> {
            draft(visit).issue(form.field("version"));
            back(visit);
        });
        site.change("review/{id}/again", (visit, form) -> {
            draft(visit)
                    .reviewAgain(new Draft.Choices(
                            !form.field("duplicates").isEmpty(),
                            form.field("sheet").strip(),
                            form.field("skipped")
                                    .lines()
                                    .map(String::strip)
                                    .filter(name -> !name.isEmpty())
                                    .toList()));
            back(visit);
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

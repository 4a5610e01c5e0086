package kz.esep.desk.internal.archive;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kz.esep.archive.Archive;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Cover;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.web.Addresses;
import kz.esep.desk.internal.web.DeskMessages;
import kz.esep.desk.internal.web.Page;
import kz.esep.desk.internal.web.Posted;
import kz.esep.desk.internal.web.Site;
import kz.esep.desk.internal.web.Visit;

/** Accepts and removes reports. A press counts only if the archive is still as its page showed it. */
public record DecisionPages(DeskArchive archive, Receipts receipts) {
    /**
     * A question before something is lost.
     *
     * @param decision {@code accept} or {@code remove}
     * @param consequences what will follow
     * @param revision the archive's revision that they hold for
     * @param shown the day to return to
     */
    public record Question(
            String decision, ArchivedReport report, List<Phrase> consequences, String revision, LocalDate shown) {}

    private interface Decision {
        Receipt make(Archive archive, ArchivedReport report) throws IOException;
    }

    public void addTo(Site site) {
        site.show("reports/{id}/accept", this::askToAccept);
        site.show("reports/{id}/remove", this::askToRemove);
        site.change("reports/{id}/accept", (visit, form) -> decide(visit, form, DecisionPages::accept));
        site.change("reports/{id}/remove", (visit, form) -> decide(visit, form, DecisionPages::remove));
    }

    private void askToAccept(Visit visit) throws IOException {
        String revision = archive.revision();
        ArchivedReport report = archive.report(visit);
        List<Phrase> consequences = new ArrayList<>(List.of(DeskMessages.of("accept.text")));
        consequences.addAll(lost("accept.loses", archive.in(visit.page()).lostByAccepting(report.id())));
        visit.show("question", new Question("accept", report, consequences, revision, shown(visit, report)));
    }

    private void askToRemove(Visit visit) throws IOException {
        String revision = archive.revision();
        ArchivedReport report = archive.report(visit);
        List<Phrase> consequences = new ArrayList<>(List.of(DeskMessages.of("remove.text")));
        for (ArchivedReport other : archive.in(visit.page()).list(report.day(), report.day())) {
            if (Objects.equals(other.replacedBy(), report.id())) {
                consequences.add(DeskMessages.of("remove.restores", Page.label(other)));
            }
        }
        if (report.state() == ArchivedReport.State.UNCLEAR) {
            consequences.add(DeskMessages.of("remove.clears"));
        }
        visit.show("question", new Question("remove", report, consequences, revision, shown(visit, report)));
    }

    private void decide(Visit visit, Posted form, Decision decision) throws IOException {
        long id = DeskArchive.id(visit);
        String seen = form.field("revision");
        Archive in = archive.in(visit.page());
        receipts.startOnce(
                visit,
                Addresses.day(form.field("day")),
                visit.path() + " " + seen,
                progress -> in.revision().equals(seen)
                        ? decision.make(in, in.report(id))
                        : Receipt.refusal(DeskMessages.of("change.outdated")));
    }

    private static Receipt accept(Archive archive, ArchivedReport report) throws IOException {
        return Receipt.of(
                DeskMessages.of("accept.done", Page.label(report)), lost("accept.lost", archive.accept(report.id())));
    }

    private static Receipt remove(Archive archive, ArchivedReport report) throws IOException {
        archive.remove(report.id());
        return Receipt.of(DeskMessages.of("remove.done", Page.label(report)), List.of());
    }

    private static List<Phrase> lost(String key, List<Cover> covers) {
        return covers.stream().<Phrase>map(cover -> DeskMessages.of(key, cover)).toList();
    }

    private static LocalDate shown(Visit visit, ArchivedReport report) {
        String day = visit.page().parameter("day");
        return day.isEmpty() ? report.day() : Addresses.day(day);
    }
}

package kz.esep.archive.internal.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Cover;
import kz.esep.archive.internal.sql.Session;

/** Stores what people decide about reports, and which then stand. All of it runs inside a writer's transaction. */
public record Decisions(Session session) {
    /** Returns what was covered before and no longer is. */
    public List<Cover> accept(long id) throws IOException {
        var reports = new Reports(session);
        ArchivedReport report = reports.kept(id);
        List<Cover> lost = lostByAccepting(id);
        session.update("UPDATE archive_reports SET accepted = TRUE WHERE id = ?", id);
        if (canBeChosen(report)) {
            session.update(
                    "UPDATE archive_reports SET chosen = TRUE, arrival = ? WHERE id = ?", reports.nextArrival(), id);
            settle(report.format(), report.day());
        }
        return lost;
    }

    public List<Cover> lostByAccepting(long id) throws IOException {
        ArchivedReport report = new Reports(session).kept(id);
        if (!canBeChosen(report)) {
            return List.of();
        }
        List<Standing.Candidate> now = candidates(report.format(), report.day());
        var chosen = new Standing.Candidate(id, report.covers(), Long.MAX_VALUE, true);
        return Standing.notRestated(
                covered(now),
                covered(now.stream()
                        .map(each -> each.id() == id ? chosen : each)
                        .toList()));
    }

    public ArchivedReport remove(long id) throws IOException {
        ArchivedReport report = new Reports(session).kept(id);
        new KeptBytes(session).delete(id);
        session.update("UPDATE archive_reports SET state = 'removed', replaced_by = NULL WHERE id = ?", id);
        settle(report.format(), report.day());
        return report;
    }

    /** A report that newly takes another's place must be accepted anew, unless a person chose it. */
    void settle(String format, LocalDate day) throws IOException {
        Map<Long, Standing.Verdict> verdicts = Standing.of(candidates(format, day));
        for (ArchivedReport report : new Reports(session).rivals(format, day)) {
            Standing.Verdict verdict = requireNonNull(verdicts.get(report.id()));
            if (!verdict.equals(new Standing.Verdict(report.state(), report.replacedBy()))) {
                session.update(
                        "UPDATE archive_reports SET state = ?, replaced_by = ? WHERE id = ?",
                        verdict.state().label(),
                        verdict.replacedBy(),
                        report.id());
                if (verdict.replacedBy() != null) {
                    session.update("UPDATE archive_reports SET accepted = chosen WHERE id = ?", verdict.replacedBy());
                }
            }
        }
    }

    private List<Standing.Candidate> candidates(String format, LocalDate day) throws IOException {
        Map<Long, List<Cover>> covers = new HashMap<>();
        new Reports(session).rivals(format, day).forEach(report -> covers.put(report.id(), report.covers()));
        return session.query(
                "SELECT id, arrival, chosen FROM archive_reports WHERE state NOT IN ('removed', 'refused') AND format = ? AND day = ? ORDER BY id",
                row -> new Standing.Candidate(
                        row.getLong(1), requireNonNull(covers.get(row.getLong(1))), row.getLong(2), row.getBoolean(3)),
                format,
                day);
    }

    private static boolean canBeChosen(ArchivedReport report) {
        return report.state() == ArchivedReport.State.UNCLEAR || report.state() == ArchivedReport.State.REPLACED;
    }

    private static List<Cover> covered(List<Standing.Candidate> reports) {
        Map<Long, Standing.Verdict> verdicts = Standing.of(reports);
        return reports.stream()
                .filter(report -> requireNonNull(verdicts.get(report.id())).state() != ArchivedReport.State.REPLACED)
                .flatMap(report -> report.covers().stream())
                .distinct()
                .toList();
    }
}

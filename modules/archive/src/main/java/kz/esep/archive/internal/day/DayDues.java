package kz.esep.archive.internal.day;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.ArchivedReport.State;
import kz.esep.archive.Cover;
import kz.esep.archive.Day;
import kz.esep.archive.Remark;
import kz.esep.archive.internal.store.Standing;
import kz.esep.core.model.Identity;
import kz.esep.reconcile.Due;
import kz.esep.reconcile.ReportDues;

/** The dues of one day's current reports. A final report takes the place of a preliminary one, account by account. */
final class DayDues {
    final List<Day.Entry> entries = new ArrayList<>();
    final List<Remark> remarks = new ArrayList<>();
    private final KeptReports kept;
    private final List<ArchivedReport> reports;

    DayDues(KeptReports kept, List<ArchivedReport> reports) throws IOException {
        this.kept = kept;
        this.reports = reports;
        for (ArchivedReport report : reports) {
            if (report.state() == State.CURRENT) {
                add(report);
            }
        }
        entries.sort(Comparator.comparing((Day.Entry entry) -> entry.due().section())
                .thenComparing(Day.Entry::session)
                .thenComparing(entry -> entry.due().deadline())
                .thenComparing(entry -> entry.due().action())
                .thenComparing(entry -> entry.due().firm())
                .thenComparing(entry -> entry.due().account()));
    }

    private void add(ArchivedReport report) throws IOException {
        Optional<String> finalFormat = kept.finalOf(report.format());
        List<ArchivedReport> finals = reports.stream()
                .filter(other -> finalFormat.equals(Optional.of(other.format()))
                        && (other.state() == State.CURRENT || other.state() == State.UNCLEAR))
                .toList();
        List<Cover> finalCovers =
                finals.stream().flatMap(last -> last.covers().stream()).toList();
        String session =
                kept.context.identity(report.format()).map(Identity::session).orElse("");
        boolean corrected = reports.stream().anyMatch(other -> Objects.equals(other.replacedBy(), report.id()));
        ReportDues stated = kept.dues(report);
        List<Due> open = stated.dues().stream()
                .filter(due -> !Standing.overlap(List.of(cover(due)), finalCovers))
                .toList();
        open.forEach(due -> entries.add(new Day.Entry(
                due,
                report,
                session,
                finalFormat.isPresent(),
                corrected,
                !stated.doubts().isEmpty())));
        if (!stated.doubts().isEmpty() && (finals.isEmpty() || !finalCovers.containsAll(report.covers()))) {
            remarks.add(KeptReports.with(
                    kept.remark(Remark.Kind.DOUBT, "doubt", List.of(report)), List.of(), List.of(), stated.doubts()));
        }
        for (ArchivedReport last : finals) {
            if (last.state() == State.CURRENT) {
                compare(report, last);
            }
        }
    }

    private void compare(ArchivedReport preliminary, ArchivedReport last) throws IOException {
        List<Due> before = within(kept.dues(preliminary).dues(), last);
        List<Remark.Change> changes =
                DueChanges.between(before, within(kept.dues(last).dues(), preliminary));
        boolean unnamed = before.stream()
                .anyMatch(due -> last.covers().stream().noneMatch(cover -> Standing.includes(cover, cover(due))));
        List<ArchivedReport> both = List.of(last, preliminary);
        if (unnamed && !last.accepted()) {
            remarks.add(KeptReports.with(
                    kept.remark(Remark.Kind.UNCLEAR, "final-without-accounts", both), changes, List.of(), List.of()));
        } else if (!changes.isEmpty()
                && kept.dues(last).doubts().isEmpty()
                && kept.dues(preliminary).doubts().isEmpty()) {
            remarks.add(
                    KeptReports.with(kept.remark(Remark.Kind.CHANGE, "change", both), changes, List.of(), List.of()));
        }
    }

    private static List<Due> within(List<Due> dues, ArchivedReport report) {
        return dues.stream()
                .filter(due -> Standing.overlap(List.of(cover(due)), report.covers()))
                .toList();
    }

    private static Cover cover(Due due) {
        return new Cover(due.firm(), due.account(), "");
    }
}

package kz.esep.archive.internal.day;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.ArchivedReport.State;
import kz.esep.archive.Remark;
import kz.esep.archive.internal.store.Reports;
import kz.esep.archive.internal.store.Standing;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Finding;
import kz.esep.core.model.Phrase;
import kz.esep.reconcile.Due;

/** What is to be said about one file, and its place among those of its format and day. */
record FileRemarks(KeptReports kept, Reports reports) {
    private static final int ERRORS_SHOWN = 3;

    /** Returns what waits for a person to accept or remove it. */
    List<Remark> undecided(ArchivedReport report) throws IOException {
        List<Remark> remarks = new ArrayList<>();
        if (report.state() == State.REFUSED && !report.accepted()) {
            List<String> errors = report.among(kept.context.formats()).stream(
                            kept.input(report), new DocumentHandler() {})
                    .findings()
                    .stream()
                    .filter(Finding::isError)
                    .limit(ERRORS_SHOWN)
                    .map(Finding::toString)
                    .toList();
            remarks.add(KeptReports.with(
                    kept.remark(Remark.Kind.REFUSED, "refused", List.of(report)), List.of(), List.of(), errors));
        }
        List<ArchivedReport> rivals =
                report.covers().isEmpty() ? List.of() : reports.rivals(report.format(), report.day());
        List<ArchivedReport> replaced = replacedBy(report, rivals);
        if (report.state() == State.CURRENT && !report.accepted() && !replaced.isEmpty()) {
            remarks.add(correction(report, replaced));
            List<ArchivedReport> lastSeen = lastAccepted(replaced, rivals);
            if (!lastSeen.equals(replaced)) {
                remarks.add(correction(report, lastSeen));
            }
        }
        for (ArchivedReport other : report.state() == State.UNCLEAR ? rivals : List.<ArchivedReport>of()) {
            if (other.id() < report.id()
                    && other.state() == State.UNCLEAR
                    && Standing.overlap(report.covers(), other.covers())) {
                String key = Set.copyOf(report.covers()).equals(Set.copyOf(other.covers()))
                        ? "unclear-order"
                        : "unclear-overlap";
                remarks.add(compared(
                        kept.remark(Remark.Kind.UNCLEAR, key, List.of(report, other), report.day()),
                        report,
                        List.of(other)));
            }
        }
        return remarks;
    }

    /** Returns what is worth knowing about a report that counts. */
    List<Remark> notes(ArchivedReport report) {
        List<Remark> notes = new ArrayList<>();
        if (report.repeatedRows() > 0) {
            notes.add(kept.remark(Remark.Kind.WARNING, "repeated", List.of(report), report.repeatedRows()));
        }
        if (report.warnings() > 0) {
            notes.add(kept.remark(Remark.Kind.WARNING, "warnings", List.of(report), report.warnings()));
        }
        if (report.dayAssumed()) {
            notes.add(kept.remark(Remark.Kind.ASSUMED_DAY, "assumed", List.of(report)));
        }
        return notes;
    }

    private Remark correction(ArchivedReport report, List<ArchivedReport> replaced) throws IOException {
        Phrase earlier = language ->
                replaced.stream().map(other -> kept.label(other).in(language)).collect(joining(", "));
        return compared(
                kept.remark(Remark.Kind.CORRECTION, "correction", List.of(report), earlier, report.day()),
                report,
                replaced);
    }

    /** Goes back over the corrections that nobody accepted, so that a second one does not hide what the first changed. */
    private static List<ArchivedReport> lastAccepted(List<ArchivedReport> replaced, List<ArchivedReport> rivals) {
        return replaced.stream()
                .flatMap(report ->
                        report.accepted() || replacedBy(report, rivals).isEmpty()
                                ? Stream.of(report)
                                : lastAccepted(replacedBy(report, rivals), rivals).stream())
                .toList();
    }

    private static List<ArchivedReport> replacedBy(ArchivedReport report, List<ArchivedReport> rivals) {
        return rivals.stream()
                .filter(other -> Objects.equals(other.replacedBy(), report.id()))
                .toList();
    }

    /** Shows the dues that differ, or else the rows. */
    private Remark compared(Remark remark, ArchivedReport later, List<ArchivedReport> earlier) throws IOException {
        List<Due> before = new ArrayList<>();
        boolean certain = kept.dues(later).doubts().isEmpty();
        for (ArchivedReport report : earlier) {
            before.addAll(kept.dues(report).dues());
            certain &= kept.dues(report).doubts().isEmpty();
        }
        List<Remark.Change> changes =
                DueChanges.between(before, kept.dues(later).dues());
        return new Remark(
                remark.kind(),
                Stream.concat(Stream.of(later), earlier.stream()).toList(),
                remark.message(),
                changes,
                List.of(),
                changes.isEmpty() || !certain ? new RowDifferences(kept).between(earlier, later) : List.of());
    }
}

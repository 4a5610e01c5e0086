package kz.esep.archive.internal.day;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.ArchivedReport.State;
import kz.esep.archive.Day;
import kz.esep.archive.DaySummary;
import kz.esep.archive.Remark;
import kz.esep.archive.internal.Context;
import kz.esep.archive.internal.sql.Session;
import kz.esep.archive.internal.store.Reports;
import kz.esep.core.model.Identity;
import kz.esep.reconcile.Due;

/** Puts a day together from the kept bytes, so that it never depends on the tables. */
public final class DayReader {
    private DayReader() {}

    public static Day day(Session session, Context context, LocalDate date, List<String> expected) throws IOException {
        var stored = new Reports(session);
        var kept = new KeptReports(session, context);
        var files = new FileRemarks(kept, stored);
        List<ArchivedReport> reports = stored.between(date, date);
        List<ArchivedReport> current = reports.stream()
                .filter(report -> report.state() == State.CURRENT)
                .toList();
        var dues = new DayDues(kept, reports);
        List<Remark> remarks = new ArrayList<>(dues.remarks);
        for (ArchivedReport report :
                Stream.concat(reports.stream(), stored.bearingOn(date).stream()).toList()) {
            remarks.addAll(files.undecided(report));
        }
        current.forEach(report -> remarks.addAll(files.notes(report)));
        remarks.addAll(new Reconciliations(kept, current).remarks());
        ExpectedReports.lacking(expected, date, reports, context)
                .forEach(lacking -> remarks.add(kept.remark(Remark.Kind.MISSING, "missing", List.of(), lacking)));
        Map<Boolean, List<Remark>> alarms = remarks.stream()
                .sorted(Comparator.comparing(Remark::kind))
                .collect(partitioningBy(remark -> remark.kind().needsAttention()));
        return new Day(
                date, dues.entries, requireNonNull(alarms.get(true)), requireNonNull(alarms.get(false)), reports);
    }

    public static List<DaySummary> summaries(Session session, Context context, LocalDate from, LocalDate to)
            throws IOException {
        List<DaySummary> summaries = new ArrayList<>();
        Map<LocalDate, List<ArchivedReport>> days = new Reports(session)
                .between(from, to).stream().collect(groupingBy(ArchivedReport::day, TreeMap::new, toList()));
        for (Map.Entry<LocalDate, List<ArchivedReport>> day : days.entrySet()) {
            List<ArchivedReport> reports = day.getValue();
            List<ArchivedReport> ofSessions = reports.stream()
                    .filter(report -> context.identity(report.format())
                            .map(Identity::session)
                            .isPresent())
                    .toList();
            var dues = new DayDues(new KeptReports(session, context), ofSessions);
            SortedMap<String, BigDecimal> cash = new TreeMap<>();
            if (dues.remarks.stream().noneMatch(remark -> remark.kind().needsAttention())
                    && ofSessions.stream().noneMatch(report -> report.state() == State.UNCLEAR)) {
                dues.entries.stream()
                        .map(Day.Entry::due)
                        .filter(Due::cash)
                        .forEach(due -> cash.merge(due.unit(), due.signedAmount(), BigDecimal::add));
            }
            summaries.add(new DaySummary(
                    day.getKey(),
                    reports.size(),
                    reports.stream().anyMatch(report -> isUndecided(report, reports)),
                    cash));
        }
        return summaries;
    }

    private static boolean isUndecided(ArchivedReport report, List<ArchivedReport> all) {
        return switch (report.state()) {
            case UNCLEAR -> true;
            case REFUSED -> !report.accepted();
            case CURRENT ->
                !report.accepted() && all.stream().anyMatch(other -> Objects.equals(other.replacedBy(), report.id()));
            case REPLACED, REMOVED -> false;
        };
    }
}

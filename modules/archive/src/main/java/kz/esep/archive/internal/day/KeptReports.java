package kz.esep.archive.internal.day;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Remark;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.archive.internal.Context;
import kz.esep.archive.internal.sql.Session;
import kz.esep.archive.internal.store.KeptBytes;
import kz.esep.core.Format;
import kz.esep.core.Input;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Phrase;
import kz.esep.reconcile.Difference;
import kz.esep.reconcile.ReportDues;

/** Reads reports from their kept bytes, inside one transaction. */
final class KeptReports {
    final Context context;
    private final KeptBytes bytes;
    private final Map<Long, ReportDues> dues = new HashMap<>();

    KeptReports(Session session, Context context) {
        this.context = context;
        this.bytes = new KeptBytes(session);
    }

    Input input(ArchivedReport report) throws IOException {
        return Input.of(bytes.open(report.id()));
    }

    /** Returns no dues for a format without any. */
    ReportDues dues(ArchivedReport report) throws IOException {
        ReportDues known = dues.get(report.id());
        if (known == null) {
            known = !ReportDues.areIn(report.format())
                    ? new ReportDues(List.of(), List.of())
                    : ReportDues.of(input(report), context.locale())
                            .orElseGet(() -> new ReportDues(List.of(), List.of(context.say("day.unreadable"))));
            dues.put(report.id(), known);
        }
        return known;
    }

    /** Returns the id of the format that replaces a preliminary one. */
    Optional<String> finalOf(String format) {
        return context.formats().all().stream()
                .map(Format::descriptor)
                .filter(other -> other.identity() != null
                        && format.equals(other.identity().replaces()))
                .map(Descriptor::id)
                .findFirst();
    }

    /** Returns a remark whose message has the reports as its first arguments. */
    Remark remark(Remark.Kind kind, String key, List<ArchivedReport> reports, Object... more) {
        Object[] arguments = Stream.concat(reports.stream().map(this::label), Stream.of(more))
                .toArray();
        return new Remark(kind, reports, context.say("day." + key, arguments), List.of(), List.of(), List.of());
    }

    Phrase label(ArchivedReport report) {
        return ArchiveMessages.get(
                report.format().isEmpty() ? "day.file" : "day.report", report.id(), report.name(), report.format());
    }

    static Remark with(Remark remark, List<Remark.Change> changes, List<Difference> differences, List<String> details) {
        return new Remark(remark.kind(), remark.reports(), remark.message(), changes, differences, details);
    }
}

package kz.esep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Day;
import kz.esep.archive.Remark;
import kz.esep.reconcile.Due;

/** The JSON of the archive's reports and days. What a report does not name is null. */
final class ArchiveJson {
    private ArchiveJson() {}

    static void day(JsonGenerator json, Day day) throws IOException {
        json.writeStringField("date", day.date().toString());
        Json.objects(json, "dues", day.dues(), ArchiveJson::entry);
        Json.objects(json, "attention", day.attention(), ArchiveJson::remark);
        Json.objects(json, "notes", day.notes(), ArchiveJson::remark);
        Json.objects(json, "reports", day.reports(), ArchiveJson::report);
    }

    static void report(JsonGenerator json, ArchivedReport report) throws IOException {
        json.writeNumberField("id", report.id());
        json.writeStringField("name", report.name());
        named(json, "format", report.format());
        json.writeStringField("day", report.day().toString());
        json.writeBooleanField("dayAssumed", report.dayAssumed());
        json.writeStringField("state", report.state().label());
        json.writeObjectField("replacedBy", report.replacedBy());
        json.writeBooleanField("accepted", report.accepted());
        Json.objects(json, "covers", report.covers(), (fields, cover) -> {
            named(fields, "firm", cover.firm());
            named(fields, "account", cover.account());
            named(fields, "session", cover.session());
        });
        json.writeNumberField("warnings", report.warnings());
        json.writeNumberField("repeatedRows", report.repeatedRows());
        json.writeNumberField("size", report.size());
        json.writeStringField("loadedAt", report.loadedAt().toString());
    }

    static void ids(JsonGenerator json, String name, List<ArchivedReport> reports) throws IOException {
        json.writeFieldName(name);
        json.writeArray(reports.stream().mapToLong(ArchivedReport::id).toArray(), 0, reports.size());
    }

    private static void entry(JsonGenerator json, Day.Entry entry) throws IOException {
        due(json, entry.due());
        named(json, "session", entry.session());
        json.writeBooleanField("preliminary", entry.preliminary());
        json.writeBooleanField("corrected", entry.corrected());
        json.writeBooleanField("doubtful", entry.doubtful());
        json.writeBooleanField("dayAssumed", entry.report().dayAssumed());
        json.writeNumberField("report", entry.report().id());
        json.writeStringField("format", entry.report().format());
    }

    private static void due(JsonGenerator json, Due due) throws IOException {
        json.writeStringField("section", Json.word(due.section()));
        json.writeStringField("action", Json.word(due.action()));
        json.writeStringField("amount", due.amount().toPlainString());
        named(json, "unit", due.unit());
        json.writeBooleanField("cash", due.cash());
        named(json, "firm", due.firm());
        named(json, "account", due.account());
        named(json, "subAccount", due.subAccount());
        named(json, "about", due.about());
        named(json, "deadline", due.deadline());
    }

    private static void remark(JsonGenerator json, Remark remark) throws IOException {
        json.writeStringField("kind", Json.word(remark.kind()));
        json.writeStringField("message", remark.message());
        ids(json, "reports", remark.reports());
        Json.objects(json, "changes", remark.changes(), (fields, change) -> {
            Json.object(fields, "before", change.before(), ArchiveJson::due);
            Json.object(fields, "after", change.after(), ArchiveJson::due);
        });
        Json.objects(json, "differences", remark.differences(), Differences::writeFields);
        Json.texts(json, "details", remark.details());
    }

    private static void named(JsonGenerator json, String name, String value) throws IOException {
        json.writeStringField(name, value.isEmpty() ? null : value);
    }
}

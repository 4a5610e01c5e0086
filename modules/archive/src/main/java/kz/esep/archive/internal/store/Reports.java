package kz.esep.archive.internal.store;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Cover;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.archive.internal.sql.Session;

/** The rows of {@code archive_reports}, with what they cover. Each look-up goes through an index. */
public record Reports(Session session) {
    private static final String KEPT = "state <> 'removed' AND ";

    /** Records a file, which counts as refused until {@link #describe} is told otherwise. Returns its id. */
    public long add(String name, long size, String digest, long arrival, LocalDate assumedDay, LocalDate today)
            throws IOException {
        long id = session.number("SELECT coalesce(max(id), 0) + 1 FROM archive_reports");
        session.update(
                "INSERT INTO archive_reports VALUES (?, ?, '', ?, TRUE, 'refused', NULL, FALSE, FALSE, ?, ?, ?, ?, ?, '', '', '', 0, 0)",
                id,
                name,
                assumedDay,
                arrival,
                today,
                Instant.now().toString(),
                size,
                digest);
        return id;
    }

    /** Returns a place in the order of arrival that is after all so far. */
    public long nextArrival() throws IOException {
        return session.number("SELECT coalesce(max(arrival), 0) + 1 FROM archive_reports");
    }

    /** Stores what a file holds, and decides anew which reports stand. */
    public ArchivedReport describe(long id, Content content) throws IOException {
        ArchivedReport before = kept(id);
        boolean wasRefused = before.state() == ArchivedReport.State.REFUSED;
        LocalDate day = requireNonNullElse(content.ownDay(), before.day());
        session.update(
                """
                UPDATE archive_reports SET format = ?, day = ?, day_assumed = ?, state = ?, accepted = ?, values_digest = ?,
                  schema_digest = ?, main_table = ?, warnings = ?, repeated_rows = ? WHERE id = ?""",
                content.format(),
                day,
                content.ownDay() == null,
                (content.valid() && wasRefused ? ArchivedReport.State.CURRENT : before.state()).label(),
                before.accepted() && !(content.valid() && wasRefused),
                content.valuesDigest(),
                content.schemaDigest(),
                content.mainTable(),
                content.warnings(),
                content.repeatedRows(),
                id);
        session.update("DELETE FROM archive_covers WHERE report_id = ?", id);
        for (Cover cover : content.covers()) {
            session.update(
                    "INSERT INTO archive_covers VALUES (?, ?, ?, ?)",
                    id,
                    cover.firm(),
                    cover.account(),
                    cover.session());
        }
        var decisions = new Decisions(session);
        decisions.settle(content.format(), day);
        if (!wasRefused && !day.equals(before.day())) {
            decisions.settle(before.format(), before.day());
        }
        return kept(id);
    }

    /** Notes that a schema has been tried on a report, so that the next load does not try again. */
    public ArchivedReport markAsRead(long id, String schemaDigest) throws IOException {
        session.update("UPDATE archive_reports SET schema_digest = ? WHERE id = ?", schemaDigest, id);
        return kept(id);
    }

    public ArchivedReport kept(long id) throws IOException {
        return where(KEPT + "id = ?", id).stream()
                .findFirst()
                .orElseThrow(() -> ArchiveMessages.failure("no-report", id));
    }

    public List<ArchivedReport> between(LocalDate from, LocalDate to) throws IOException {
        return where(KEPT + "day BETWEEN ? AND ?", from, to);
    }

    /** Returns the valid reports of one format and day. */
    public List<ArchivedReport> rivals(String format, LocalDate day) throws IOException {
        return where(KEPT + "state <> 'refused' AND format = ? AND day = ?", format, day);
    }

    /** Returns the files with these bytes or values, removed ones too. */
    public List<ArchivedReport> twins(String bytesDigest, String valuesDigest) throws IOException {
        return where(
                "bytes_digest = ? OR values_digest = ?",
                bytesDigest,
                valuesDigest.isEmpty() ? bytesDigest : valuesDigest);
    }

    public List<ArchivedReport> refusedUnder(String name) throws IOException {
        return where("state = 'refused' AND name = ?", name);
    }

    /** Returns what came on a day, is of another and waits for a person, and refused files of no day that came with its own. */
    public List<ArchivedReport> bearingOn(LocalDate day) throws IOException {
        List<ArchivedReport> found = new ArrayList<>(where(
                "loaded_on = ? AND day <> ? AND NOT accepted AND (state IN ('refused', 'unclear')"
                        + " OR id IN (SELECT replaced_by FROM archive_reports WHERE replaced_by IS NOT NULL))",
                day,
                day));
        found.addAll(where(
                "state = 'refused' AND day_assumed AND day <> ? AND loaded_on <> ?"
                        + " AND arrival IN (SELECT arrival FROM archive_reports WHERE day = ?)",
                day,
                day,
                day));
        return found;
    }

    /** Returns the ids of the valid reports of a format that were read under another schema. */
    public List<Long> readUnderAnother(String format, String schemaDigest) throws IOException {
        return session.query(
                "SELECT id FROM archive_reports WHERE " + KEPT
                        + "state <> 'refused' AND format = ? AND (schema_digest < ? OR schema_digest > ?) ORDER BY id",
                row -> row.getLong(1),
                format,
                schemaDigest,
                schemaDigest);
    }

    public List<Long> ids() throws IOException {
        return session.query(
                "SELECT id FROM archive_reports WHERE state <> 'removed' ORDER BY id", row -> row.getLong(1));
    }

    public Optional<LocalDate> dayBefore(LocalDate date) throws IOException {
        return session
                .texts("SELECT day FROM archive_reports WHERE " + KEPT + "day < ? ORDER BY day DESC LIMIT 1", date)
                .stream()
                .findFirst()
                .map(LocalDate::parse);
    }

    /** Rows are never deleted, and each change moves one of these figures in a way that no later change undoes. */
    public String revision() throws IOException {
        return session.texts("""
                SELECT concat_ws('-', count(*), max(loaded_at), max(arrival), sum(warnings), count(*) FILTER (WHERE accepted),
                  count(*) FILTER (WHERE state = 'removed'), count(*) FILTER (WHERE state = 'refused')) FROM archive_reports""").get(0);
    }

    private List<ArchivedReport> where(String condition, Object... arguments) throws IOException {
        Map<Long, List<Cover>> covers = new HashMap<>();
        session.query(
                "SELECT report_id, firm, account, session FROM archive_covers WHERE report_id IN (SELECT id FROM archive_reports WHERE "
                        + condition + ")",
                row -> covers.computeIfAbsent(row.getLong(1), id -> new ArrayList<>())
                        .add(new Cover(row.getString(2), row.getString(3), row.getString(4))),
                arguments);
        return session.query(
                "SELECT * FROM archive_reports WHERE " + condition + " ORDER BY day, id",
                row -> new ArchivedReport(
                        row.getLong("id"),
                        row.getString("name"),
                        row.getString("format"),
                        LocalDate.parse(row.getString("day")),
                        row.getBoolean("day_assumed"),
                        ArchivedReport.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                        row.getObject("replaced_by") == null ? null : row.getLong("replaced_by"),
                        row.getBoolean("accepted"),
                        covers.getOrDefault(row.getLong("id"), List.of()).stream()
                                .sorted(Comparator.comparing(Cover::toString))
                                .toList(),
                        row.getInt("warnings"),
                        row.getLong("repeated_rows"),
                        row.getLong("size"),
                        Instant.parse(row.getString("loaded_at"))),
                arguments);
    }
}

package kz.esep.archive.internal.tables;

import static java.util.stream.Collectors.joining;
import static kz.esep.archive.internal.sql.Dialect.quoted;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.archive.SearchHit;
import kz.esep.archive.internal.sql.Session;
import kz.esep.archive.internal.store.Reports;

/** Searches the views for a text. */
public final class RowSearch {
    /** PostgreSQL takes 100 arguments. */
    private static final int COLUMNS_IN_A_CALL = 90;

    private RowSearch() {}

    public static List<SearchHit> find(Session session, String text, int most) throws IOException {
        record Count(long id, LocalDate day, long rows) {}
        List<Count> counts = new ArrayList<>();
        List<String> patterns = patterns(text.strip());
        for (String format : text.isBlank()
                ? List.<String>of()
                : session.texts("SELECT DISTINCT format FROM archive_reports WHERE state = 'current'")) {
            List<Catalogue.Entry> columns = new Catalogue(session, format)
                    .of(Catalogue.VIEW).stream()
                            .filter(Catalogue.Entry::searched)
                            .toList();
            List<String> conditions = new ArrayList<>();
            List<String> arguments = new ArrayList<>();
            for (int i = 0; i < columns.size(); i += COLUMNS_IN_A_CALL) {
                String values = columns.stream()
                        .skip(i)
                        .limit(COLUMNS_IN_A_CALL)
                        .map(entry -> quoted(entry.column().name()))
                        .collect(joining(", "));
                patterns.forEach(
                        pattern -> conditions.add("lower(concat_ws('|', " + values + ")) LIKE lower(?) ESCAPE '!'"));
                arguments.addAll(patterns);
            }
            if (!columns.isEmpty()) {
                counts.addAll(session.query(
                        "SELECT report_id, day, count(*) FROM "
                                + quoted(columns.get(0).table()) + " WHERE " + String.join(" OR ", conditions)
                                + " GROUP BY report_id, day",
                        row -> new Count(row.getLong(1), LocalDate.parse(row.getString(2)), row.getLong(3)),
                        arguments.toArray()));
            }
        }
        counts.sort(Comparator.comparing(Count::day).reversed().thenComparing(Count::id));
        List<SearchHit> hits = new ArrayList<>();
        for (Count count : counts.subList(0, Math.min(most, counts.size()))) {
            hits.add(new SearchHit(new Reports(session).kept(count.id()), count.rows()));
        }
        return hits;
    }

    /** SQLite knows the case of Latin letters alone, so other texts are tried in their usual cases. */
    private static List<String> patterns(String text) {
        String small = text.toLowerCase(Locale.ROOT);
        String capitalised = Pattern.compile("(?<!\\p{L})\\p{L}")
                .matcher(small)
                .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
        return (text.chars().allMatch(letter -> letter < 0x80)
                        ? Stream.of(text)
                        : Stream.of(text, small, capitalised, text.toUpperCase(Locale.ROOT)))
                .distinct()
                .map(spelling -> "%" + spelling.replaceAll("[!%_]", "!$0") + "%")
                .toList();
    }
}

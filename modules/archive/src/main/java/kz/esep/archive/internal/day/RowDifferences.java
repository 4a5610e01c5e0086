package kz.esep.archive.internal.day;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.archive.internal.RowHash;
import kz.esep.core.model.Trait;
import kz.esep.core.spi.Message;
import kz.esep.core.table.Column;
import kz.esep.core.table.RecordHandler;
import kz.esep.core.table.Table;
import kz.esep.core.table.TableConsumer;
import kz.esep.core.table.TableRow;
import kz.esep.core.table.Tables;

/** Finds the rows in which two versions of a report differ, for any format. Memory holds 8 bytes for each row. */
final class RowDifferences {
    private static final int SHOWN = 10;

    private interface Rows {
        void take(Table table, TableRow row, long hash, int line);
    }

    private record Row(String key, int line, Map<String, String> values, Set<String> naming) {}

    private final KeptReports kept;

    RowDifferences(KeptReports kept) {
        this.kept = kept;
    }

    List<String> between(List<ArchivedReport> earlier, ArchivedReport later) throws IOException {
        long[] before = hashes(earlier);
        long[] after = hashes(List.of(later));
        Map<Long, Integer> gone = new HashMap<>();
        Map<Long, Integer> fresh = new HashMap<>();
        long goneCount = surplus(before, after, gone);
        long freshCount = surplus(after, before, fresh);
        if (goneCount + freshCount == 0) {
            return List.of(kept.context.say("day.rows.same"));
        }
        List<Row> rows = new ArrayList<>(rows(earlier, gone, "day.rows.before"));
        rows.addAll(rows(List.of(later), fresh, "day.rows.after"));
        return Stream.concat(
                        Stream.of(kept.context.say("day.rows", goneCount, freshCount)),
                        rows.stream().map(row -> spell(row, rows)))
                .toList();
    }

    /** Shows what names the row, and what not all the rows shown have. */
    private String spell(Row row, List<Row> all) {
        String values = row.values().entrySet().stream()
                .filter(cell -> all.size() == 1
                        || row.naming().contains(cell.getKey())
                        || all.stream()
                                .anyMatch(other ->
                                        !cell.getValue().equals(other.values().get(cell.getKey()))))
                .map(cell -> cell.getKey() + "=" + Message.excerpt(cell.getValue()))
                .collect(joining(", "));
        return kept.context.say(row.key(), row.line(), ArchiveMessages.whole(values));
    }

    private long[] hashes(List<ArchivedReport> reports) throws IOException {
        LongStream.Builder hashes = LongStream.builder();
        read(reports, (table, row, hash, line) -> hashes.add(hash));
        long[] sorted = hashes.build().toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** Counts what one sorted array has beyond another, and notes the first few. */
    private static long surplus(long[] some, long[] others, Map<Long, Integer> first) {
        long count = 0;
        int other = 0;
        for (long hash : some) {
            while (other < others.length && others[other] < hash) {
                other++;
            }
            if (other < others.length && others[other] == hash) {
                other++;
            } else if (count++ < SHOWN) {
                first.merge(hash, 1, Integer::sum);
            }
        }
        return count;
    }

    private List<Row> rows(List<ArchivedReport> reports, Map<Long, Integer> wanted, String key) throws IOException {
        List<Row> rows = new ArrayList<>();
        read(wanted.isEmpty() ? List.of() : reports, (table, row, hash, line) -> {
            if (wanted.getOrDefault(hash, 0) > 0) {
                wanted.merge(hash, -1, Integer::sum);
                var found = new Row(key, line, new LinkedHashMap<>(), new HashSet<>());
                for (int i = 0; i < table.columns().size(); i++) {
                    Column column = table.columns().get(i);
                    String text = row.text(i);
                    if (text != null && !column.isLink()) {
                        found.values().put(column.name(), text);
                        found.naming().add(column.field().is(Trait.IDENTIFIER) ? column.name() : "");
                    }
                }
                rows.add(found);
            }
        });
        return rows;
    }

    private void read(List<ArchivedReport> reports, Rows rows) throws IOException {
        for (ArchivedReport report : reports) {
            report.among(kept.context.formats()).tables(kept.input(report), new TableConsumer() {
                @Override
                public boolean needsWholeDocument(Tables tables) {
                    return tables.mayHaveOthers();
                }

                @Override
                public List<RecordHandler> passes(Tables tables) {
                    return Stream.concat(Stream.of(tables.main()), tables.others().stream())
                            .map(table -> {
                                var hash = new RowHash(table);
                                return table.rows(row -> rows.take(table, row, hash.of(row), hash.line(row)));
                            })
                            .toList();
                }
            });
        }
    }
}

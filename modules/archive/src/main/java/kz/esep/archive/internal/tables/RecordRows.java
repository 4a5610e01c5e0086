package kz.esep.archive.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import kz.esep.archive.internal.sql.CopyText;
import kz.esep.archive.internal.sql.Dialect;
import kz.esep.core.support.Digests;
import kz.esep.core.support.Spool;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.RecordHandler;
import kz.esep.core.table.RowHandler;
import kz.esep.core.table.Table;
import kz.esep.core.table.TableRow;
import kz.esep.core.table.Tables;

/** Holds a document's rows outside the heap, table by table, until it has proved valid. */
public final class RecordRows implements RecordHandler, Closeable {
    /** The rows of one place, each as its number, its parent's, and its values. */
    private static final class Rows implements RowHandler {
        final Spool spool = new Spool();
        final MessageDigest digest = Digests.sha256();
        final StringBuilder lines = new StringBuilder();
        final List<Column> columns;
        final RecordHandler flattener;
        long count;

        Rows(BlockPlace record, List<Column> columns) {
            this.columns = columns;
            this.flattener = new Table(record.path(), record, Set.of(record), Map.of(), columns, false).rows(this);
        }

        @Override
        public void row(TableRow row) throws IOException {
            for (int i = 0; i < columns.size(); i++) {
                CopyText.append(lines, row.text(i));
            }
            if (lines.append('\n').length() > BUFFER) {
                end();
            }
        }

        @Override
        public void end() throws IOException {
            byte[] bytes = lines.toString().getBytes(UTF_8);
            digest.update(bytes);
            spool.write(bytes);
            lines.setLength(0);
        }
    }

    private static final int BUFFER = 1 << 13;

    private final Tables tables;
    private final Map<BlockPlace, Rows> places = new LinkedHashMap<>();
    private final Deque<Rows> open = new ArrayDeque<>();

    public RecordRows(Tables tables) {
        this.tables = tables;
        // The main table chooses its headings first.
        tables.main();
    }

    @Override
    public void open(PlacedNode record) throws IOException {
        Rows rows = places.computeIfAbsent(record.place(), place -> new Rows(place, tables.columnsOf(place)));
        rows.lines.append(++rows.count).append('\t');
        if (open.isEmpty()) {
            rows.lines.append(CopyText.NULL);
        } else {
            rows.lines.append(open.element().count);
        }
        rows.flattener.open(record);
        rows.flattener.close(record);
        open.push(rows);
    }

    @Override
    public void close(PlacedNode record) {
        open.pop();
    }

    @Override
    public void end() throws IOException {
        for (Rows rows : places.values()) {
            rows.end();
        }
    }

    /** Returns a digest of the format and all values. It can be taken once. */
    public String digest() {
        List<String> parts = new ArrayList<>(List.of(tables.root().descriptor().id()));
        places.forEach((place, rows) -> {
            parts.add(place.path());
            rows.columns.forEach(column -> parts.add(Catalogue.field(column)));
            parts.add(Digests.text(rows.digest));
        });
        return Digests.of(parts);
    }

    Set<BlockPlace> records() {
        return places.keySet();
    }

    /** Gives each row of a place as the report's id, the two numbers, and the columns at some indexes. */
    void replay(BlockPlace record, long id, List<Integer> columns, Dialect.RowSink sink)
            throws IOException, SQLException {
        Rows rows = requireNonNull(places.get(record));
        int[] wanted = IntStream.concat(IntStream.of(0, 1), columns.stream().mapToInt(column -> column + 2))
                .toArray();
        String[] cells = new String[wanted.length + 1];
        cells[0] = String.valueOf(id);
        var lines = new BufferedReader(new InputStreamReader(rows.spool.replay(), UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] all = line.split("\t", -1);
            for (int i = 0; i < wanted.length; i++) {
                cells[i + 1] = all[wanted[i]];
            }
            sink.add(cells);
        }
    }

    @Override
    public void close() throws IOException {
        for (Rows rows : places.values()) {
            rows.spool.close();
        }
    }
}

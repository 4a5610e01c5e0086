package kz.esep.desk.internal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Sorts any number of rows in little memory: in runs on disk, which are then merged. Equal rows keep their order. */
final class RowSorter implements Closeable {
    /** Roughly the heap that one run may take, and that a row takes besides its text. */
    private static final int RUN_BYTES = 8 << 20;

    private static final int ROW_BYTES = 200;

    private record Row(long start, String cell, @Nullable Comparable<?> key) {}

    /** The first row of a run that has not been merged yet, and how many follow it. */
    private record Head(Row row, DataInputStream rest, int left) {}

    private final RowOrder order;
    private final Comparator<Row> rowOrder;
    private final Path folder;
    private final List<Row> rows = new ArrayList<>();
    private final List<DataInputStream> runs = new ArrayList<>();
    private long bytes;

    RowSorter(RowOrder order, Path folder) {
        this.order = order;
        this.folder = folder;
        Comparator<Row> byKey = (one, other) -> order.compare(one.key(), other.key());
        this.rowOrder = byKey.thenComparingLong(Row::start);
    }

    void add(long start, String line) throws IOException {
        String cell = line.split(RowFile.BETWEEN_CELLS, order.index() + 2)[order.index()];
        rows.add(new Row(start, cell, order.key(cell)));
        bytes += ROW_BYTES + 4L * cell.length();
        if (bytes > RUN_BYTES) {
            endRun();
        }
    }

    /** Writes where each row starts, in order. */
    void writeTo(DataOutput index) throws IOException {
        endRun();
        Queue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::row, rowOrder));
        for (DataInputStream run : runs) {
            advance(run, run.readInt(), heads);
        }
        for (Head head = heads.poll(); head != null; head = heads.poll()) {
            index.writeLong(head.row().start());
            advance(head.rest(), head.left(), heads);
        }
    }

    @Override
    public void close() throws IOException {
        for (DataInputStream run : runs) {
            run.close();
        }
    }

    private void endRun() throws IOException {
        rows.sort(rowOrder);
        Path file = Files.createTempFile(folder, "run", "");
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeInt(rows.size());
            for (Row row : rows) {
                byte[] cell = row.cell().getBytes(UTF_8);
                out.writeLong(row.start());
                out.writeInt(cell.length);
                out.write(cell);
            }
        }
        runs.add(new DataInputStream(
                new BufferedInputStream(Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE))));
        rows.clear();
        bytes = 0;
    }

    private void advance(DataInputStream run, int left, Queue<Head> heads) throws IOException {
        if (left > 0) {
            long start = run.readLong();
            String cell = new String(run.readNBytes(run.readInt()), UTF_8);
            heads.add(new Head(new Row(start, cell, order.key(cell)), run, left - 1));
        }
    }
}

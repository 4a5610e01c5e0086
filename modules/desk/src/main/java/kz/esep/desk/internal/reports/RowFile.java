package kz.esep.desk.internal.reports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import kz.esep.core.table.RowHandler;
import kz.esep.core.table.Table;
import kz.esep.core.table.TableRow;
import kz.esep.desk.internal.web.Paging;
import kz.esep.desk.internal.work.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A table on disk, with one line for each row.
 *
 * @param uniform for each column, the text that all its rows have, or null if they differ
 */
public record RowFile(Table table, Path file, RowFile.Rows all, List<@Nullable String> uniform) {
    /** XML has no such characters, so no value has. */
    static final String BETWEEN_CELLS = "\u001F";

    /** Some of the rows in some order. The index is a file with the place where each starts. */
    record Rows(long count, Path index) {}

    /** Writes the file. */
    static final class Writing implements RowHandler {
        private final Table table;
        private final Path file;
        private final OutputStream out;
        private final Path indexFile;
        private final DataOutputStream index;
        private final List<@Nullable String> uniform;
        private final StringBuilder line = new StringBuilder();
        private long rows;
        private long bytes;

        Writing(Table table, Path file) throws IOException {
            this.table = table;
            this.file = file;
            this.out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
            this.indexFile = file.resolveSibling(file.getFileName() + ".index");
            this.index = indexIn(indexFile);
            this.uniform = new ArrayList<>(Collections.nCopies(table.columns().size(), ""));
        }

        @Override
        public void row(TableRow row) throws IOException {
            line.setLength(0);
            for (int i = 0; i < uniform.size(); i++) {
                String cell =
                        requireNonNullElse(row.text(i), "").replace('\n', ' ').replace('\r', ' ');
                uniform.set(i, rows == 0 || cell.equals(uniform.get(i)) ? cell : null);
                line.append(cell).append(BETWEEN_CELLS);
            }
            rows++;
            index.writeLong(bytes);
            byte[] encoded = line.append('\n').toString().getBytes(UTF_8);
            out.write(encoded);
            bytes += encoded.length;
        }

        void closeFile() throws IOException {
            try (index) {
                out.close();
            }
        }

        RowFile written() {
            return new RowFile(table, file, new Rows(rows, indexFile), uniform);
        }
    }

    /** Returns the wanted rows, in the order of the file unless another is given. */
    Rows select(Predicate<String> wanted, @Nullable RowOrder order, String subject, Progress progress)
            throws IOException {
        Path folder = requireNonNull(file.getParent());
        Path selected = Files.createTempFile(folder, "index", "");
        return progress.reading(subject, file, in -> {
            try (DataOutputStream index = indexIn(selected);
                    RowSorter sorter = order == null ? null : new RowSorter(order, folder)) {
                BufferedReader lines = lines(in, 1 << 16);
                long count = 0;
                long start = 0;
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    String row = decoded(line);
                    if (wanted.test(row)) {
                        count++;
                        if (sorter == null) {
                            index.writeLong(start);
                        } else {
                            sorter.add(start, row);
                        }
                    }
                    start += line.length() + 1;
                }
                if (sorter != null) {
                    sorter.writeTo(index);
                }
                return new Rows(count, selected);
            }
        });
    }

    List<List<String>> page(Rows rows, Paging paging) throws IOException {
        List<List<String>> page = new ArrayList<>();
        try (var index = new RandomAccessFile(rows.index().toFile(), "r");
                FileChannel channel = FileChannel.open(file)) {
            index.seek(paging.skipped() * Long.BYTES);
            for (long row = paging.skipped(); row < paging.end(); row++) {
                String line = lines(Channels.newInputStream(channel.position(index.readLong())), 1 << 10)
                        .readLine();
                page.add(List.of(decoded(requireNonNull(line)).split(BETWEEN_CELLS, -1)));
            }
        }
        return page;
    }

    private static DataOutputStream indexIn(Path file) throws IOException {
        return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }

    /** Reads a byte as a character, so that a line's length tells where the next one starts. */
    private static BufferedReader lines(InputStream in, int buffer) {
        return new BufferedReader(new InputStreamReader(new BufferedInputStream(in, buffer), ISO_8859_1), buffer);
    }

    private static String decoded(String line) {
        return new String(line.getBytes(ISO_8859_1), UTF_8);
    }
}

package kz.esep.desk.internal.reports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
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
 * A table on disk, with one line for each row. Memory holds only where each page starts.
 *
 * @param uniform for each column, the text that all its rows have, or null if they differ
 */
public record RowFile(Table table, Path file, RowFile.Rows all, List<@Nullable String> uniform) {
    /** XML has no such characters, so no value has. */
    static final String BETWEEN_CELLS = "\u001F";

    /** Some of the rows, with the place in the file of the first of each page. */
    record Rows(long count, List<Long> pageStarts, Predicate<String> wanted) {}

    /** Writes the file. */
    static final class Writing implements RowHandler {
        private final Table table;
        private final Path file;
        private final OutputStream out;
        private final List<Long> pageStarts = new ArrayList<>();
        private final List<@Nullable String> uniform;
        private final StringBuilder line = new StringBuilder();
        private long rows;
        private long bytes;

        Writing(Table table, Path file) throws IOException {
            this.table = table;
            this.file = file;
            this.out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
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
            if (rows++ % Paging.SIZE == 0) {
                pageStarts.add(bytes);
            }
            byte[] encoded = line.append('\n').toString().getBytes(UTF_8);
            out.write(encoded);
            bytes += encoded.length;
        }

        void closeFile() throws IOException {
            out.close();
        }

        RowFile written() {
            return new RowFile(table, file, new Rows(rows, pageStarts, any -> true), uniform);
        }
    }

    Rows find(Predicate<String> wanted, String subject, Progress progress) throws IOException {
        return progress.reading(subject, file, in -> {
            BufferedReader lines = lines(in);
            List<Long> pageStarts = new ArrayList<>();
            long count = 0;
            long start = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (wanted.test(decoded(line)) && count++ % Paging.SIZE == 0) {
                    pageStarts.add(start);
                }
                start += line.length() + 1;
            }
            return new Rows(count, pageStarts, wanted);
        });
    }

    List<List<String>> page(Rows rows, Paging paging) throws IOException {
        if (rows.count() == 0) {
            return List.of();
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return lines(Channels.newInputStream(
                            channel.position(rows.pageStarts().get((int) paging.page() - 1))))
                    .lines()
                    .map(RowFile::decoded)
                    .filter(rows.wanted())
                    .limit(paging.end() - paging.skipped())
                    .map(line -> List.of(line.split(BETWEEN_CELLS, -1)))
                    .toList();
        }
    }

    /** Reads a byte as a character, so that a line's length tells where the next one starts. */
    private static BufferedReader lines(InputStream in) {
        return new BufferedReader(new InputStreamReader(new BufferedInputStream(in, 1 << 16), ISO_8859_1), 1 << 16);
    }

    private static String decoded(String line) {
        return new String(line.getBytes(ISO_8859_1), UTF_8);
    }
}

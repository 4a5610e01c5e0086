package kz.esep.desk.internal.reports;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.RecordHandler;
import kz.esep.core.table.Table;
import kz.esep.core.table.TableConsumer;
import kz.esep.core.table.Tables;
import kz.esep.export.support.Totals;
import org.jspecify.annotations.Nullable;

/**
 * What a readable document holds.
 *
 * @param tables its tables, the main one first
 */
public record Contents(List<RowFile> tables, Totals totals) {
    /** Gathers the contents as the document streams by. */
    static final class Gathering implements TableConsumer, Closeable {
        private final Path folder;
        private final List<RowFile.Writing> tables = new ArrayList<>();
        private @Nullable Totals totals;

        Gathering(Path folder) {
            this.folder = folder;
        }

        @Override
        public boolean needsWholeDocument(Tables document) {
            return document.mayHaveOthers();
        }

        @Override
        public List<RecordHandler> passes(Tables document) throws IOException {
            List<RecordHandler> passes = new ArrayList<>();
            for (Table table : Stream.concat(Stream.of(document.main()), document.others().stream())
                    .toList()) {
                var file = new RowFile.Writing(table, folder.resolve("rows" + tables.size()));
                passes.add(tables.isEmpty() ? withSums(table.rows(file), document) : table.rows(file));
                tables.add(file);
            }
            return passes;
        }

        Contents contents() throws IOException {
            close();
            return new Contents(tables.stream().map(RowFile.Writing::written).toList(), requireNonNull(totals));
        }

        @Override
        public void close() throws IOException {
            for (RowFile.Writing table : tables) {
                table.closeFile();
            }
        }

        private RecordHandler withSums(RecordHandler rows, Tables document) {
            var sums = new Totals(document.root().block());
            totals = sums;
            return new RecordHandler() {
                @Override
                public void open(PlacedNode record) throws IOException {
                    record.withSingles(sums::add);
                    rows.open(record);
                }

                @Override
                public void close(PlacedNode record) throws IOException {
                    rows.close(record);
                }
            };
        }
    }
}

package kz.esep.export.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.core.table.RecordHandler;
import kz.esep.core.table.Table;
import kz.esep.core.table.TableConsumer;
import kz.esep.core.table.Tables;
import org.jspecify.annotations.Nullable;

/** Chooses the table for CSV or tab-separated text, and says which others the document has. */
public final class DelimitedExport implements TableConsumer {
    private final TextOptions options;
    private final @Nullable String wanted;
    private final OutputStream out;
    private final Consumer<Message> warnings;

    /** The table is the main one if none is wanted. The warnings say what the output leaves out. */
    public DelimitedExport(TextOptions options, @Nullable String wanted, OutputStream out, Consumer<Message> warnings) {
        this.warnings = warnings;
        this.options = options;
        this.wanted = wanted;
        this.out = out;
    }

    @Override
    public List<RecordHandler> passes(Tables tables) throws IOException {
        Table table = wanted == null ? tables.main() : tables.named(wanted);
        return List.of(table.rows(new DelimitedWriter(table, options, out)));
    }

    @Override
    public void finish(Tables tables) {
        if (wanted != null) {
            tables.rowsLeftOut(tables.named(wanted)).ifPresent(warnings);
        }
        List<Table> others = wanted == null ? tables.others() : List.of();
        if (!others.isEmpty()) {
            String list = others.stream()
                    .map(table -> table.name() + " (" + tables.count(table.place()) + ")")
                    .collect(joining(", "));
            warnings.accept(ExportMessages.get("other-tables", tables.main().name(), (Phrase) language -> list));
        }
    }
}

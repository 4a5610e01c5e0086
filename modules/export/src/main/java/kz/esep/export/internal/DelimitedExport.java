package kz.esep.export.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import kz.esep.core.DocumentHandler;
import kz.esep.core.internal.table.Table;
import kz.esep.core.internal.table.TableUser;
import kz.esep.core.internal.table.Tables;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/** Chooses the table for CSV or tab-separated text, and says which others the document has. */
public final class DelimitedExport implements TableUser {
    private final TextOptions options;
    private final @Nullable String wanted;
    private final OutputStream out;
    private @Nullable Message otherTables;

    /** The table is the main one if none is wanted. */
    public DelimitedExport(TextOptions options, @Nullable String wanted, OutputStream out) {
        this.options = options;
        this.wanted = wanted;
        this.out = out;
    }

    @Override
    public List<DocumentHandler> passes(Tables tables) throws IOException {
        return List.of(new DelimitedWriter(wanted == null ? tables.main() : tables.named(wanted), options, out));
    }

    @Override
    public void finish(Tables tables) {
        List<Table> others = wanted == null ? tables.others() : List.of();
        if (!others.isEmpty()) {
            String list = others.stream()
                    .map(table -> table.name() + " (" + tables.usage().count(table.place()) + ")")
                    .collect(joining(", "));
            otherTables = ExportMessages.get("other-tables", tables.main().name(), (Phrase) language -> list);
        }
    }

    /** Returns what the output leaves out without having been asked to. */
    public Optional<Message> otherTables() {
        return Optional.ofNullable(otherTables);
    }
}

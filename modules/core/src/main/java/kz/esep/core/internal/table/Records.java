package kz.esep.core.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.internal.tree.RecordStore;
import kz.esep.core.support.SchemaShape;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;
import kz.esep.core.table.RecordHandler;
import kz.esep.core.table.TableConsumer;
import kz.esep.core.table.Tables;
import org.jspecify.annotations.Nullable;

/** Turns blocks into complete records: as they come where the schema allows that, and else by way of a store. */
public final class Records implements DocumentHandler, Closeable {
    private final TableConsumer consumer;
    private final Usage usage = new Usage();
    private final RecordStore store = new RecordStore();
    private @Nullable Tables tables;
    private @Nullable List<RecordHandler> passes;
    private @Nullable RecordHandler live;

    /** The record that has started, and is complete at its first inner record or at its end. */
    private @Nullable PlacedNode pending;

    public Records(TableConsumer consumer) {
        this.consumer = consumer;
    }

    @Override
    public void open(Node node) throws IOException {
        BlockPlace place = ((ReadNode) node).place();
        if (tables == null) {
            tables = new DocumentTables(place, usage);
            if (!tables.isWide()
                    && !SchemaShape.hasValuesAfterLists(place.block())
                    && !consumer.needsWholeDocument(tables)) {
                passes = consumer.passes(tables);
                live = passes.size() == 1 ? passes.get(0) : null;
            }
        }
        if (live != null && place.isRecord()) {
            openPending(live);
            pending = (PlacedNode) node;
        }
    }

    @Override
    public void close(Node node) throws IOException {
        var closed = (ReadNode) node;
        if (live == null) {
            usage.addValues(closed);
            store.add(closed);
        } else if (closed.place().isRecord()) {
            usage.add(closed.place());
            openPending(live);
            live.close(closed);
        }
    }

    @Override
    public void end() throws IOException {
        Tables complete = requireNonNull(tables);
        if (live != null) {
            live.end();
        } else {
            for (RecordHandler pass : passes != null ? passes : consumer.passes(complete)) {
                store.replay(pass);
                pass.end();
            }
        }
        consumer.finish(complete);
    }

    @Override
    public void close() throws IOException {
        store.close();
    }

    private void openPending(RecordHandler handler) throws IOException {
        if (pending != null) {
            handler.open(pending);
            pending = null;
        }
    }
}

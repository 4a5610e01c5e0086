package kz.esep.core.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Node;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.internal.tree.RecordStore;
import org.jspecify.annotations.Nullable;

/** Turns blocks into complete records: as they come where the schema allows that, and else by way of a store. */
public final class Records implements DocumentHandler, Closeable {
    private final TableUser user;
    private final Usage usage = new Usage();
    private final RecordStore store = new RecordStore();
    private @Nullable Tables tables;
    private @Nullable DocumentHandler live;

    /** The record that has started, and is complete at its first inner record or at its end. */
    private @Nullable Node pending;

    public Records(TableUser user) {
        this.user = user;
    }

    @Override
    public void open(Node node) throws IOException {
        Place place = ((ReadNode) node).place();
        if (tables == null) {
            tables = new Tables(place, usage);
            if (!tables.isWide() && !Shape.hasValuesAfterLists(place.block()) && !user.needsWholeDocument(tables)) {
                live = user.passes(tables).get(0);
            }
        }
        if (live != null && place.isRecord()) {
            openPending(live);
            pending = node;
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
            live.close(node);
        }
    }

    @Override
    public void end() throws IOException {
        Tables complete = requireNonNull(tables);
        if (live != null) {
            live.end();
        } else {
            for (DocumentHandler pass : user.passes(complete)) {
                store.replay(pass);
                pass.end();
            }
        }
        user.finish(complete);
    }

    @Override
    public void close() throws IOException {
        store.close();
    }

    private void openPending(DocumentHandler handler) throws IOException {
        if (pending != null) {
            handler.open(pending);
            pending = null;
        }
    }
}

package kz.esep.core.internal.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.support.Spool;
import kz.esep.core.table.RecordHandler;
import org.jspecify.annotations.Nullable;

/**
 * Holds a document outside the heap, and replays its records so that each is complete when it opens: with the values
 * and single blocks that followed its lists in the file. A record is written as it closes, to the spool of its depth.
 * Records of one depth close in the order in which they open, so each spool is read straight through.
 */
public final class RecordStore implements Closeable {
    private static final int END = -1;

    private static final class Depth {
        final Spool spool = new Spool();
        final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(spool));
        /** The records written since the last one of the depth above. */
        long unclaimed;
    }

    private final List<Depth> depths = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final Map<Place, Integer> placeNumbers = new HashMap<>();

    /** Takes a block that has closed. */
    public void add(ReadNode node) throws IOException {
        if (!node.place().isRecord()) {
            return;
        }
        int level = 0;
        for (Place outer = node.place().parent(); outer != null; outer = outer.parent()) {
            level += outer.isRecord() ? 1 : 0;
        }
        while (depths.size() <= level + 1) {
            depths.add(new Depth());
        }
        DataOutputStream out = depths.get(level).out;
        out.writeInt(placeNumbers.computeIfAbsent(node.place(), place -> {
            places.add(place);
            return places.size() - 1;
        }));
        out.writeLong(depths.get(level + 1).unclaimed);
        write(node, out);
        depths.get(level + 1).unclaimed = 0;
        depths.get(level).unclaimed++;
    }

    /** Opens and closes each record of the finished document. */
    public void replay(RecordHandler handler) throws IOException {
        List<DataInputStream> inputs = new ArrayList<>();
        for (Depth depth : depths) {
            depth.out.flush();
            inputs.add(new DataInputStream(new BufferedInputStream(depth.spool.replay())));
        }
        replay(inputs, 0, null, handler);
    }

    @Override
    public void close() throws IOException {
        for (Depth depth : depths) {
            depth.spool.close();
        }
    }

    private void replay(List<DataInputStream> inputs, int level, @Nullable ReadNode owner, RecordHandler handler)
            throws IOException {
        DataInputStream in = inputs.get(level);
        Place place = places.get(in.readInt());
        long inner = in.readLong();
        ReadNode node = read(place, owner == null ? null : holder(owner, requireNonNull(place.parent())), in);
        handler.open(node);
        for (long i = 0; i < inner; i++) {
            replay(inputs, level + 1, node, handler);
        }
        handler.close(node);
    }

    private static ReadNode holder(ReadNode owner, Place place) {
        if (place.isRecord()) {
            return owner;
        }
        ReadNode outer = holder(owner, requireNonNull(place.parent()));
        // Only in a document with errors, where a single block stood twice, is it gone.
        return requireNonNullElseGet(outer.inner(place.position()), () -> new ReadNode(place, outer, 0, 0));
    }

    private static void write(ReadNode node, DataOutputStream out) throws IOException {
        out.writeInt(node.line());
        out.writeInt(node.column());
        out.writeBoolean(node.isInnermost());
        for (int i = 0; i < node.place().members().fieldCount(); i++) {
            String text = node.text(i);
            if (text != null) {
                byte[] bytes = text.getBytes(UTF_8);
                out.writeShort(i);
                out.writeBoolean(node.isFlagged(i));
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
        out.writeShort(END);
        for (Leaf leaf : node.leaves()) {
            out.writeShort(leaf.field());
            out.writeInt(leaf.line());
            out.writeInt(leaf.column());
        }
        out.writeShort(END);
        for (int i = 0; i < node.block().children().size(); i++) {
            ReadNode single = node.inner(i);
            if (single != null) {
                out.writeShort(i);
                write(single, out);
            }
        }
        out.writeShort(END);
    }

    private static ReadNode read(Place place, @Nullable ReadNode parent, DataInputStream in) throws IOException {
        var node = new ReadNode(place, parent, in.readInt(), in.readInt());
        if (!in.readBoolean()) {
            node.markAsParent();
        }
        for (int field = in.readShort(); field != END; field = in.readShort()) {
            if (in.readBoolean()) {
                node.flag(field);
            }
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            node.set(field, new String(bytes, UTF_8));
        }
        for (int field = in.readShort(); field != END; field = in.readShort()) {
            node.addLeaf(new Leaf(field, in.readInt(), in.readInt()));
        }
        for (int child = in.readShort(); child != END; child = in.readShort()) {
            read(place.child(child), node, in).joinParent();
        }
        return node;
    }
}

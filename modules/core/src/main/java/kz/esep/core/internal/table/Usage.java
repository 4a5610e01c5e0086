package kz.esep.core.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;

/** The places and fields that a file has. Fields are known only for a document that was stored. */
public final class Usage {
    private final Map<BlockPlace, long[]> counts = new HashMap<>();

    /** For each record's place, the records around it from the nearest outwards. */
    private final Map<BlockPlace, List<Holder>> holders = new HashMap<>();

    /** Counts the records at one place that hold some record of another. */
    private static final class Holder {
        final BlockPlace place;
        final long[] closed;
        long last = -1;
        long holding;

        Holder(BlockPlace place, long[] closed) {
            this.place = place;
            this.closed = closed;
        }
    }

    /** Takes a block that has closed, which inner ones do before outer ones. */
    void add(BlockPlace place) {
        counts(place)[0]++;
        if (place.isRecord()) {
            for (Holder holder : holders.computeIfAbsent(place, this::around)) {
                if (holder.last == holder.closed[0]) {
                    break;
                }
                holder.last = holder.closed[0];
                holder.holding++;
            }
        }
    }

    /** Returns how many of the records at a place hold one of an inner place. */
    long holding(BlockPlace outer, BlockPlace inner) {
        return holders.getOrDefault(inner, List.of()).stream()
                .filter(holder -> holder.place.equals(outer))
                .mapToLong(holder -> holder.holding)
                .sum();
    }

    void addValues(PlacedNode node) {
        add(node.place());
        long[] known = counts(node.place());
        for (int i = 1; i < known.length; i++) {
            known[i] += node.value(i - 1) == null ? 0 : 1;
        }
    }

    /** Returns how many blocks stand at a place. */
    long count(BlockPlace place) {
        long[] known = counts.get(place);
        return known == null ? 0 : known[0];
    }

    /** Returns how many of them have a value in a field. */
    long count(BlockPlace place, int field) {
        long[] known = counts.get(place);
        return known == null ? 0 : known[field + 1];
    }

    /** Returns the places directly inside one that the file has. */
    List<BlockPlace> children(BlockPlace place) {
        return place.children().stream().filter(counts::containsKey).toList();
    }

    private List<Holder> around(BlockPlace record) {
        List<Holder> outer = new ArrayList<>();
        for (BlockPlace place = record.parent(); place != null; place = place.parent()) {
            if (place.isRecord()) {
                outer.add(new Holder(place, counts(place)));
            }
        }
        return outer;
    }

    private long[] counts(BlockPlace place) {
        return counts.computeIfAbsent(
                place, fresh -> new long[fresh.block().fields().size() + 1]);
    }
}

package kz.esep.core.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.PlacedNode;

/** The places and fields that a file has. Fields are known only for a document that was stored. */
public final class Usage {
    private final Map<BlockPlace, long[]> counts = new HashMap<>();

    void add(BlockPlace place) {
        counts(place)[0]++;
    }

    void addValues(PlacedNode node) {
        long[] known = counts(node.place());
        known[0]++;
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

    private long[] counts(BlockPlace place) {
        return counts.computeIfAbsent(
                place, fresh -> new long[fresh.block().fields().size() + 1]);
    }
}

package kz.esep.core.internal.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.tree.ReadNode;

/** The places and fields that a file has. Fields are known only for a document that was stored. */
public final class Usage {
    private final Map<Place, long[]> counts = new HashMap<>();

    void add(Place place) {
        counts(place)[0]++;
    }

    void addValues(ReadNode node) {
        long[] known = counts(node.place());
        known[0]++;
        for (int i = 1; i < known.length; i++) {
            known[i] += node.value(i - 1) == null ? 0 : 1;
        }
    }

    /** Returns how many blocks stand at a place. */
    public long count(Place place) {
        long[] known = counts.get(place);
        return known == null ? 0 : known[0];
    }

    /** Returns how many of them have a value in a field. */
    public long count(Place place, int field) {
        long[] known = counts.get(place);
        return known == null ? 0 : known[field + 1];
    }

    /** Returns the places directly inside one that the file has. */
    public List<Place> children(Place place) {
        return counts.keySet().stream()
                .filter(inner -> place.equals(inner.parent()))
                .sorted(Comparator.comparingInt(Place::position))
                .toList();
    }

    private long[] counts(Place place) {
        return counts.computeIfAbsent(
                place, fresh -> new long[fresh.block().fields().size() + 1]);
    }
}

package kz.esep.core.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kz.esep.core.internal.plan.Place;

/**
 * The rows of the records at one place, beside the values of the records around them.
 *
 * @param records the places whose records give values
 * @param twins the places that share the columns of another, since their block may stand at two depths
 * @param main whether an outer record without inner ones also gives a row
 */
public record Table(
        String name, Place place, Set<Place> records, Map<Place, Place> twins, List<Column> columns, boolean main) {

    /** Returns the column of each field at a place and then that of its link, or -1 where there is none. */
    public int[] columnsOf(Place at) {
        Place owner = twins.getOrDefault(at, at);
        int[] indexes = new int[at.block().fields().size() + 1];
        Arrays.fill(indexes, -1);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            if (column.place().equals(column.isLink() ? at : owner)) {
                indexes[column.isLink() ? indexes.length - 1 : column.index()] = i;
            }
        }
        return indexes;
    }
}

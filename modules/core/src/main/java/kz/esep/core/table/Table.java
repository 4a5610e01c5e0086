package kz.esep.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rows of the records at one place, beside the values of the records around them.
 *
 * @param name the name by which a user asks for it
 * @param place the innermost record
 * @param columns the columns in their order
 * @param records the places whose records give values
 * @param twins the places that share the columns of another, since their block may stand at two depths
 * @param main whether an outer record without inner ones also gives a row
 */
public record Table(
        String name,
        BlockPlace place,
        Set<BlockPlace> records,
        Map<BlockPlace, BlockPlace> twins,
        List<Column> columns,
        boolean main) {

    /** Returns the column of each field at a place and then that of its link, or -1 where there is none. */
    public int[] columnsOf(BlockPlace at) {
        BlockPlace owner = twins.getOrDefault(at, at);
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

    /** Returns a pass that flattens the records into this table's rows. */
    public RecordHandler rows(RowHandler handler) {
        return new RowFlattener(this, handler);
    }
}

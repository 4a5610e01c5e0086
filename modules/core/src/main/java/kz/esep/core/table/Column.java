package kz.esep.core.table;

import kz.esep.core.model.Field;
import kz.esep.core.model.Text;

/**
 * A column of a table.
 *
 * @param name its heading in CSV
 * @param place the block whose values it holds
 * @param index the field's index in that block, or {@link #LINK}
 */
public record Column(String name, BlockPlace place, int index) {
    /** The heading of the column that every export starts with, which holds the document's code. */
    public static final String REPORT = "REPORT";

    /** Stands for the record's number in the file, by which other tables refer to it. */
    public static final int LINK = -1;

    /** Tells whether the column numbers records, and so has no field. */
    public boolean isLink() {
        return index == LINK;
    }

    /** Returns the field of a column that is no link. */
    public Field field() {
        return place.block().fields().get(index);
    }

    /** Returns the title of its field, or of the record that it numbers. */
    public Text title() {
        return isLink() ? place.block().title() : field().title();
    }
}

package kz.esep.core.internal.table;

import kz.esep.core.internal.plan.Place;
import kz.esep.core.model.Field;
import kz.esep.core.model.Text;

/**
 * A column of a table.
 *
 * @param index the field's index in the place's block, or {@link #LINK}
 */
public record Column(String name, Place place, int index) {
    /** The heading of the column that every export starts with, which holds the document's code. */
    public static final String REPORT = "REPORT";

    /** Stands for the record's number in the file, by which other tables refer to it. */
    static final int LINK = -1;

    public boolean isLink() {
        return index == LINK;
    }

    public Field field() {
        return place.field(index);
    }

    public Text title() {
        return isLink() ? place.block().title() : field().title();
    }
}

package kz.esep.core.table;

import java.util.List;
import java.util.Optional;
import kz.esep.core.spi.Message;

/**
 * The tables of one document. The main one follows one branch of repeating blocks. Each other repeating block has a
 * table with one row for each, which leaves out the amounts of the records around it, so that no sum counts one twice.
 */
public interface Tables {
    /** Returns the place of the outermost record. */
    BlockPlace root();

    /** Tells whether the schema has so many fields that the tables have only the places and columns that the file uses. */
    boolean isWide();

    /** Returns the table that CSV has by default. */
    Table main();

    /** Tells whether some file of this schema could have more than the main table. */
    boolean mayHaveOthers();

    /** Returns the other tables in which the file has rows. */
    List<Table> others();

    /** Returns the table whose name is or ends like this, in any case. For none, the reading ends with an error. */
    Table named(String name);

    /** Returns one table of a record and all below it, in which each inner record has rows of its own. */
    Table below(BlockPlace record);

    /** Returns the columns of a record's own values and of those of its single blocks. */
    List<Column> columnsOf(BlockPlace record);

    /** Returns the records that stand directly in a block or in its single blocks. */
    List<BlockPlace> lists(BlockPlace place);

    /** Says how many of the records around a table's have no row in it, if any, once the document has been read. */
    Optional<Message> rowsLeftOut(Table table);

    /** Returns how many records the file has at a place, as far as it has been read. */
    long count(BlockPlace record);

    /** Returns how many values the file has in a column. It is known only if the whole document was asked for. */
    long count(Column column);
}

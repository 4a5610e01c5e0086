package kz.esep.archive.internal.store;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import kz.esep.archive.Cover;
import org.jspecify.annotations.Nullable;

/**
 * What reading a file has shown. It follows from the bytes and the schema, and is made again when that changes.
 *
 * @param format empty if the file was not recognised
 * @param ownDay null if the file gives none
 * @param valuesDigest the same for files that differ only in spelling; empty if something was skipped
 * @param mainTable the path of the records that give the rows of its view
 */
public record Content(
        boolean valid,
        String format,
        @Nullable LocalDate ownDay,
        Collection<Cover> covers,
        String valuesDigest,
        String schemaDigest,
        String mainTable,
        int warnings,
        long repeatedRows) {
    public static Content refused(String format, @Nullable LocalDate ownDay) {
        return new Content(false, format, ownDay, List.of(), "", "", "", 0, 0);
    }
}

package kz.esep.archive;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import kz.esep.core.Formats;
import org.jspecify.annotations.Nullable;

/**
 * A file in the archive.
 *
 * @param id its number, which the views give as {@code report_id}
 * @param name the name under which it first came
 * @param format its format's code, or empty if it was not recognised
 * @param day the day that it is of
 * @param dayAssumed whether the file gives no day of its own
 * @param state whether it counts
 * @param replacedBy the report that corrects it
 * @param accepted whether a person has accepted it
 * @param covers the firms, accounts and sessions that it is about
 * @param warnings how many warnings it has
 * @param repeatedRows how many of its rows repeat an earlier one in every field, where the schema asks for that check
 * @param size its length in bytes
 * @param loadedAt when it was loaded
 */
public record ArchivedReport(
        long id,
        String name,
        String format,
        LocalDate day,
        boolean dayAssumed,
        ArchivedReport.State state,
        @Nullable Long replacedBy,
        boolean accepted,
        List<Cover> covers,
        int warnings,
        long repeatedRows,
        long size,
        Instant loadedAt) {
    /** Whether a report counts. */
    public enum State {
        /** It is in the views and in the day's dues. */
        CURRENT,
        /** A correction stands in its place. */
        REPLACED,
        /** It and another are about some of the same accounts, and it cannot be told which stands. Neither counts. */
        UNCLEAR,
        /** It has errors. Only its bytes are kept. */
        REFUSED,
        /** It was removed. Only its checksum is kept, so that a folder does not bring it back. */
        REMOVED;

        /** Returns the word for it in the table {@code archive_reports} and in JSON. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Copies the covers. */
    public ArchivedReport {
        covers = List.copyOf(covers);
    }

    /** Returns those of some formats that its bytes are to be read with: its own, which the content alone may not tell. */
    public Formats among(Formats formats) {
        return formats.find(format).isPresent() ? formats.only(format) : formats;
    }
}

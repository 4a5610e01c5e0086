package kz.esep.orders;

import java.util.List;
import kz.esep.core.Finding;

/**
 * What became of unfinished orders. One that somebody else had finished meanwhile is in none of the lists.
 *
 * @param inPlace those whose files were there already
 * @param written those whose files were now written
 * @param confirmed those that were recorded as arrived
 * @param findings an error for each that could not be written, and a warning for each of another day that was
 */
public record Recovery(
        List<LedgerEntry> inPlace, List<LedgerEntry> written, List<LedgerEntry> confirmed, List<Finding> findings) {

    /** What a person has learnt from the sending system about the orders whose files are not in place. */
    public enum Choice {
        /** It never got them, so they are to be written. */
        WRITE,
        /** It has taken them. */
        ARRIVED
    }

    /** Copies the lists. */
    public Recovery {
        inPlace = List.copyOf(inPlace);
        written = List.copyOf(written);
        confirmed = List.copyOf(confirmed);
        findings = List.copyOf(findings);
    }
}

package kz.esep.orders;

import java.util.List;
import kz.esep.core.Finding;
import org.jspecify.annotations.Nullable;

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

    /** What is to become of the missing files that have not arrived. */
    public enum Rest {
        /** They stay unfinished. */
        KEEP,
        /** They are written, unless a later file of their run has gone out, which shows that they have too. */
        WRITE,
        /** The same, but if only one file was missing, the person has looked for it, and it is written even then. */
        WRITE_AFTER_A_LOOK
    }

    /**
     * What a person has learnt from the sending system. It answers for no missing file that was not shown.
     *
     * @param shown some of {@link Ledger#unfinished()}, as the person saw them
     * @param lastArrived the order up to which the sending system has taken them, or null if it has taken none
     */
    public record Answer(List<Unfinished> shown, @Nullable LedgerEntry lastArrived, Rest rest) {
        /** Returns the orders that have arrived. One that was seen in place has, even if it has been taken since. */
        public List<LedgerEntry> arrived() {
            return shown.stream()
                    .filter(this::hasArrived)
                    .map(Unfinished::entry)
                    .toList();
        }

        /** Returns the orders that are asked to be written. */
        public List<LedgerEntry> toWrite() {
            return shown.stream()
                    .filter(order -> rest != Rest.KEEP && !hasArrived(order))
                    .map(Unfinished::entry)
                    .toList();
        }

        private boolean hasArrived(Unfinished order) {
            return order.inPlace() || (lastArrived != null && order.entry().id() <= lastArrived.id());
        }
    }

    /** Copies the lists. */
    public Recovery {
        inPlace = List.copyOf(inPlace);
        written = List.copyOf(written);
        confirmed = List.copyOf(confirmed);
        findings = List.copyOf(findings);
    }
}

package kz.esep.reconcile;

import java.util.List;

/**
 * How two documents differ. Which is left and which is right follows from their kinds, never from the order of the
 * arguments.
 *
 * @param kind what was compared
 * @param left the name of the left side: the preliminary report, the trades, or the delivering order
 * @param right the name of the right side
 * @param differences what differs, in a stable order
 * @param notes what a person should know when reading the differences
 * @param coverage how many positions and trades were compared
 */
public record Comparison(
        Comparison.Pair kind,
        String left,
        String right,
        List<Difference> differences,
        List<String> notes,
        Coverage coverage) {

    /** The pairs that can be compared. */
    public enum Pair {
        /** A preliminary TNT report and the final one of its session. */
        PRELIMINARY_AND_FINAL,
        /** A CNT report, netted, and a TNT report. */
        TRADES_AND_POSITIONS,
        /** The two PP61B orders of an internal transfer. */
        DELIVERY_AND_RECEIPT
    }

    /** Copies the lists. */
    public Comparison {
        differences = List.copyOf(differences);
        notes = List.copyOf(notes);
    }

    /** Creates a comparison of something other than positions. */
    public Comparison(
            Comparison.Pair kind, String left, String right, List<Difference> differences, List<String> notes) {
        this(kind, left, right, differences, notes, Coverage.ofPositions(0));
    }
}

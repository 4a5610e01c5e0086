package kz.esep.orders;

import java.nio.file.Path;
import java.util.List;
import kz.esep.core.Finding;

/**
 * What became of a file that was offered to the ledger.
 *
 * @param findings why it was refused, or a warning
 */
public record Imported(Path file, Imported.Outcome outcome, List<Finding> findings) {

    /** Whether the ledger now holds the order. */
    public enum Outcome {
        /** It was taken in. */
        ADDED,
        /** It was there already. */
        KNOWN,
        /** It is no valid order, or its number stands for another one. */
        REFUSED
    }
}

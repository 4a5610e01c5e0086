package kz.esep.core.internal.tree;

import kz.esep.core.internal.decode.DecodingReader;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.support.FileStart;
import org.jspecify.annotations.Nullable;

/** What the reading side tells the checking side, in the order of the file. A failed output is thrown unchecked. */
public interface Events extends DecodingReader.Listener {

    /** The format is known. The fileStart is null if the input is not XML. */
    default void begin(FormatPlan format, @Nullable FileStart fileStart) {}

    default void open(ReadNode node) {}

    /**
     * A field that may follow an inner block. Its node has been handed over by then, so only the checking side stores it.
     *
     * @param flagged whether it already has its finding
     */
    default void late(ReadNode node, Leaf leaf, String text, boolean flagged) {}

    default void close(ReadNode node) {}
}

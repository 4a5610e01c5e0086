package kz.esep.core;

import java.util.Optional;
import kz.esep.core.model.Block;
import org.jspecify.annotations.Nullable;

/**
 * One block of a document, with its values. A value's text is canonical: a plain decimal at the schema's scale, an ISO
 * date or time, or a code in its main spelling.
 */
public interface Node {
    /** Returns what the schema says about this block. */
    Block block();

    /** Returns the enclosing block, or null for the outermost. */
    @Nullable
    Node parent();

    /** Returns the line on which the block starts. */
    int line();

    /** Returns the text of the field at this index of {@link Block#fields()}, or null if it is absent. */
    @Nullable
    String text(int field);

    /** Returns the named field's text from this block or the nearest enclosing one that has such a field. */
    Optional<String> find(String field);

    /** Tells whether this block holds no other block. It is known once the block has closed. */
    boolean isInnermost();
}

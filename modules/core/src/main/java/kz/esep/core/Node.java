package kz.esep.core;

import java.util.Optional;
import kz.esep.core.model.Block;
import org.jspecify.annotations.Nullable;

/**
 * One block of a document, with its values. A value's text is canonical: a plain decimal at the schema's scale, an ISO
 * date or time, or a code in its main spelling. A value of a published schema is spelt as in the file.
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

    /** Returns a field's text or else its XSD default, and null if that is absent or empty. */
    default @Nullable String value(int field) {
        return block().fields().get(field).valueOf(text(field));
    }

    /** Returns the block at this index of {@link Block#children()}, if it stands at most once and has been read. */
    default @Nullable Node inner(int child) {
        return null;
    }

    /**
     * Returns the named field's value from this block or the nearest enclosing one that has such a field. A field of a
     * block that stands at most once in them is named by its path, such as {@code Acct/Ccy}, or by a name that is unique.
     * Every name of {@link kz.esep.core.model.FieldNames} is understood.
     */
    Optional<String> find(String field);

    /** Tells whether this block holds no other block. It is known once the block has closed. */
    boolean isInnermost();
}

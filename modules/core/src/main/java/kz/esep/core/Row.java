package kz.esep.core;

import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * A block of a streamed document together with the blocks around it. The objects hold their fields and the blocks
 * that stand once in them, and their lists are empty.
 */
public interface Row {
    /** Returns the row's block of this class, if it has one: a firm without trades gives a row without a trade. */
    <B> Optional<B> find(Class<B> block);

    /** Returns the row's block of this class, or throws {@link NoSuchElementException}. */
    default <B> B get(Class<B> block) {
        return find(block)
                .orElseThrow(() ->
                        new NoSuchElementException("The row at line " + line() + " has no " + block.getSimpleName()));
    }

    /** Returns a field's canonical text by its XML name, unless it is absent or empty. */
    Optional<String> text(String field);

    /** Returns the line on which the row's innermost block starts. */
    int line();
}

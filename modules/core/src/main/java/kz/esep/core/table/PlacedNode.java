package kz.esep.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kz.esep.core.Node;
import org.jspecify.annotations.Nullable;

/** A block of a document that knows its place in the format. */
public interface PlacedNode extends Node {
    /** Returns where the block stands. */
    BlockPlace place();

    @Override
    @Nullable
    PlacedNode inner(int child);

    /** Visits this block and those that stand once in it, at any depth, parents first. */
    void withSingles(Consumer<PlacedNode> visitor);

    /** Returns those blocks as a list. */
    default List<PlacedNode> withSingles() {
        List<PlacedNode> all = new ArrayList<>();
        withSingles(all::add);
        return all;
    }
}

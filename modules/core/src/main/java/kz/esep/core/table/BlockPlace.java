package kz.esep.core.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import org.jspecify.annotations.Nullable;

/** A block at one path of a format. A schema may have very many, so each is made when it is first asked for. */
public interface BlockPlace {
    /** Returns the format. */
    Descriptor descriptor();

    /** Returns the block that stands here. */
    Block block();

    /** Returns the path from the root element, such as {@code /KASE_DOC/CNT/FIRM}. */
    String path();

    /** Returns the place around this one, or null for the outermost. */
    @Nullable
    BlockPlace parent();

    /** Returns the place of the block at this index of {@link Block#children()}. */
    BlockPlace child(int index);

    /** Returns the places of all inner blocks. */
    default List<BlockPlace> children() {
        return IntStream.range(0, block().children().size())
                .mapToObj(this::child)
                .toList();
    }

    /** Tells whether a block here is a record. All others belong to one. */
    default boolean isRecord() {
        return parent() == null || block().repeats();
    }

    /** Returns this place if it is a record, and else that of the record it belongs to. */
    default BlockPlace record() {
        return isRecord() ? this : requireNonNull(parent()).record();
    }

    /** Tells whether this is the body inside an envelope that holds more. */
    boolean isWrappedBody();

    /** Returns the field that a name in an annotation means here; see {@link kz.esep.core.model.FieldNames}. */
    Optional<Column> column(String name);
}

package kz.esep.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code xs:unique}, {@code xs:key} or {@code xs:keyref} of a block. A path is names joined by slashes.
 *
 * @param name its name in the schema
 * @param selections the blocks that it covers
 * @param required whether each of them must have every value
 * @param refers the key of the same block among whose values these must be, or null if they must not repeat
 */
public record Key(
        String name,
        List<Key.Selection> selections,
        boolean required,
        @Nullable String refers) {

    /**
     * The blocks at one place.
     *
     * @param path the path to them from the key's block, which is empty for that block itself
     * @param fields the path from each of them to each of the key's values
     */
    public record Selection(String path, List<String> fields) {}
}

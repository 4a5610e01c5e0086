package kz.esep.core.support;

import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.FieldNames;

/**
 * The way from a block to a field, through blocks that stand at most once.
 *
 * @param steps the index of each block among its parent's children
 * @param field the field's index in the last of them
 * @param required whether a valid document has the field wherever it has the first block
 */
public record Route(List<Integer> steps, int field, boolean required) {

    /** Finds a field by its path, or else by the end of the path of exactly one. */
    public static Optional<Route> find(Block from, String name) {
        return FieldNames.meant(List.of(from), "./" + name)
                .or(() -> FieldNames.meant(List.of(from), name))
                .map(match -> new Route(
                        match.steps(),
                        match.index(),
                        match.field().required()
                                && match.blocks().stream().skip(1).allMatch(block -> block.minOccurs() > 0)));
    }

    /** Returns the field that this route leads to from a block. */
    public Field fieldFrom(Block from) {
        Block block = from;
        for (int step : steps) {
            block = block.children().get(step);
        }
        return block.fields().get(field);
    }
}

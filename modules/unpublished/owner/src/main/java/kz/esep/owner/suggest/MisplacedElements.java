package kz.esep.owner.suggest;

import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.generator.schema.JavaNames;

/**
 * Tells a new element from a known one at another place. Declared anew, such a one would pass every check, while no
 * total or reconciliation saw what it holds.
 *
 * @param blocks those that the document has anywhere, and the bodies of the other documents
 */
record MisplacedElements(List<Block> blocks) {

    /** Returns why an unknown element of a block must not be declared. */
    Optional<String> objection(Block holder, String name, Additions inside) {
        return holder.fields().stream()
                .map(Field::xmlName)
                .filter(known -> JavaNames.upperCamel(known).equalsIgnoreCase(JavaNames.upperCamel(name)))
                .findFirst()
                .map(known -> "the element " + name + " looks like its field " + known + ": change that by hand")
                .or(() -> stray(name, inside)
                        .map(known -> known.name() + " stands here, or inside " + name
                                + ", and belongs elsewhere: move it by hand"));
    }

    private Optional<Block> stray(String name, Additions inside) {
        return blocks.stream()
                .filter(block -> block.name().equalsIgnoreCase(name)
                        ? RenamedMembers.shared(block, inside) > 0
                        : RenamedMembers.sharesMost(block, inside))
                .findFirst()
                .or(() -> inside.elements.entrySet().stream()
                        .flatMap(child -> stray(child.getKey(), child.getValue()).stream())
                        .findFirst());
    }
}

package kz.esep.core.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An element that holds fields and other blocks.
 *
 * @param name its XML name
 * @param typeName its XSD type, from which its Java class comes
 * @param title its short name for people
 * @param description what the title leaves out
 * @param minOccurs how often it must stand in its parent
 * @param maxOccurs how often it may, or {@link #UNBOUNDED}
 * @param aliases other XML names that are read as this one
 * @param traits its marks
 * @param fields its attributes and simple elements, in the schema's order
 * @param children the blocks inside it, in the schema's order
 * @param rules its own rules and those of its fields
 */
public record Block(
        String name,
        String typeName,
        Text title,
        Text description,
        int minOccurs,
        int maxOccurs,
        List<String> aliases,
        Set<Trait> traits,
        List<Field> fields,
        List<Block> children,
        List<Rule> rules) {

    /** The {@code maxOccurs} of a block that may repeat without limit. */
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    /** Returns the field with this XML name. */
    public Optional<Field> field(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }

    /** Tells whether the block may stand more than once in its parent. */
    public boolean repeats() {
        return maxOccurs > 1;
    }

    /** Returns this block and all below it, parents first. */
    public Stream<Block> andDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Block::andDescendants));
    }
}

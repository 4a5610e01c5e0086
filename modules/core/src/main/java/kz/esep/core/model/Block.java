package kz.esep.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An element that holds fields and other blocks. A value that repeats or has attributes is a block too, with its text
 * as a field. Blocks of one type share their members, so a schema is a graph that may be far smaller than its tree.
 *
 * @param name its XML name, or {@link #ANY}
 * @param typeName the name of its Java class, which comes from its XSD type
 * @param title its short name for people
 * @param description what the title leaves out
 * @param minOccurs how often it must stand in its parent
 * @param maxOccurs how often it may, or {@link #UNBOUNDED}
 * @param aliases other XML names that are read as this one
 * @param traits its marks
 * @param fields its attributes, and its text or its simple elements, in the schema's order
 * @param children the blocks inside it, in the schema's order
 * @param rules its own rules and those of its fields
 * @param namespace its XML namespace, or empty
 * @param content the order of its elements
 * @param keys the values inside it that must not repeat
 * @param validity the days on which documents have it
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
        List<Rule> rules,
        String namespace,
        Content content,
        List<Key> keys,
        Validity validity) {

    /** The {@code maxOccurs} of a block that may repeat without limit. */
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    /** The name of the block that stands for {@code xs:any}. Its text is one element of any name, as XML. */
    public static final String ANY = "#any";

    /** Creates a block without a namespace, whose values all stand before its inner blocks. */
    public Block(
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
        this(
                name,
                typeName,
                title,
                description,
                minOccurs,
                maxOccurs,
                aliases,
                traits,
                fields,
                children,
                rules,
                "",
                Content.of(fields, children),
                List.of(),
                Validity.ALWAYS);
    }

    /** Returns the field with this XML name. */
    public Optional<Field> field(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }

    /** Returns the inner block with this XML name. */
    public Optional<Block> child(String name) {
        return children.stream().filter(child -> child.name().equals(name)).findFirst();
    }

    /** Returns the index in {@link #fields()} of the field with this XML name, or -1. */
    public int fieldIndex(String name) {
        return indexOf(fields, Field::name, name);
    }

    /** Returns the index in {@link #children()} of the inner block with this XML name, or -1. */
    public int childIndex(String name) {
        return indexOf(children, Block::name, name);
    }

    private static <T> int indexOf(List<T> members, Function<T, String> nameOf, String name) {
        for (int i = 0; i < members.size(); i++) {
            if (nameOf.apply(members.get(i)).equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the field that holds the block's own text. */
    public Optional<Field> text() {
        return fields.stream().filter(Field::ownText).findFirst();
    }

    /** Tells whether the block may stand more than once in its parent. */
    public boolean repeats() {
        return maxOccurs > 1;
    }

    /** Tells whether the block is one value without attributes. */
    public boolean isValue() {
        return fields.size() == 1 && fields.get(0).ownText();
    }

    /** Tells whether a field may stand after an inner block, so that it is not yet known when the block opens. */
    public boolean isLate(Field field) {
        return field.isElement()
                && (content.isUnordered()
                        || (!children.isEmpty()
                                && content.runOf(children.get(0).name()) < content.runOf(field.name())));
    }

    /** Returns this block and all below it, parents first, once for each place where they stand. */
    public Stream<Block> andDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Block::andDescendants));
    }

    /** Returns this block and all below it, parents first, each once however many places share it. */
    public List<Block> distinctBlocks() {
        List<Block> found = new ArrayList<>();
        collect(Collections.newSetFromMap(new IdentityHashMap<>()), found);
        return found;
    }

    private void collect(Set<Block> seen, List<Block> found) {
        if (seen.add(this)) {
            found.add(this);
            children.forEach(child -> child.collect(seen, found));
        }
    }
}

package kz.esep.core.support;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Particle;
import kz.esep.core.model.Trait;

/** Questions about a schema that are answered on its graph, without expanding its paths. */
public final class SchemaShape {
    /** With more columns than this, most are empty in any file. */
    public static final int MOST_COLUMNS = 150;

    private SchemaShape() {}

    /** Tells whether a schema is too wide to give all its columns. */
    public static boolean isWide(Descriptor format) {
        Set<Trait> said = format.body().traits();
        ToIntFunction<Block> fields = block -> block.fields().size();
        return said.contains(Trait.WIDE)
                || (!said.contains(Trait.NARROW)
                        && sum(format.outermost(), fields, block -> false, MOST_COLUMNS + 1, new IdentityHashMap<>())
                                > MOST_COLUMNS);
    }

    /** Tells whether a repeating block of this name stands at more than one place, apart from qualified ones. */
    public static boolean repeatsElsewhere(Block root, String name) {
        ToIntFunction<Block> namesakes =
                block -> block.repeats() && block.name().equals(name) ? 1 : 0;
        return sum(root, namesakes, SchemaShape::isQualified, 2, new IdentityHashMap<>()) > 1;
    }

    public static boolean isQualified(Block block) {
        return block.traits().contains(Trait.QUALIFIED);
    }

    public static boolean holds(Block outer, Predicate<Block> wanted) {
        return outer.distinctBlocks().stream().anyMatch(wanted);
    }

    /** Tells whether some record is not yet complete when a record inside it starts. */
    public static boolean hasValuesAfterLists(Block root) {
        for (Block block : root.distinctBlocks()) {
            boolean listSeen = false;
            for (List<String> run : block.content().runs()) {
                Block child = block.child(run.get(0)).orElse(null);
                if (listSeen && (child == null || !child.repeats())) {
                    return true;
                }
                listSeen |= child != null && holds(child, Block::repeats);
            }
            if (listSeen && block.content().isUnordered()) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether each block of this kind has an amount with decimals, which the rows of a list in it would repeat. */
    public static boolean alwaysHasAmount(Block block) {
        return block.fields().stream().anyMatch(field -> !field.isElement() && field.required() && isFraction(field))
                || alwaysHasAmount(block, block.content().model());
    }

    private static boolean alwaysHasAmount(Block block, Particle part) {
        if (part.minOccurs() == 0 || part.maxOccurs() > 1) {
            return false;
        }
        if (part instanceof Particle.Group group) {
            Predicate<Particle> has = item -> alwaysHasAmount(block, item);
            return group.compositor() == Particle.Compositor.CHOICE
                    ? group.items().stream().allMatch(has)
                    : group.items().stream().anyMatch(has);
        }
        String name = ((Particle.Member) part).name();
        return block.field(name).filter(SchemaShape::isFraction).isPresent()
                || block.child(name).filter(SchemaShape::alwaysHasAmount).isPresent();
    }

    public static boolean isFraction(Field field) {
        return field.isAmount() && (field.type().scale() > 0 || field.type().hasFreeScale());
    }

    /** Adds up a measure over all places, as far as a ceiling. */
    private static int sum(
            Block block,
            ToIntFunction<Block> measure,
            Predicate<Block> skipped,
            int ceiling,
            IdentityHashMap<Block, Integer> known) {
        Integer sum = known.get(block);
        if (sum == null) {
            sum = measure.applyAsInt(block);
            for (Block child : block.children()) {
                sum = Math.min(ceiling, sum + (skipped.test(child) ? 0 : sum(child, measure, skipped, ceiling, known)));
            }
            known.put(block, sum);
        }
        return sum;
    }
}

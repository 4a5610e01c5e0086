package kz.esep.core.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.spi.Check;
import org.jspecify.annotations.Nullable;

/** A block at one place in a format, indexed for reading. */
public final class BlockPlan {
    public static final int NONE = -1;

    private final Block block;
    private final String path;
    private final int position;
    private final Field[] fields;
    private final String[] names;
    private final List<Check> checks;
    private final List<BlockPlan> children = new ArrayList<>();
    private final Map<String, Integer> fieldIndexes = new HashMap<>();
    private final Map<String, BlockPlan> childrenByName = new HashMap<>();

    private BlockPlan(Block block, String parentPath, int position, List<Check> allChecks) {
        this.block = block;
        this.path = parentPath + "/" + block.name();
        this.position = position;
        this.fields = block.fields().toArray(new Field[0]);
        this.names = block.fields().stream().map(Field::name).toArray(String[]::new);
        this.checks =
                allChecks.stream().filter(check -> check.path().equals(path)).toList();
        for (int i = 0; i < fields.length; i++) {
            fieldIndexes.put(fields[i].name(), i);
            for (String alias : fields[i].aliases()) {
                fieldIndexes.put(alias, i);
            }
        }
        for (Block child : block.children()) {
            var plan = new BlockPlan(child, path, children.size(), allChecks);
            children.add(plan);
            childrenByName.put(child.name(), plan);
            child.aliases().forEach(alias -> childrenByName.put(alias, plan));
        }
    }

    static BlockPlan of(Descriptor format, List<Check> checks) {
        return new BlockPlan(format.body(), format.envelope() == null ? "" : "/" + format.envelope(), 0, checks);
    }

    public Block block() {
        return block;
    }

    public String path() {
        return path;
    }

    /** Returns this block's index among its parent's children. */
    public int position() {
        return position;
    }

    public int fieldCount() {
        return fields.length;
    }

    public Field field(int index) {
        return fields[index];
    }

    public List<Check> checks() {
        return checks;
    }

    public List<BlockPlan> children() {
        return children;
    }

    /** Returns the index of the field with this name or alias, or {@link #NONE}. */
    @SuppressWarnings("ReferenceEquality")
    public int indexOf(String name) {
        // The parser and the rules pass interned names, and this scan finds those faster than the map does.
        for (int i = 0; i < names.length; i++) {
            if (names[i] == name) {
                return i;
            }
        }
        return fieldIndexes.getOrDefault(name, NONE);
    }

    public int indexIgnoringCase(String name) {
        return requireNonNullElse(ignoringCase(fieldIndexes, name), NONE);
    }

    public @Nullable BlockPlan child(String name) {
        return childrenByName.get(name);
    }

    public @Nullable BlockPlan childIgnoringCase(String name) {
        return ignoringCase(childrenByName, name);
    }

    /** Tells whether this block or one below it has the name. */
    public boolean hasBlock(String name) {
        return block.name().equalsIgnoreCase(name) || children.stream().anyMatch(child -> child.hasBlock(name));
    }

    private static <V> @Nullable V ignoringCase(Map<String, V> byName, String name) {
        for (Map.Entry<String, V> entry : byName.entrySet()) {
            if (entry.getKey().equalsIgnoreCase(name)) {
                return entry.getValue();
            }
        }
        return null;
    }
}

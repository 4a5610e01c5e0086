package kz.esep.core.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import kz.esep.core.internal.finding.InputLimits;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Key;
import kz.esep.core.spi.Check;
import kz.esep.core.table.BlockPlace;
import kz.esep.core.table.Column;
import org.jspecify.annotations.Nullable;

/** A block at one path. The tree of places can be huge, so it grows only as files visit it. Thread-safe. */
public final class Place implements BlockPlace {

    /** A key that covers the blocks at a place, and the place whose blocks are its scope. */
    public record Covered(Key key, Place scope, List<String> fields) {}

    private final FormatPlan format;
    private final @Nullable Place parent;
    private final Block block;
    private final String path;
    private final int position;
    private final boolean hidden;
    private final Members members;
    private final List<Check> checks;
    private final List<Covered> keys = new ArrayList<>();
    private final AtomicReferenceArray<@Nullable Place> children;
    private final Map<String, Optional<FieldNames.Match>> routes = new ConcurrentHashMap<>();
    private final Map<String, Optional<FieldNames.Match>> meanings = new ConcurrentHashMap<>();

    Place(FormatPlan format, @Nullable Place holder, Block block, int position, boolean hidden) {
        this.format = format;
        this.parent = holder == null || holder.hidden ? null : holder;
        this.block = block;
        this.path = (holder == null ? "" : holder.path) + "/" + block.name();
        this.position = position;
        this.hidden = hidden;
        this.members = format.members(block);
        this.checks = format.checks(path, holder == null ? path : holder.block.typeName() + "/" + block.name());
        this.children = new AtomicReferenceArray<>(block.children().size());
        for (Place scope = this; scope != null; scope = scope.parent) {
            for (Key key : scope.block.keys()) {
                for (Key.Selection selection : key.selections()) {
                    if (selection.path().equals(path.substring(Math.min(path.length(), scope.path.length() + 1)))) {
                        keys.add(new Covered(key, scope, selection.fields()));
                    }
                }
            }
        }
    }

    @Override
    public Descriptor descriptor() {
        return format.descriptor();
    }

    @Override
    public @Nullable Place parent() {
        return parent;
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public String path() {
        return path;
    }

    /** Returns this block's index among its parent's children. */
    public int position() {
        return position;
    }

    /** Tells whether this is an envelope that holds nothing but the body, which no handler sees. */
    public boolean isHidden() {
        return hidden;
    }

    @Override
    public boolean isWrappedBody() {
        return parent != null
                && parent.parent == null
                && format.descriptor().wrapper() != null
                && block.name().equals(format.descriptor().body().name());
    }

    public Members members() {
        return members;
    }

    public Field field(int index) {
        return members.field(index);
    }

    public List<Check> checks() {
        return checks;
    }

    public List<Covered> keys() {
        return keys;
    }

    @Override
    public Place child(int index) {
        Place known = children.get(index);
        if (known == null) {
            children.compareAndSet(
                    index, null, new Place(format, this, block.children().get(index), index, false));
            known = requireNonNull(children.get(index));
        }
        return known;
    }

    /** Returns the way to a field of this block or of those that stand once in it, by its path or its unique name. */
    public Optional<FieldNames.Match> route(String field) {
        Optional<FieldNames.Match> known = routes.get(field);
        return known != null ? known : keep(routes, field, FieldNames.inside(block, field));
    }

    /** Returns the field that a name means here, which may be in a block around this one. */
    public Optional<FieldNames.Match> meant(String name) {
        Optional<FieldNames.Match> known = meanings.get(name);
        if (known != null) {
            return known;
        }
        List<Block> blocks = new ArrayList<>();
        for (Place place = this; place != null; place = place.parent) {
            blocks.add(place.block);
        }
        return keep(meanings, name, FieldNames.meant(blocks, name));
    }

    @Override
    public Optional<Column> column(String name) {
        return meant(name).map(this::column);
    }

    private Column column(FieldNames.Match match) {
        Place place = this;
        for (int i = 0; i < match.up(); i++) {
            place = requireNonNull(place.parent);
        }
        for (int step : match.steps()) {
            place = place.child(step);
        }
        return new Column(match.field().name(), place, match.index());
    }

    /** Callers may ask for any text, and only the schema's names are worth keeping. */
    private static <T> Optional<T> keep(Map<String, Optional<T>> answers, String name, Optional<T> answer) {
        if (answer.isPresent() || answers.size() < InputLimits.DISTINCT_NAMES) {
            answers.put(name, answer);
        }
        return answer;
    }
}

package kz.esep.core.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.plan.Members;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.FieldNames;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.core.table.PlacedNode;
import org.jspecify.annotations.Nullable;

/** A block as it was read. The reading side fills it and then hands it to the checking side, which completes it. */
public final class ReadNode implements PlacedNode {
    private final Place place;
    private final @Nullable ReadNode parent;
    private final int line;
    private final int column;
    private final @Nullable String[] texts;
    private @Nullable ReadNode @Nullable [] singles;
    private List<Leaf> leaves = List.of();
    private @Nullable BitSet flagged;
    private boolean innermost = true;
    private int characters;
    private int valueCount;

    public ReadNode(Place place, @Nullable ReadNode parent, int line, int column) {
        this.place = place;
        this.parent = parent;
        this.line = line;
        this.column = column;
        this.texts = new String[place.members().fieldCount()];
    }

    @Override
    public Place place() {
        return place;
    }

    @Override
    public Block block() {
        return place.block();
    }

    @Override
    public @Nullable ReadNode parent() {
        return parent;
    }

    @Override
    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    @Override
    public @Nullable String text(int field) {
        return texts[field];
    }

    @Override
    public @Nullable String value(int field) {
        return place.field(field).valueOf(texts[field]);
    }

    @Override
    public @Nullable ReadNode inner(int child) {
        return singles == null ? null : singles[child];
    }

    @Override
    public Optional<String> find(String field) {
        if (field.equals(Field.TEXT)) {
            int text = place.members().text();
            return text == Members.NONE ? Optional.empty() : Optional.ofNullable(value(text));
        }
        return place.meant(field).map(this::value);
    }

    /** Returns the value of a field that was found from this block's place. */
    public @Nullable String value(FieldNames.Match match) {
        ReadNode owner = follow(match);
        return owner == null ? null : owner.value(match.index());
    }

    /** Returns the block of a field that was found from this block's place, unless it is absent. */
    public @Nullable ReadNode follow(FieldNames.Match match) {
        ReadNode node = this;
        for (int i = 0; i < match.up() && node != null; i++) {
            node = node.parent;
        }
        for (int i = 0; i < match.steps().size() && node != null; i++) {
            node = node.inner(match.steps().get(i));
        }
        return node;
    }

    @Override
    public void withSingles(Consumer<PlacedNode> visitor) {
        visitor.accept(this);
        for (int i = 0; singles != null && i < singles.length; i++) {
            ReadNode single = singles[i];
            if (single != null) {
                single.withSingles(visitor);
            }
        }
    }

    @Override
    public boolean isInnermost() {
        return innermost;
    }

    public List<Leaf> leaves() {
        return leaves;
    }

    /** Returns the length of all values, by which memory in flight is bounded. */
    public int characters() {
        return characters;
    }

    public int valueCount() {
        return valueCount;
    }

    public void set(int field, String text) {
        texts[field] = text;
        characters += text.length();
        valueCount++;
    }

    public void addLeaf(Leaf leaf) {
        if (leaves.isEmpty()) {
            leaves = new ArrayList<>(4);
        }
        leaves.add(leaf);
    }

    public void markAsParent() {
        innermost = false;
    }

    /** Lets the parent keep this block if it stands at most once. The schema bounds how many those are. */
    public void joinParent() {
        if (parent != null && !block().repeats()) {
            if (parent.singles == null) {
                parent.singles = new ReadNode[parent.block().children().size()];
            }
            parent.singles[place.position()] = this;
        }
    }

    /** Notes that a field has its finding, so that one mistake is not reported again by a later stage. */
    public void flag(int field) {
        if (flagged == null) {
            flagged = new BitSet();
        }
        flagged.set(field);
    }

    public boolean isFlagged(int field) {
        return flagged != null && flagged.get(field);
    }

    /** Returns a notice about this block. */
    public Notice notice(Severity severity, Message message, @Nullable String name) {
        return new Notice(message.rule(), severity, line, column, place.path(), name, null, message, false);
    }

    /** Returns a notice about a field, whose message is led by the field's title. */
    public Notice notice(Severity severity, Message message, int field, @Nullable String value) {
        return notice(message.rule(), severity, message, field, value);
    }

    public Notice notice(String rule, Severity severity, Phrase message, int field, @Nullable String value) {
        Notice notice = Notice.ofField(rule, severity, message, place.path(), place.field(field), value);
        for (Leaf leaf : leaves) {
            if (leaf.field() == field) {
                return notice.at(leaf.line(), leaf.column());
            }
        }
        return notice.at(line, column);
    }
}

package kz.esep.core.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import kz.esep.core.Node;
import kz.esep.core.model.Block;
import kz.esep.core.model.Field;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Adapters;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/** A block as it was read. The reading side fills it and then hands it to the checking side, which may flag fields. */
public final class ReadNode implements Node {
    /** A field that is an element, where the file has it. */
    public record Leaf(int field, int line, int column) {}

    private final BlockPlan plan;
    private final @Nullable ReadNode parent;
    private final int line;
    private final int column;
    private final @Nullable String[] texts;
    private List<Leaf> leaves = List.of();
    private @Nullable BitSet flagged;
    private boolean innermost = true;
    private int characters;

    public ReadNode(BlockPlan plan, @Nullable ReadNode parent, int line, int column) {
        this.plan = plan;
        this.parent = parent;
        this.line = line;
        this.column = column;
        this.texts = new String[plan.fieldCount()];
    }

    public BlockPlan plan() {
        return plan;
    }

    @Override
    public Block block() {
        return plan.block();
    }

    @Override
    public @Nullable ReadNode parent() {
        return parent;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public @Nullable String text(int field) {
        return texts[field];
    }

    @Override
    public Optional<String> find(String field) {
        int index = plan.indexOf(field);
        if (index == BlockPlan.NONE) {
            return parent == null ? Optional.empty() : parent.find(field);
        }
        return Optional.ofNullable(Adapters.absentIfEmpty(texts[index]));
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

    public void set(int field, String text) {
        texts[field] = text;
        characters += text.length();
    }

    public void addLeaf(int field, int line, int column) {
        if (leaves.isEmpty()) {
            leaves = new ArrayList<>();
        }
        leaves.add(new Leaf(field, line, column));
    }

    public void markAsParent() {
        innermost = false;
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
        return new Notice(message.rule(), severity, line, column, plan.path(), name, null, message, false);
    }

    /** Returns a notice about a field, whose message is led by the field's title. */
    public Notice notice(Severity severity, Message message, int field, @Nullable String value) {
        return notice(message.rule(), severity, message, field, value);
    }

    public Notice notice(String rule, Severity severity, Phrase message, int index, @Nullable String value) {
        Field field = plan.field(index);
        Phrase whole = value == null || value.isEmpty()
                ? Say.that("subject", field.label(), message)
                : Say.that("subject.value", field.label(), value, message);
        var notice = new Notice(rule, severity, line, column, plan.path(), field.name(), value, whole, false);
        for (Leaf leaf : leaves) {
            if (leaf.field() == index) {
                return notice.at(leaf.line(), leaf.column());
            }
        }
        return notice;
    }
}

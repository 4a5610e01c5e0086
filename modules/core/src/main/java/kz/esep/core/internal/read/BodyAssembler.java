package kz.esep.core.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import kz.esep.core.internal.BlockPlan;
import kz.esep.core.internal.Ceilings;
import kz.esep.core.internal.CompiledFormat;
import kz.esep.core.internal.Events;
import kz.esep.core.internal.Notice;
import kz.esep.core.internal.ReadNode;
import kz.esep.core.internal.Say;
import kz.esep.core.internal.value.Normaliser;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Field;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of a document whose format is known. A node is passed on once its last field has been read. */
final class BodyAssembler {
    private static final class Frame {
        final ReadNode node;
        final @Nullable Frame outer;
        final int column;
        boolean passedOn;

        /** A block that belongs here and was found inside an unknown one. */
        @Nullable
        Notice hidden;

        Frame(ReadNode node, @Nullable Frame outer, int column) {
            this.node = node;
            this.outer = outer;
            this.column = column;
        }
    }

    private final BlockPlan outermost;
    private final boolean fromXml;
    private final boolean keepsFieldOrder;
    private final Normaliser normaliser;
    private final Drift drift;
    private final Events events;
    private final StringBuilder leafText = new StringBuilder();
    private int leaf = BlockPlan.NONE;
    private @Nullable Frame top;

    BodyAssembler(CompiledFormat format, boolean fromXml, Normaliser normaliser, Drift drift, Events events) {
        this.outermost = format.plan();
        this.fromXml = fromXml;
        this.keepsFieldOrder = fromXml && format.descriptor().direction() == Direction.OUTBOUND;
        this.normaliser = normaliser;
        this.drift = drift;
        this.events = events;
    }

    boolean isOpen() {
        return top != null;
    }

    boolean isInField() {
        return leaf != BlockPlan.NONE;
    }

    String path() {
        return top().node.plan().path();
    }

    void open(BlockPlan plan, String name, int line, int column) {
        if (top != null) {
            top.node.markAsParent();
            passOn(top);
        }
        top = new Frame(new ReadNode(plan, top == null ? null : top.node, line, column), top, column);
        checkSpelling(name, plan.block().name(), plan.block().aliases(), line, column);
    }

    /** Starts an element, and returns false if it is to be skipped. */
    boolean start(String name, int line, int column) {
        BlockPlan plan = top().node.plan();
        if (isInField()) {
            drift.fault(Say.that("misplaced-block", name, plan.field(leaf).name()), name, path(), line, column);
            return false;
        }
        BlockPlan child = plan.child(name);
        child = child != null ? child : plan.childIgnoringCase(name);
        if (child != null) {
            open(child, name, line, column);
            return true;
        }
        int index = indexOf(name);
        if (index != BlockPlan.NONE && !plan.field(index).attribute()) {
            leaf = claim(index, name, line, column) ? index : BlockPlan.NONE;
            return isInField();
        }
        if (outermost.hasBlock(name)) {
            drift.fault(Say.that("misplaced-block", name, plan.block().name()), name, path(), line, column);
        } else {
            drift.unknown("unknown-block", name, path(), line, column);
        }
        return false;
    }

    /** Takes a field, and returns false if the schema has none of that name. */
    boolean field(String name, String value, int line, int column) {
        ReadNode node = top().node;
        int index = isInField() ? BlockPlan.NONE : indexOf(name);
        if (index == BlockPlan.NONE || (fromXml && !node.plan().field(index).attribute())) {
            return false;
        }
        checkLength(value.length(), name);
        if (claim(index, name, line, column)) {
            normaliser.set(node, index, value);
        }
        return true;
    }

    void text(String text) {
        if (isInField()) {
            checkLength(
                    leafText.length() + text.length(),
                    top().node.plan().field(leaf).name());
            leafText.append(text);
        } else {
            drift.unknown("stray-text", "#text", path(), top().node.line(), top().column);
        }
    }

    /** Notes an element inside a skipped one. */
    void hidden(String name, int line, int column) {
        Frame frame = top();
        if (frame.hidden == null && frame.node.plan().childIgnoringCase(name) != null) {
            frame.hidden = frame.node
                    .notice(Severity.ERROR, Say.that("hidden-block", name), name)
                    .at(line, column);
        }
    }

    void end() {
        Frame frame = top();
        if (isInField()) {
            normaliser.set(frame.node, leaf, leafText.toString());
            leafText.setLength(0);
            leaf = BlockPlan.NONE;
            return;
        }
        // If all the data sits in a new wrapper, skipping the wrapper would pass for a day without any.
        if (frame.hidden != null && frame.node.isInnermost()) {
            events.notice(frame.hidden);
        }
        passOn(frame);
        events.close(frame.node);
        top = frame.outer;
    }

    private int indexOf(String name) {
        BlockPlan plan = top().node.plan();
        int index = plan.indexOf(name);
        return index != BlockPlan.NONE ? index : plan.indexIgnoringCase(name);
    }

    /** Tells whether a field may take a value here, and reports why not. */
    private boolean claim(int index, String name, int line, int column) {
        Frame frame = top();
        Field field = frame.node.plan().field(index);
        if (frame.passedOn || frame.node.text(index) != null) {
            Message fault = Say.that(frame.passedOn ? "wrong-order.late" : "field-twice", field.label());
            drift.fault(fault, field.name(), path(), line, column);
            return false;
        }
        checkSpelling(name, field.name(), field.aliases(), line, column);
        if (!field.attribute()) {
            frame.node.addLeaf(index, line, column);
        }
        return true;
    }

    private void checkSpelling(String found, String name, List<String> aliases, int line, int column) {
        if (!found.equals(name) && !aliases.contains(found)) {
            drift.misspelt(found, name, path(), line, column);
        }
    }

    private static void checkLength(int length, String name) {
        if (length > Ceilings.VALUE_LENGTH) {
            throw Say.refusal("limit.value", name, Ceilings.VALUE_LENGTH);
        }
    }

    private void passOn(Frame frame) {
        if (frame.passedOn) {
            return;
        }
        ReadNode node = frame.node;
        if (!fromXml) {
            addEmptyTags(node, frame.column);
        }
        if (!keepsFieldOrder && !node.leaves().isEmpty()) {
            node.leaves().sort(Comparator.comparingInt(ReadNode.Leaf::field));
        }
        frame.passedOn = true;
        events.open(node);
    }

    /** Only XML tells an empty field from an absent one; elsewhere a tag that must be present is implied. */
    private static void addEmptyTags(ReadNode node, int column) {
        for (int i = 0; i < node.plan().fieldCount(); i++) {
            Field field = node.plan().field(i);
            if (node.text(i) == null && field.required() && field.type().allowsEmpty()) {
                node.set(i, "");
                if (!field.attribute()) {
                    node.addLeaf(i, node.line(), column);
                }
            }
        }
    }

    private Frame top() {
        return requireNonNull(top);
    }
}

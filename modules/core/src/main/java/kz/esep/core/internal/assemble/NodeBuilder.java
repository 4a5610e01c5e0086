package kz.esep.core.internal.assemble;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.plan.Members;
import kz.esep.core.internal.plan.Place;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.tree.Events;
import kz.esep.core.internal.tree.Leaf;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.core.support.ReadingListener;
import org.jspecify.annotations.Nullable;

/** Builds the nodes. A node is passed on at its first inner block or late field, or else at its end. */
final class NodeBuilder {

    private static final class Frame {
        final ReadNode node;
        final @Nullable Frame outer;
        boolean passedOn;

        /** The kinds of inner block that have stood here, as bits by position. Any beyond the last bit share it. */
        long seen;

        /** A block that belongs here and was found inside an unknown one. */
        @Nullable
        Notice hidden;

        int hiddenPosition;

        Frame(ReadNode node, @Nullable Frame outer) {
            this.node = node;
            this.outer = outer;
        }
    }

    private final boolean fromXml;
    private final boolean mendsOrder;
    private final boolean published;
    private final Normaliser normaliser;
    private final UnknownNames drift;
    private final Events events;
    private final ReadingListener listener;
    private final ValueText text = new ValueText();
    private @Nullable Leaf leaf;
    private @Nullable Frame top;

    NodeBuilder(
            Descriptor format,
            boolean fromXml,
            Purpose purpose,
            UnknownNames drift,
            Events events,
            ReadingListener listener) {
        this.fromXml = fromXml;
        this.mendsOrder = fromXml && purpose.tolerates(format.direction());
        this.published = format.published();
        this.normaliser = new Normaliser(format.direction(), purpose, fromXml);
        this.drift = drift;
        this.events = events;
        this.listener = listener;
    }

    boolean isOpen() {
        return top != null;
    }

    boolean isInRoot() {
        return top().outer == null;
    }

    boolean isInField() {
        return leaf != null;
    }

    boolean takesText() {
        return leaf != null || (top != null && place().members().text() != Members.NONE);
    }

    /** Returns the name of the element whose text is being read. */
    String textOwner() {
        return leaf != null
                ? place().field(leaf.field()).name()
                : place().block().name();
    }

    Place place() {
        return top().node.place();
    }

    void open(Place place, String name, int line, int column) {
        if (top != null) {
            top.node.markAsParent();
            top.seen |= bit(place.position());
            passOn(top);
        }
        top = new Frame(
                new ReadNode(place, top == null || place.parent() == null ? null : top.node, line, column), top);
        checkSpelling(name, place.block().name(), place.block().aliases(), line, column);
        listener.startBlock(place.block());
    }

    /** Starts the element of a field, and returns false if it is to be skipped. */
    boolean startField(int index, String name, int line, int column) {
        leaf = claim(index, name, line, column) ? new Leaf(index, line, column) : null;
        return leaf != null;
    }

    /** Takes a field whose value comes whole. */
    void set(int index, String name, String value, int line, int column) {
        Field field = place().field(index);
        ValueText.checkLength(value.length(), field);
        if (claim(index, name, line, column)) {
            store(index, value, field.isElement() ? new Leaf(index, line, column) : null);
        }
    }

    void text(String part) {
        int index = leaf != null ? leaf.field() : place().members().text();
        if (index != Members.NONE) {
            text.append(part, place().field(index));
        } else if (!part.isBlank()) {
            listener.strayText(part);
            drift.unknown(
                    "stray-text",
                    Field.TEXT,
                    place().path(),
                    top().node.line(),
                    top().node.column());
        }
    }

    /** Notes an element inside a skipped one. */
    void hidden(String name, int line, int column) {
        Frame frame = top();
        int position = place().members().childIndexIgnoringCase(name);
        if (position != Members.NONE
                && published
                && place().child(position).block().repeats()) {
            // A published schema foresees no new blocks, so this is a row that has strayed.
            drift.fault(CoreMessages.get("hidden-block.row", name), name, place().path(), line, column);
        } else if (position != Members.NONE && (frame.hidden == null || hasSeen(frame, frame.hiddenPosition))) {
            frame.hidden = frame.node
                    .notice(Severity.ERROR, CoreMessages.get("hidden-block", name), name)
                    .at(line, column);
            frame.hiddenPosition = position;
        }
    }

    void end() {
        Frame frame = top();
        if (leaf != null) {
            store(leaf.field(), text.take(), leaf);
            leaf = null;
            return;
        }
        int ownText = place().members().text();
        if (ownText != Members.NONE && frame.node.text(ownText) == null) {
            store(ownText, text.take(), null);
        }
        // If all the data sits in a new wrapper, skipping the wrapper would pass for a day without any.
        if (frame.hidden != null && !hasSeen(frame, frame.hiddenPosition)) {
            events.notice(frame.hidden);
        }
        passOn(frame);
        events.close(frame.node);
        top = frame.outer;
        listener.end();
    }

    /** Tells whether a field may take a value here, and reports why not. */
    private boolean claim(int index, String name, int line, int column) {
        Frame frame = top();
        Field field = place().field(index);
        listener.field(field);
        boolean tooLate = frame.passedOn && !mendsOrder;
        if (!place().members().isLate(index) && (tooLate || frame.node.text(index) != null)) {
            Message fault = CoreMessages.get(tooLate ? "wrong-order.late" : "field-twice", field.label());
            drift.fault(fault, field.name(), place().path(), line, column);
            return false;
        }
        if (!field.ownText()) {
            checkSpelling(name, fromXml ? field.xmlName() : field.name(), field.aliases(), line, column);
        }
        return true;
    }

    private void store(int index, String raw, @Nullable Leaf at) {
        Frame frame = top();
        ReadNode node = frame.node;
        Field field = node.place().field(index);
        String value = raw;
        boolean flagged = false;
        if (normaliser.isCanonical(field, raw)) {
            listener.value(field, raw, raw, false);
        } else {
            Normaliser.Outcome outcome =
                    normaliser.read(field, raw, node.place().path());
            for (Notice notice : outcome.notices()) {
                events.notice(at != null ? notice.at(at.line(), at.column()) : notice.at(node.line(), node.column()));
            }
            listener.value(
                    field,
                    raw,
                    outcome.unreadable() ? null : outcome.text(),
                    !outcome.notices().isEmpty());
            if (outcome.text() == null) {
                return;
            }
            value = outcome.text();
            flagged = outcome.unreadable();
        }
        if (at != null && (frame.passedOn || node.place().members().isLate(index))) {
            passOn(frame);
            events.late(node, at, value, flagged);
            return;
        }
        node.set(index, value);
        if (at != null) {
            node.addLeaf(at);
        }
        if (flagged) {
            node.flag(index);
        }
    }

    private void checkSpelling(String found, String name, List<String> aliases, int line, int column) {
        if (!found.equals(name) && !aliases.contains(found)) {
            listener.misspelt(name, found);
            drift.misspelt(found, name, place().path(), line, column);
        }
    }

    private void passOn(Frame frame) {
        if (frame.passedOn) {
            return;
        }
        ReadNode node = frame.node;
        if (!fromXml) {
            addEmptyTags(node);
        }
        if (!fromXml && !node.leaves().isEmpty()) {
            node.leaves().sort(Comparator.comparingInt(Leaf::field));
        }
        frame.passedOn = true;
        events.open(node);
    }

    /** Only XML tells an empty field from an absent one; elsewhere a tag that must be present is implied. */
    private static void addEmptyTags(ReadNode node) {
        Members members = node.place().members();
        for (int i = 0; i < members.fieldCount(); i++) {
            Field field = members.field(i);
            if (node.text(i) == null && field.required() && field.type().allowsEmpty() && !members.isLate(i)) {
                node.set(i, "");
                if (field.isElement()) {
                    node.addLeaf(new Leaf(i, node.line(), node.column()));
                }
            }
        }
    }

    private static boolean hasSeen(Frame frame, int position) {
        return (frame.seen & bit(position)) != 0;
    }

    private static long bit(int position) {
        return 1L << Math.min(position, Long.SIZE - 1);
    }

    private Frame top() {
        return requireNonNull(top);
    }
}

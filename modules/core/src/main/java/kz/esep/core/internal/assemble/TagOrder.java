package kz.esep.core.internal.assemble;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.plan.Members;
import kz.esep.core.internal.tree.Events;
import kz.esep.core.internal.tree.Leaf;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Field;
import kz.esep.core.model.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Puts a report's known tags into the schema's order, with a warning, so that no later stage meets another. For that it
 * holds the latest events back. A tag whose place has already been passed on stays where it is, and gets an error.
 */
public final class TagOrder implements Events {
    /** What is held, in characters, until the file proves to be large, and from then on. */
    private static final int FIRST_ROOM = 4_000_000;

    private static final int LATER_ROOM = 250_000;
    private static final int EVENT_CHARACTERS = 50;
    private static final int VALUE_CHARACTERS = 30;

    /** A node that opens or closes, or else a call. */
    private record Held(
            @Nullable ReadNode node,
            boolean closes,
            @Nullable Consumer<Events> call,
            int characters) {}

    private static final class Frame {
        final ReadNode node;
        final long start;

        /** Where the elements of each run start among all events, or 0 if there are none. */
        long @Nullable [] starts;

        int lastRun;

        Frame(ReadNode node, long start) {
            this.node = node;
            this.start = start;
        }
    }

    private final Events next;
    private final List<Held> held = new ArrayList<>();
    private final Deque<Frame> open = new ArrayDeque<>();
    private long passedOn;
    private int characters;
    private int room = FIRST_ROOM;

    /** How many open blocks could have an element out of order. Nothing is held without one. */
    private int ordered;

    public TagOrder(Events next) {
        this.next = next;
    }

    @Override
    public void open(ReadNode node) {
        open.push(new Frame(node, position()));
        List<Leaf> leaves = node.leaves();
        for (int i = 1; i < leaves.size(); i++) {
            if (leaves.get(i).field() < leaves.get(i - 1).field()) {
                warn(node, leaves.get(i));
            }
        }
        sortLeaves(node);
        ordered += node.place().members().hasOrder() ? 1 : 0;
        if (ordered == 0) {
            passedOn++;
            next.open(node);
        } else {
            hold(new Held(
                    node, false, null, EVENT_CHARACTERS + VALUE_CHARACTERS * node.valueCount() + node.characters()));
        }
    }

    @Override
    public void late(ReadNode node, Leaf leaf, String text, boolean flagged) {
        Frame frame = open.element();
        Members members = node.place().members();
        Field field = members.field(leaf.field());
        if (members.isLate(leaf.field())) {
            long start = position();
            hold(new Held(null, false, to -> to.late(node, leaf, text, flagged), EVENT_CHARACTERS + text.length()));
            if (members.hasOrder()) {
                moveToItsRun(frame, members.runOfField(leaf.field()), start, field.name(), leaf.line(), leaf.column());
            }
        } else if (frame.start >= passedOn) {
            node.set(leaf.field(), text);
            node.addLeaf(leaf);
            if (flagged) {
                node.flag(leaf.field());
            }
            sortLeaves(node);
            warn(node, leaf);
        } else {
            notice(node.notice(Severity.ERROR, CoreMessages.get("wrong-order.late", field.label()), field.name())
                    .at(leaf.line(), leaf.column()));
        }
    }

    @Override
    public void close(ReadNode node) {
        Frame frame = open.pop();
        if (ordered == 0) {
            passedOn++;
            next.close(node);
            return;
        }
        ordered -= node.place().members().hasOrder() ? 1 : 0;
        hold(new Held(node, true, null, EVENT_CHARACTERS));
        Frame outer = open.peek();
        if (outer != null && outer.node.place().members().hasOrder()) {
            moveToItsRun(
                    outer,
                    outer.node.place().members().runOfChild(node.place().position()),
                    frame.start,
                    node.block().name(),
                    node.line(),
                    node.column());
        }
    }

    @Override
    public void notice(Notice notice) {
        hold(new Held(
                null,
                false,
                to -> to.notice(notice),
                4 * EVENT_CHARACTERS + requireNonNullElse(notice.value(), "").length()));
    }

    /** Passes on all that is held, as when the file breaks off. */
    public void flush() {
        passOn(held.size());
    }

    /** Moves the last element, which starts at a position, before those of later runs.  Its warning goes with it. */
    private void moveToItsRun(Frame frame, int run, long start, String name, int line, int column) {
        long[] starts = frame.starts != null
                ? frame.starts
                : new long[frame.node.block().content().runs().size()];
        frame.starts = starts;
        long place = start;
        for (int later = frame.lastRun; later > run; later--) {
            place = starts[later] > 0 ? starts[later] : place;
        }
        if (place < start && place >= passedOn) {
            warn(frame.node, name, line, column);
        }
        // The warning may have pushed the place out.
        if (place < start && place >= passedOn) {
            int length = (int) (position() - start);
            Collections.rotate(held.subList((int) (place - passedOn), held.size()), length);
            for (int later = frame.lastRun; later > run; later--) {
                starts[later] += starts[later] > 0 ? length : 0;
            }
        }
        starts[run] = starts[run] > 0 ? starts[run] : place;
        frame.lastRun = Math.max(frame.lastRun, run);
    }

    private long position() {
        return passedOn + held.size();
    }

    private void hold(Held event) {
        held.add(event);
        characters += event.characters();
        if (ordered == 0) {
            flush();
        } else if (characters > room) {
            room = LATER_ROOM;
            int count = 0;
            for (int left = characters; left > room / 2; count++) {
                left -= held.get(count).characters();
            }
            passOn(count);
        }
    }

    private void passOn(int count) {
        List<Held> oldest = held.subList(0, count);
        List<Held> events = List.copyOf(oldest);
        oldest.clear();
        passedOn += count;
        for (Held event : events) {
            characters -= event.characters();
            if (event.call() != null) {
                event.call().accept(next);
            } else if (event.closes()) {
                next.close(requireNonNull(event.node()));
            } else {
                next.open(requireNonNull(event.node()));
            }
        }
    }

    private static void sortLeaves(ReadNode node) {
        if (node.leaves().size() > 1) {
            node.leaves().sort(Comparator.comparingInt(Leaf::field));
        }
    }

    private void warn(ReadNode node, Leaf leaf) {
        warn(node, node.place().field(leaf.field()).name(), leaf.line(), leaf.column());
    }

    private void warn(ReadNode holder, String name, int line, int column) {
        notice(holder.notice(
                        Severity.WARNING,
                        CoreMessages.get(
                                "wrong-order.read", name, holder.block().name()),
                        name)
                .at(line, column)
                .countedByField());
    }
}

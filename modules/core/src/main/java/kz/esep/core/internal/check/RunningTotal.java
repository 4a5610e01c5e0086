package kz.esep.core.internal.check;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Block;
import kz.esep.core.spi.Check;
import kz.esep.core.spi.Scope;
import org.jspecify.annotations.Nullable;

/**
 * One tally of a rule, for one open block. A repeating block on the tally's path is judged as it closes, when all its
 * values and single blocks are known. Until then, what it holds waits as one number.
 */
final class RunningTotal {
    /** An amount, and whether a value that it needed had a finding. */
    record Part(BigDecimal sum, boolean undecided) {
        static final Part NOTHING = new Part(BigDecimal.ZERO, false);

        Part plus(Part other) {
            return new Part(sum.add(other.sum), undecided || other.undecided);
        }
    }

    /** Evaluates an expression at a block. */
    interface Evaluator {
        Part at(ReadNode node, Function<Scope, @Nullable BigDecimal> expression);
    }

    final ReadNode owner;
    final Check check;
    private final Check.Tally tally;
    private final Evaluator evaluator;

    /** What the closed blocks at each step of the path have given, inside the block around them that is still open. */
    private final Part[] waiting;

    RunningTotal(ReadNode owner, Check check, Check.Tally tally, Evaluator evaluator) {
        this.owner = owner;
        this.check = check;
        this.tally = tally;
        this.evaluator = evaluator;
        this.waiting = new Part[tally.blocks().size()];
        Arrays.fill(waiting, Part.NOTHING);
    }

    /** Takes any block that closes inside the owner. */
    void add(ReadNode closed) {
        for (int step = 0; step < waiting.length && closed.block().repeats(); step++) {
            if (isAt(closed, step)) {
                waiting[step] = waiting[step].plus(filtered(closed, step));
            }
        }
    }

    /** Returns the total, once, as the owner closes. */
    Part finish() {
        return inside(owner, 0);
    }

    private Part filtered(ReadNode node, int step) {
        Part held = step == waiting.length - 1 ? evaluator.at(node, tally.term()) : inside(node, step + 1);
        Predicate<Scope> filter = tally.filters().get(step);
        if (filter == null) {
            return held;
        }
        Part passes = evaluator.at(node, scope -> filter.test(scope) ? BigDecimal.ONE : null);
        return passes.undecided() || passes.sum().signum() == 0 ? passes : held;
    }

    private Part inside(ReadNode holder, int step) {
        int child = holder.block().childIndex(tally.blocks().get(step));
        Block block = holder.block().children().get(child);
        if (block.repeats()) {
            Part all = waiting[step];
            waiting[step] = Part.NOTHING;
            return all;
        }
        ReadNode single = holder.inner(child);
        return single != null ? filtered(single, step) : new Part(BigDecimal.ZERO, block.minOccurs() > 0);
    }

    @SuppressWarnings("ReferenceEquality") // A node is one occurrence.
    private boolean isAt(ReadNode closed, int step) {
        ReadNode at = closed;
        for (int i = step; i >= 0; i--) {
            if (at == null || !at.block().name().equals(tally.blocks().get(i))) {
                return false;
            }
            at = at.parent();
        }
        return at == owner;
    }
}

package kz.esep.core.internal.check;

import java.math.BigDecimal;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.spi.Check;

/** One tally of a rule, for one open block. */
final class RunningTotal {
    final ReadNode owner;
    final Check check;
    final Check.Tally tally;
    BigDecimal sum = BigDecimal.ZERO;

    /** Whether a value that it needed had a finding. */
    boolean undecided;

    RunningTotal(ReadNode owner, Check check, Check.Tally tally) {
        this.owner = owner;
        this.check = check;
        this.tally = tally;
    }

    @SuppressWarnings("ReferenceEquality") // A node is one occurrence.
    boolean covers(ReadNode closed) {
        ReadNode at = closed;
        for (int i = tally.blocks().size() - 1; i >= 0; i--) {
            if (at == null || !at.block().name().equals(tally.blocks().get(i))) {
                return false;
            }
            at = at.parent();
        }
        return at == owner;
    }
}

package kz.esep.generator.rules;

import java.util.List;
import kz.esep.core.model.Block;
import org.jaxen.expr.Expr;
import org.jaxen.expr.Step;

/**
 * A path into the blocks inside a rule's own.
 *
 * @param inner the blocks that it leads through, outermost first
 * @param filters the predicates on them
 * @param rest the steps that are left, which lead to a field
 */
record Selection(List<Block> inner, List<Selection.Filter> filters, List<Step> rest) {

    /** A predicate on the block at an index of {@code inner}. */
    record Filter(int depth, Expr test) {}

    /** Tells whether it stands for one value, as a plain path does. */
    boolean isOneValue() {
        return filters.isEmpty() && inner.stream().noneMatch(Block::repeats) && !endsAtABlock();
    }

    boolean endsAtABlock() {
        return rest.isEmpty() && inner.get(inner.size() - 1).text().isEmpty();
    }
}

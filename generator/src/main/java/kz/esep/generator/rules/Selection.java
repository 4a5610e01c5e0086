package kz.esep.generator.rules;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Block;
import org.jaxen.expr.Expr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.NameStep;
import org.jaxen.expr.Predicate;
import org.jaxen.expr.Step;
import org.jaxen.saxpath.Axis;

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

    /** Reads an expression as a selection, if it leads into a block. A rule on a value starts with {@code ..} for that. */
    static Optional<Selection> of(Expr expression, Block block, boolean fromAValue) {
        if (!(expression instanceof LocationPath path) || path.isAbsolute()) {
            return Optional.empty();
        }
        List<?> all = path.getSteps();
        Deque<Step> steps = all.stream()
                .map(Step.class::cast)
                .filter(step ->
                        step.getAxis() != Axis.SELF || !step.getPredicates().isEmpty())
                .collect(toCollection(ArrayDeque::new));
        if (fromAValue && (steps.isEmpty() || !steps.pop().getText().equals("parent::node()"))) {
            return Optional.empty();
        }
        List<Block> inner = new ArrayList<>();
        List<Filter> filters = new ArrayList<>();
        Block at = block;
        while (steps.peek() instanceof NameStep step
                && step.getAxis() == Axis.CHILD
                && at.child(step.getLocalName()).isPresent()) {
            at = at.child(step.getLocalName()).orElseThrow();
            for (Object predicate : steps.pop().getPredicates()) {
                filters.add(new Filter(inner.size(), ((Predicate) predicate).getExpr()));
            }
            inner.add(at);
        }
        return inner.isEmpty() ? Optional.empty() : Optional.of(new Selection(inner, filters, List.copyOf(steps)));
    }

    /** Tells whether it stands for one value, as a plain path does. */
    boolean isOneValue() {
        return filters.isEmpty() && inner.stream().noneMatch(Block::repeats) && !endsAtABlock();
    }

    boolean endsAtABlock() {
        return rest.isEmpty() && inner.get(inner.size() - 1).text().isEmpty();
    }
}

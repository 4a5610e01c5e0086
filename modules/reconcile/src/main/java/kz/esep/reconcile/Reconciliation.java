package kz.esep.reconcile;

import java.util.List;
import java.util.Optional;
import kz.esep.core.Finding;

/**
 * The outcome of reconciling two inputs.
 *
 * @param first the findings about the first argument
 * @param second the findings about the second
 * @param refusal why two valid documents do not belong together, or why it cannot be told whether they agree
 * @param comparison the comparison, unless an input has an error or the pair was refused
 */
public record Reconciliation(
        List<Finding> first, List<Finding> second, Optional<Finding> refusal, Optional<Comparison> comparison) {

    /** Tells whether the documents were compared in full and have no difference. */
    public boolean agrees() {
        return comparison.filter(compared -> compared.differences().isEmpty()).isPresent();
    }
}

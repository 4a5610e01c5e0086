package kz.esep.core.spi;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A rule compiled for a place in a document.
 *
 * @param path the block's path; or {@code Type/NAME}, for that block wherever a block of this type holds it
 * @param index the rule's index among the block's rules
 * @param test what must hold
 * @param placeholders the expressions that the rule's message has in braces
 * @param moment when the values that it needs are known
 * @param tallies what it adds up over the blocks inside its own, which {@link Scope#tally} gives by index
 */
public record Check(
        String path,
        int index,
        Predicate<Scope> test,
        Map<String, Function<Scope, @Nullable Object>> placeholders,
        Check.Moment moment,
        List<Check.Tally> tallies) {

    /**
     * A running total.
     *
     * @param blocks the names of the blocks that lead from the rule's block to those that are added up
     * @param term what one of those adds, or null for nothing
     * @param filters the predicates, by the index of the block that each stands on
     */
    public record Tally(
            List<String> blocks, Function<Scope, @Nullable BigDecimal> term, Map<Integer, Predicate<Scope>> filters) {
        /** Creates a total of all such blocks. */
        public Tally(List<String> blocks, Function<Scope, @Nullable BigDecimal> term) {
            this(blocks, term, Map.of());
        }
    }

    /** When a rule can run, from early to late. */
    public enum Moment {
        /** As its block opens. */
        OPEN,
        /** As its block closes. */
        CLOSE,
        /** After the document, since it needs a value that follows its block. */
        END
    }

    /** Creates a check that runs as its block opens. */
    public Check(
            String path,
            int index,
            Predicate<Scope> test,
            Map<String, Function<Scope, @Nullable Object>> placeholders) {
        this(path, index, test, placeholders, Moment.OPEN, List.of());
    }
}

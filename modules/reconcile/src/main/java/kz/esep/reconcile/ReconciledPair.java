package kz.esep.reconcile;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;

/** Two documents that belong together, in the order in which they were given, and what reconciling them found. */
public record ReconciledPair<T>(T one, T other, Reconciliation outcome) {
    /**
     * Finds and reconciles the pairs among documents, and returns those that do not agree first. A report pairs with
     * every report that shares a day with it. An order has one counterpart: of those left, the one that differs least.
     *
     * @param days gives the days that a document is of, or none if it may be of any
     * @param reconcile calls a {@link Reconciler}, or recalls what it found before
     */
    public static <T> List<ReconciledPair<T>> among(
            List<T> documents,
            Function<T, Descriptor> format,
            Function<T, Set<LocalDate>> days,
            BiFunction<T, T, Reconciliation> reconcile) {
        List<ReconciledPair<T>> pairs = new ArrayList<>();
        List<ReconciledPair<T>> ofOrders = new ArrayList<>();
        for (int i = 0; i < documents.size(); i++) {
            T one = documents.get(i);
            boolean order = format.apply(one).direction() == Direction.OUTBOUND;
            for (T other : documents.subList(i + 1, documents.size())) {
                if (Reconciler.pairs(format.apply(one), format.apply(other))
                        && (order || mayShareADay(days.apply(one), days.apply(other)))) {
                    (order ? ofOrders : pairs).add(new ReconciledPair<>(one, other, reconcile.apply(one, other)));
                }
            }
        }
        ofOrders.removeIf(pair -> pair.outcome.comparison().isEmpty());
        while (!ofOrders.isEmpty()) {
            ReconciledPair<T> closest = Collections.min(ofOrders, comparing(ReconciledPair::differences));
            pairs.add(closest);
            ofOrders.removeIf(pair -> closest.has(pair.one) || closest.has(pair.other));
        }
        return pairs.stream().sorted(comparing(pair -> pair.outcome.agrees())).toList();
    }

    private static boolean mayShareADay(Set<LocalDate> some, Set<LocalDate> others) {
        return some.isEmpty() || others.isEmpty() || !Collections.disjoint(some, others);
    }

    private int differences() {
        return outcome.comparison().orElseThrow().differences().size();
    }

    private boolean has(T document) {
        return one.equals(document) || other.equals(document);
    }
}

package kz.esep.archive.internal.day;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Cover;
import kz.esep.archive.Remark;
import kz.esep.archive.internal.store.Standing;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.reconcile.Comparison;
import kz.esep.reconcile.Difference;
import kz.esep.reconcile.Reconciler;
import kz.esep.reconcile.Reconciliation;

/** Reconciles the current reports of a day that should agree. */
record Reconciliations(KeptReports kept, List<ArchivedReport> current) {
    /** Every two orders are tried, which takes too long for more. */
    private static final int MOST_ORDERS = 40;

    private record Pair(ArchivedReport one, ArchivedReport other, List<Difference> differences) {}

    List<Remark> remarks() throws IOException {
        List<Remark> remarks = new ArrayList<>();
        List<Pair> ofOrders = new ArrayList<>();
        long orders = current.stream().filter(report -> arePair(report, report)).count();
        for (int i = 0; i < current.size(); i++) {
            ArchivedReport one = current.get(i);
            for (ArchivedReport other : current.subList(i + 1, current.size())) {
                boolean sameFormat = one.format().equals(other.format());
                if (sameFormat && orders <= MOST_ORDERS && arePair(one, other)) {
                    reconcile(one, other)
                            .comparison()
                            .ifPresent(found -> ofOrders.add(new Pair(one, other, found.differences())));
                } else if (!sameFormat && isFinal(one) && isFinal(other) && arePair(one, other)) {
                    reports(one, other).ifPresent(remarks::add);
                }
            }
        }
        if (orders > MOST_ORDERS) {
            remarks.add(kept.remark(Remark.Kind.WARNING, "many-orders", List.of(), MOST_ORDERS));
        }
        remarks.addAll(closest(ofOrders));
        return remarks;
    }

    /** Compares the accounts and sessions that both have. The others may be in files that are yet to come. */
    private Optional<Remark> reports(ArchivedReport one, ArchivedReport other) throws IOException {
        List<Cover> shared = new ArrayList<>();
        for (Cover left : one.covers()) {
            for (Cover right : other.covers()) {
                // A report that names no account says that there is none, which the other may gainsay.
                if (left.session().equals(right.session()) && Standing.overlap(List.of(left), List.of(right))) {
                    shared.add(Standing.includes(left, right) ? left : right);
                }
            }
        }
        if (shared.isEmpty()) {
            return Optional.empty();
        }
        List<ArchivedReport> both = List.of(one, other);
        Reconciliation outcome = reconcile(one, other);
        Comparison comparison = outcome.comparison().orElse(null);
        if (comparison == null) {
            return Optional.of(KeptReports.with(
                    kept.remark(Remark.Kind.WARNING, "unchecked", both),
                    List.of(),
                    List.of(),
                    List.of(outcome.refusal().map(Finding::message).orElse(kept.context.say("day.unreadable")))));
        }
        List<Difference> differences = comparison.differences().stream()
                .filter(difference -> Standing.overlap(
                        shared,
                        List.of(new Cover(
                                requireNonNullElse(difference.firm(), ""),
                                requireNonNullElse(difference.account(), ""),
                                ""))))
                .toList();
        return Optional.of(
                differences.isEmpty()
                        ? kept.remark(Remark.Kind.AGREEMENT, "agree", both)
                        : KeptReports.with(
                                kept.remark(
                                        Remark.Kind.MISMATCH, "mismatch", both, comparison.left(), comparison.right()),
                                List.of(),
                                differences,
                                comparison.notes()));
    }

    /** An order has one counterpart: of those left, the one that differs least. Nothing says that they must be a pair. */
    private List<Remark> closest(List<Pair> pairs) {
        Set<ArchivedReport> paired = new HashSet<>();
        List<Remark> remarks = new ArrayList<>();
        for (Pair pair : pairs.stream()
                .sorted(Comparator.comparingInt(pair -> pair.differences().size()))
                .toList()) {
            List<ArchivedReport> both = List.of(pair.one(), pair.other());
            if (Collections.disjoint(paired, both)) {
                paired.addAll(both);
                remarks.add(
                        pair.differences().isEmpty()
                                ? kept.remark(Remark.Kind.AGREEMENT, "agree", both)
                                : KeptReports.with(
                                        kept.remark(Remark.Kind.WARNING, "orders-differ", both),
                                        List.of(),
                                        pair.differences(),
                                        List.of()));
            }
        }
        return remarks;
    }

    private boolean isFinal(ArchivedReport report) {
        return kept.finalOf(report.format()).isEmpty();
    }

    private boolean arePair(ArchivedReport one, ArchivedReport other) {
        Formats formats = kept.context.formats();
        return formats.find(one.format())
                .flatMap(first -> formats.find(other.format())
                        .filter(second -> Reconciler.pairs(first.descriptor(), second.descriptor())))
                .isPresent();
    }

    private Reconciliation reconcile(ArchivedReport one, ArchivedReport other) throws IOException {
        return Reconciler.create().withLocale(kept.context.locale()).reconcile(kept.input(one), kept.input(other));
    }
}

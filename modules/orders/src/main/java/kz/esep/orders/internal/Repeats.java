package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.OrderIdentity;
import kz.esep.orders.internal.ledger.OrderIdentity.Relation;
import kz.esep.orders.internal.ledger.OrderStore;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredOrder;
import kz.esep.orders.internal.ledger.StoredValues;

/** Finds what each order of a batch repeats: an earlier row, an order in the ledger, or one that is only in the outbox. */
final class Repeats {

    /** Why an order is refused unless duplicates are allowed, or else deserves a look. */
    record Verdict(Relation relation, Message message, boolean refused) {}

    /** An order that the ledger does not hold, or not yet. */
    private record Unrecorded(Phrase name, Series.Place place, StoredValues values) {}

    private static final Comparator<Verdict> GRAVEST_FIRST =
            Comparator.comparing((Verdict verdict) -> !verdict.refused()).thenComparing(Verdict::relation);

    private final Descriptor format;
    private final OrderStore ledger;
    private final EarlierOrders stored;
    private final BatchTime now;
    private final OrderIdentity identity;
    private final List<StoredOrder> unsure;
    private final Set<Long> ofThisTable;
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<String, List<Unrecorded>> unrecordedByKey = new HashMap<>();
    private final Map<Series.Place, Phrase> unrecordedCancellations = new HashMap<>();
    private final Map<Series.Place, Integer> cancellingRows = new HashMap<>();

    Repeats(EarlierOrders stored, BatchTime now, Set<Long> ofThisTable) throws IOException {
        this.format = stored.format();
        this.ledger = stored.ledger();
        this.stored = stored;
        this.now = now;
        this.identity = stored.identity();
        this.unsure = stored.unsure();
        this.ofThisTable = ofThisTable;
    }

    /** Has later orders compared with one that is not in the ledger. */
    void remember(Phrase name, Map<String, String> order) {
        remember(name, order, identity.keys(order));
    }

    private void remember(Phrase name, Map<String, String> order, Map<Relation, String> keys) {
        var unrecorded = new Unrecorded(name, Series.placeOf(format, order), new StoredValues(order, true));
        Series.cancelledBy(format, order).ifPresent(cancelled -> unrecordedCancellations.put(cancelled, name));
        keys.forEach((relation, key) -> {
            List<Unrecorded> alike = unrecordedByKey.computeIfAbsent(key, first -> new ArrayList<>());
            if (relation != Relation.SIMILAR
                    || alike.stream().noneMatch(other -> areOrdinaryNeighbours(relation, order, other))) {
                alike.add(unrecorded);
            }
        });
    }

    /** Where orders recur, so do equal amounts in one table. Only a row that lacks what the other gives may be its copy. */
    private boolean areOrdinaryNeighbours(Relation relation, Map<String, String> order, Unrecorded other) {
        return relation == Relation.SIMILAR
                && identity.recurs().isPresent()
                && identity.blanks(order).equals(identity.blanks(other.values().fields()));
    }

    Optional<Verdict> of(Map<String, String> order, int row) throws IOException {
        Integer twin = rows.putIfAbsent(identity.ofWhole(order), row);
        if (twin != null) {
            return refusal(OrderMessages.get("duplicate.row", twin));
        }
        Optional<Series.Place> cancelled = Series.cancelledBy(format, order);
        if (cancelled.isPresent()) {
            return ofCancellation(cancelled.get(), row);
        }
        List<Verdict> verdicts = new ArrayList<>();
        Map<Relation, String> keys = identity.keys(order);
        compareWithLedger(order, keys, verdicts);
        compareWithUnrecorded(order, keys, verdicts);
        remember(OrderMessages.get("other.row", row), order, keys);
        return verdicts.stream().min(GRAVEST_FIRST);
    }

    private Optional<Verdict> ofCancellation(Series.Place cancelled, int row) throws IOException {
        Integer twin = cancellingRows.putIfAbsent(cancelled, row);
        if (twin != null) {
            return refusal(OrderMessages.get("duplicate.cancelling-row", cancelled.number(), twin));
        }
        return ledger.cancellationOf(cancelled)
                .flatMap(earlier -> refusal(OrderMessages.get(
                        "duplicate.cancelled", cancelled.number(), earlier.fileName(), earlier.day())))
                .or(() -> Optional.ofNullable(unrecordedCancellations.get(cancelled))
                        .map(name -> warning(Relation.SAME, name)));
    }

    private void compareWithLedger(Map<String, String> order, Map<Relation, String> keys, List<Verdict> verdicts)
            throws IOException {
        for (List<StoredOrder> candidates :
                List.of(stored.around(order, List.of(now.today(), now.trueDay())), unsure)) {
            for (StoredOrder earlier : candidates) {
                judge(order, earlier).ifPresent(verdicts::add);
            }
        }
        String reference = keys.get(Relation.SAME_REFERENCE);
        for (long id : reference == null ? List.<Long>of() : stored.withKey(reference)) {
            Optional<Verdict> verdict = judge(order, stored.read(id));
            if (verdict.isPresent()) {
                verdicts.add(verdict.get());
                return;
            }
        }
    }

    private void compareWithUnrecorded(Map<String, String> order, Map<Relation, String> keys, List<Verdict> verdicts)
            throws IOException {
        for (String key : keys.values()) {
            for (Unrecorded other : unrecordedByKey.getOrDefault(key, List.of())) {
                Optional<Relation> relation = relation(order, other.place(), other.values());
                if (relation.isPresent() && !areOrdinaryNeighbours(relation.get(), order, other)) {
                    verdicts.add(warning(relation.get(), other.name()));
                    return;
                }
            }
        }
    }

    /** Neither a cancellation nor its order moves anything, so nothing repeats them. */
    private Optional<Relation> relation(Map<String, String> order, Series.Place place, StoredValues other)
            throws IOException {
        Optional<Relation> relation = identity.relation(order, other);
        return relation.isEmpty()
                        || Series.cancelledBy(format, other.fields()).isPresent()
                        || cancellingRows.containsKey(place)
                        || ledger.cancellationOf(place).isPresent()
                ? Optional.empty()
                : relation;
    }

    private Optional<Verdict> judge(Map<String, String> order, StoredOrder earlier) throws IOException {
        Relation relation = relation(order, earlier.place(), earlier.values()).orElse(null);
        if (relation == null) {
            return Optional.empty();
        }
        String file = earlier.entry().fileName();
        LocalDate day = earlier.entry().day();
        long age = now.daysSince(earlier);
        OptionalInt recurs = identity.recurs();
        if (relation == Relation.SAME_REFERENCE) {
            return Optional.of(warning(relation, OrderMessages.get("other.issued", file, day)));
        } else if (relation == Relation.SIMILAR) {
            // Where equal amounts are an everyday thing, only another table of the same day may be a correction.
            boolean everyday = recurs.isPresent()
                    && (age > 0 || ofThisTable.contains(earlier.entry().id()));
            return everyday
                    ? Optional.empty()
                    : Optional.of(new Verdict(
                            relation, OrderMessages.get("similar-order", file, day, shared(relation)), false));
        } else if (age == 0) {
            return refusal(OrderMessages.get("duplicate.issued", file));
        } else if (recurs.isEmpty()) {
            return refusal(OrderMessages.get("duplicate.standing", file, day));
        } else if (identity.agreeIn(requireNonNull(format.numbering()).issued(), order, earlier.values())) {
            return refusal(OrderMessages.get("duplicate.same-time", file, day));
        }
        return age <= recurs.getAsInt()
                ? Optional.of(new Verdict(relation, OrderMessages.get("repeated-order", file, day), false))
                : Optional.empty();
    }

    private Verdict warning(Relation relation, Phrase other) {
        Message message = switch (relation) {
            case SAME -> OrderMessages.get("repeated-order.other", other);
            case SAME_REFERENCE -> OrderMessages.get("same-reference", other, shared(relation));
            case SIMILAR -> OrderMessages.get("similar-order.other", other, shared(relation));
        };
        return new Verdict(relation, message, false);
    }

    private Phrase shared(Relation relation) {
        return language -> identity.fieldsOf(relation).stream()
                .map(field -> field.label().in(language))
                .collect(joining(", "));
    }

    private static Optional<Verdict> refusal(Message message) {
        return Optional.of(new Verdict(Relation.SAME, message, true));
    }
}

package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.OrderState;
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
    private final Set<Long> ignored;
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<String, List<Unrecorded>> unrecordedByKey = new HashMap<>();
    private final Map<Series.Place, Phrase> unrecordedCancellations = new HashMap<>();
    private final Map<Series.Place, Integer> cancellingRows = new HashMap<>();

    /** Compares with all stored orders but the ignored ones, such as those of the very batch that is being approved. */
    Repeats(EarlierOrders stored, BatchTime now, Set<Long> ofThisTable, Set<Long> ignored) throws IOException {
        this.ignored = ignored;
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

    /** Returns the gravest repeat, and a warning if the order takes the place of one that came to nothing. */
    List<Verdict> of(Map<String, String> order, int row) throws IOException {
        Integer twin = rows.putIfAbsent(identity.ofWhole(order), row);
        if (twin != null) {
            return refusal(OrderMessages.get("duplicate.row", twin)).stream().toList();
        }
        Optional<Series.Place> cancelled = Series.cancelledBy(format, order);
        if (cancelled.isPresent()) {
            return ofCancellation(cancelled.get(), row).stream().toList();
        }
        List<Verdict> verdicts = new ArrayList<>();
        Map<Relation, String> keys = identity.keys(order);
        Collection<StoredOrder> candidates = candidates(order, keys);
        for (StoredOrder earlier : candidates) {
            judge(order, earlier).ifPresent(verdicts::add);
        }
        compareWithUnrecorded(order, keys, verdicts);
        remember(OrderMessages.get("other.row", row), order, keys);
        return Stream.concat(verdicts.stream().min(GRAVEST_FIRST).stream(), replaced(order, candidates).stream())
                .toList();
    }

    private Optional<Verdict> ofCancellation(Series.Place cancelled, int row) throws IOException {
        Integer twin = cancellingRows.putIfAbsent(cancelled, row);
        if (twin != null) {
            return refusal(OrderMessages.get("duplicate.cancelling-row", cancelled.number(), twin));
        }
        Optional<LedgerEntry> waiting = ledger.cancellationOf(cancelled, OrderState.WAITING::equals)
                .filter(earlier -> !ignored.contains(earlier.id()));
        LedgerEntry rejected =
                ledger.cancellationOf(cancelled, OrderState.REJECTED::equals).orElse(null);
        Optional<Verdict> again =
                rejected == null ? Optional.empty() : Optional.of(issuedAgain(rejected, OrderState.REJECTED));
        return ledger.cancellationOf(cancelled)
                .flatMap(earlier -> refusal(OrderMessages.get(
                        "duplicate.cancelled", cancelled.number(), earlier.fileName(), earlier.day())))
                .or(() -> waiting.flatMap(
                        earlier -> refusal(OrderMessages.get("duplicate.waiting", earlier.fileName(), earlier.day()))))
                .or(() -> Optional.ofNullable(unrecordedCancellations.get(cancelled))
                        .map(name -> warning(Relation.SAME, name)))
                .or(() -> again);
    }

    /** Returns the stored orders that a new one may have to do with, newest first. */
    private Collection<StoredOrder> candidates(Map<String, String> order, Map<Relation, String> keys)
            throws IOException {
        SortedMap<Long, StoredOrder> found = new TreeMap<>(Comparator.reverseOrder());
        Consumer<StoredOrder> add = earlier -> found.put(earlier.entry().id(), earlier);
        stored.around(order, List.of(now.today(), now.trueDay())).forEach(add);
        unsure.stream().filter(earlier -> earlier.state().isLive()).forEach(add);
        stored.waitingOrLast(identity.sameKey(order), ignored).forEach(add);
        String reference = keys.get(Relation.SAME_REFERENCE);
        for (long id : reference == null ? List.<Long>of() : stored.withKey(reference)) {
            StoredOrder earlier = stored.read(id);
            add.accept(earlier);
            if (judge(order, earlier).isPresent()) {
                break;
            }
        }
        found.keySet().removeAll(ignored);
        return found.values();
    }

    /** An order that was rejected is often corrected before it is issued again, so a likeness is enough. */
    private Optional<Verdict> replaced(Map<String, String> order, Collection<StoredOrder> candidates)
            throws IOException {
        for (StoredOrder earlier : candidates) {
            Relation relation =
                    relation(order, earlier.place(), earlier.values()).orElse(null);
            if (relation == Relation.SAME || (relation != null && earlier.state() == OrderState.REJECTED)) {
                return earlier.state().isLive()
                        ? Optional.empty()
                        : Optional.of(issuedAgain(earlier.entry(), earlier.state()));
            }
        }
        return Optional.empty();
    }

    private Verdict issuedAgain(LedgerEntry earlier, OrderState state) throws IOException {
        String reason = ledger.reasonFor(earlier.id(), state);
        return new Verdict(
                Relation.SAME,
                OrderMessages.get(
                        reason.isEmpty() ? "issued-again" : "issued-again.why",
                        earlier.fileName(),
                        earlier.day(),
                        state.title(),
                        reason),
                false);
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
        if (relation == null
                || !earlier.state().isLive()
                || ignored.contains(earlier.entry().id())) {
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
        } else if (earlier.state() == OrderState.WAITING) {
            return refusal(OrderMessages.get("duplicate.waiting", file, day));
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

package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.OrderTerms;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.OrderState;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.OrderIdentity;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredValues;

/** Holds each cancellation against the order that has the number which it names. */
final class CancellationCheck {

    /** What is wrong with a cancellation, or unknown about it. */
    record Doubt(Severity severity, Message message) {}

    private final Descriptor format;

    private final EarlierOrders stored;
    private final Map<Series.Place, Map<String, String>> unrecorded = new HashMap<>();

    CancellationCheck(EarlierOrders stored) {
        this.format = stored.format();
        this.stored = stored;
    }

    /** Takes every order of a batch in turn, since a row may cancel an earlier one. */
    Optional<Doubt> of(Map<String, String> order) throws IOException {
        OrderTerms.Cancelling terms = format.terms().cancelling();
        if (terms == null) {
            return Optional.empty();
        }
        Series.Place named = Series.cancelledBy(format, order).orElse(null);
        Optional<Doubt> doubt = halfCancellation(order, named != null, terms);
        if (doubt.isEmpty() && named != null) {
            doubt = compare(order, named, terms);
        }
        remember(order);
        return doubt;
    }

    /** Has later cancellations compared with an order that is not in the ledger. */
    void remember(Map<String, String> order) {
        unrecorded.put(Series.placeOf(format, order), order);
    }

    /** Its receiver goes by the sign, and the ledger by the number, so the two must not disagree. */
    private Optional<Doubt> halfCancellation(Map<String, String> order, boolean namesOne, OrderTerms.Cancelling terms) {
        Stream<OrderTerms.FieldValue> telling =
                namesOne ? new Cancellation(format).constants() : Stream.ofNullable(terms.sign());
        return telling.filter(constant -> namesOne != stored.identity().says(order, constant))
                .findFirst()
                .map(constant -> new Doubt(
                        Severity.ERROR,
                        OrderMessages.get(
                                namesOne ? "cancels-half.sign" : "cancels-half.number",
                                terms.number(),
                                constant.field(),
                                constant.value())));
    }

    private Optional<Doubt> compare(Map<String, String> cancellation, Series.Place named, OrderTerms.Cancelling terms)
            throws IOException {
        LedgerEntry entry = stored.ledger().at(named).orElse(null);
        Map<String, String> row = unrecorded.get(named);
        OrderState state = entry == null || row != null
                ? OrderState.ISSUED
                : stored.ledger().stateOf(entry.id());
        if (!state.wasIssued()) {
            return Optional.of(
                    new Doubt(Severity.ERROR, OrderMessages.get("not-issued", named.number(), state.title())));
        }
        StoredValues original =
                entry != null ? stored.read(entry.id()).values() : row != null ? new StoredValues(row, true) : null;
        if (original == null) {
            return Optional.of(new Doubt(Severity.WARNING, OrderMessages.get("cancels-unknown", named.number())));
        } else if (Series.cancelledBy(format, original.fields()).isPresent()) {
            return Optional.of(new Doubt(Severity.ERROR, OrderMessages.get("cancels-cancellation", named.number())));
        }
        String issued = requireNonNull(format.numbering()).issued();
        Map<String, String> described = new HashMap<>(cancellation);
        described.put(issued, cancellation.getOrDefault(terms.issued(), ""));
        Map<String, String> expected = new HashMap<>(original.fields());
        Map<String, String> derived = new Cancellation(format).derivedFrom(original.fields());
        expected.compute(issued, (name, old) -> derived.get(terms.issued()));
        terms.copies().forEach(copy -> expected.compute(copy.to(), (name, old) -> derived.get(name)));
        List<Field> differing = OrderIdentity.differing(
                comparedFields(terms, issued), described, new StoredValues(expected, original.understood()));
        Phrase differences = language -> differing.stream()
                .map(field -> OrderMessages.get(
                                "other.value",
                                field.name(),
                                expected.getOrDefault(field.name(), ""),
                                described.getOrDefault(field.name(), ""))
                        .in(language))
                .collect(joining("; "));
        return differing.isEmpty()
                ? Optional.of(new Doubt(Severity.WARNING, OrderMessages.get("cancels-rejected", named.number())))
                        .filter(needless -> state == OrderState.REJECTED)
                : Optional.of(
                        new Doubt(Severity.ERROR, OrderMessages.get("cancels-other", named.number(), differences)));
    }

    /** Returns the order's date, what it moves, and what the cancellation copies from it. */
    private List<Field> comparedFields(OrderTerms.Cancelling terms, String issued) {
        var cancellation = new Cancellation(format);
        List<Field> moved = stored.identity().fieldsOf(OrderIdentity.Relation.SAME);
        return format.singleFields().stream()
                .filter(field -> !field.changesByDate())
                .filter(field -> field.name().equals(issued)
                        || terms.copies().stream().anyMatch(copy -> copy.to().equals(field.name()))
                        || (moved.contains(field) && cancellation.repeats(field)))
                .toList();
    }
}

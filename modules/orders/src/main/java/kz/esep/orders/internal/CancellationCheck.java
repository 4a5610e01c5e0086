package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.OrderTerms;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.internal.ledger.EarlierOrders;
import kz.esep.orders.internal.ledger.OrderIdentity;
import kz.esep.orders.internal.ledger.Orders;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredValues;

/** Holds each cancellation against the order that has the number which it names. */
final class CancellationCheck {

    /** What is wrong with a cancellation, or unknown about it. */
    record Doubt(Severity severity, Message message) {}

    private final Descriptor format;
    private final Orders ledger;
    private final EarlierOrders stored;
    private final Map<Series.Place, Map<String, String>> unrecorded = new HashMap<>();

    CancellationCheck(Descriptor format, Orders ledger) {
        this.format = format;
        this.ledger = ledger;
        this.stored = ledger.of(format);
    }

    /** Takes every order of a batch in turn, since a row may cancel an earlier one. */
    Optional<Doubt> of(Map<String, String> order) throws IOException {
        OrderTerms.Cancelling terms = format.terms().cancelling();
        if (terms == null) {
            return Optional.empty();
        }
        Series.Place named = Series.cancelledBy(format, order).orElse(null);
        Optional<Doubt> doubt = named == null ? Optional.empty() : compare(order, named, terms);
        remember(order);
        return doubt;
    }

    /** Has later cancellations compared with an order that is not in the ledger. */
    void remember(Map<String, String> order) {
        unrecorded.put(Series.placeOf(format, order), order);
    }

    private Optional<Doubt> compare(Map<String, String> cancellation, Series.Place named, OrderTerms.Cancelling terms)
            throws IOException {
        LedgerEntry entry = ledger.at(named).orElse(null);
        Map<String, String> row = unrecorded.get(named);
        StoredValues original =
                entry != null ? stored.read(entry.id()).values() : row != null ? new StoredValues(row, true) : null;
        if (original == null) {
            return Optional.of(new Doubt(Severity.WARNING, OrderMessages.get("cancels-unknown", named.number())));
        } else if (Series.cancelledBy(format, original.fields()).isPresent()) {
            return Optional.of(new Doubt(Severity.ERROR, OrderMessages.get("cancels-cancellation", named.number())));
        }
        Map<String, String> described = new HashMap<>(cancellation);
        described.put(requireNonNull(format.numbering()).issued(), cancellation.getOrDefault(terms.issued(), ""));
        List<Field> differing = OrderIdentity.differing(repeatedFields(terms), described, original);
        Phrase differences = language -> differing.stream()
                .map(field -> OrderMessages.get(
                                "other.value",
                                field.name(),
                                original.fields().getOrDefault(field.name(), ""),
                                described.getOrDefault(field.name(), ""))
                        .in(language))
                .collect(joining("; "));
        return differing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Doubt(Severity.ERROR, OrderMessages.get("cancels-other", named.number(), differences)));
    }

    /** Returns what a cancellation repeats of its order. Where the schema names no sign, any code may be it. */
    private List<Field> repeatedFields(OrderTerms.Cancelling terms) {
        String issued = requireNonNull(format.numbering()).issued();
        OrderTerms.FieldValue sign = terms.sign();
        Map<String, Kind> kinds = format.singleFields().stream()
                .collect(toMap(Field::name, field -> field.type().kind()));
        return format.singleFields().stream()
                .filter(field -> field.name().equals(issued)
                        ? kinds.get(terms.issued()) == field.type().kind()
                        : stored.likeness()
                                .fieldsOf(OrderIdentity.Relation.SAME)
                                .contains(field))
                .filter(field -> !field.changesByDate()
                        && !List.of(terms.number(), terms.issued()).contains(field.name()))
                .filter(field -> sign == null
                        ? field.type().codes().isEmpty()
                        : !field.name().equals(sign.field()))
                .toList();
    }
}

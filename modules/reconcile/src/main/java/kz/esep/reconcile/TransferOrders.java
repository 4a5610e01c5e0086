package kz.esep.reconcile;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.OrderTerms;

/** Compares the two orders of one transfer, as their XSD says that they match. */
record TransferOrders(Descriptor format, Language language) {

    Comparison compare(Map<String, String> one, Map<String, String> other) {
        OrderTerms.Pair pair = requireNonNull(format.terms().pair());
        boolean firstDelivers = pair.delivers().equals(one.get(pair.side()));
        Map<String, String> delivery = firstDelivers ? one : other;
        Map<String, String> receipt = firstDelivers ? other : one;
        if (!pair.delivers().equals(delivery.get(pair.side()))
                || !pair.receives().equals(receipt.get(pair.side()))) {
            throw ReconcileMessages.mismatch(
                    "same-side", one.getOrDefault(pair.side(), ""), pair.delivers(), pair.receives());
        }
        if (!pair.only().isEmpty()
                && pair.only().stream()
                        .noneMatch(only -> Stream.of(one, other)
                                .anyMatch(order -> only.value().equals(order.get(only.field()))))) {
            throw ReconcileMessages.mismatch("external");
        }
        List<Difference> differences = pair.matches().stream()
                .flatMap(match -> differ(
                        match,
                        delivery.getOrDefault(match.delivering(), ""),
                        receipt.getOrDefault(match.receiving(), "")))
                .toList();
        List<String> notes = List.of(
                ReconcileMessages.get("note.fields", pair.matches().size()).in(language));
        return new Comparison(
                Comparison.Pair.DELIVERY_AND_RECEIPT, name(delivery, pair), name(receipt, pair), differences, notes);
    }

    private Stream<Difference> differ(OrderTerms.Match match, String left, String right) {
        boolean amounts = field(match.delivering()).isAmount()
                && field(match.receiving()).isAmount()
                && !left.isEmpty()
                && !right.isEmpty();
        BigDecimal change = amounts ? new BigDecimal(right).subtract(new BigDecimal(left)) : null;
        if (change != null ? change.signum() == 0 : left.equals(right)) {
            return Stream.empty();
        }
        String title = Stream.of(match.delivering(), match.receiving())
                .distinct()
                .map(name -> field(name).title().in(language))
                .collect(joining(" / "));
        return Stream.of(new Difference(null, null, null, null, match.delivering(), title, left, right, change));
    }

    private Field field(String name) {
        return format.singleFields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private String name(Map<String, String> order, OrderTerms.Pair pair) {
        Numbering numbering = format.numbering();
        return order.get(pair.side()) + (numbering == null ? "" : " " + order.get(numbering.number()));
    }
}

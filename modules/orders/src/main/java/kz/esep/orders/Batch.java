package kz.esep.orders;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Total;
import org.jspecify.annotations.Nullable;

/**
 * Orders that were issued together.
 *
 * @param format their format
 * @param orders the orders, in the order in which they were given
 * @param leftOut the rows that {@link Issuer#onlyNew()} has left out, which may be all
 * @param waiting the id of the batch in which these orders, or else left-out rows, wait for approval; null if none does
 */
public record Batch(
        Descriptor format,
        List<Batch.Order> orders,
        List<Batch.LeftOut> leftOut,
        @Nullable Long waiting) {

    /**
     * One issued order.
     *
     * @param file its file, which a dry run has not written. An order that needs approval has only the name
     * @param number its number
     * @param fields its canonical texts by XML name, without the empty ones
     */
    public record Order(Path file, String number, Map<String, String> fields) {}

    /**
     * What the orders add up to in one currency or security.
     *
     * @param field the field that is added up
     * @param per the values that the added orders share, in the order that the schema names them
     * @param amount the exact sum
     */
    public record Sum(Field field, List<String> per, BigDecimal amount) {}

    /**
     * A row that was issued before.
     *
     * @param row its row in the table, or its place in the list
     * @param earlier the order that it became
     */
    public record LeftOut(int row, LedgerEntry earlier) {}

    /** Copies the lists. */
    public Batch {
        orders = List.copyOf(orders);
        leftOut = List.copyOf(leftOut);
    }

    /** Creates a batch that does not wait. */
    public Batch(Descriptor format, List<Batch.Order> orders, List<Batch.LeftOut> leftOut) {
        this(format, orders, leftOut, null);
    }

    /** Creates a batch that leaves nothing out. */
    public Batch(Descriptor format, List<Batch.Order> orders) {
        this(format, orders, List.of());
    }

    /** Returns the number of the order that one of these cancels, or nothing if it is a new order. */
    public Optional<String> cancelledBy(Order order) {
        return Optional.ofNullable(format.terms().cancelling())
                .map(terms -> order.fields().get(terms.number()));
    }

    /** Returns the cancellations alone, which should not be counted or added up with the new orders. */
    public Batch cancellations() {
        return new Batch(
                format,
                orders.stream().filter(order -> cancelledBy(order).isPresent()).toList());
    }

    /** Returns the orders that are no cancellations. */
    public Batch newOrders() {
        return new Batch(
                format,
                orders.stream().filter(order -> cancelledBy(order).isEmpty()).toList());
    }

    /** Returns the totals that the schema asks for. */
    public List<Sum> totals() {
        List<Sum> sums = new ArrayList<>();
        for (Field field : format.singleFields()) {
            Total total = field.total();
            Map<List<String>, BigDecimal> amounts = new LinkedHashMap<>();
            for (Order order : orders) {
                String amount = order.fields().get(field.name());
                if (total != null && amount != null) {
                    List<String> per = total.per().stream()
                            .map(name -> order.fields().getOrDefault(name, ""))
                            .toList();
                    amounts.merge(per, new BigDecimal(amount), BigDecimal::add);
                }
            }
            amounts.forEach((per, amount) -> sums.add(new Sum(field, per, amount)));
        }
        return sums;
    }
}

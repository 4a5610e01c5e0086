package kz.esep.desk.internal.orders;

import static java.util.stream.Collectors.partitioningBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kz.esep.core.model.Descriptor;
import kz.esep.desk.internal.web.Page;
import kz.esep.orders.Batch;

/** A batch's cancellations and its new orders, which are never listed, counted or added up together. */
public record SplitBatch(Batch cancellations, Batch fresh) {
    public static SplitBatch of(Batch batch) {
        Descriptor format = batch.format();
        Map<Boolean, List<Batch.Order>> parts = batch.orders().stream()
                .collect(partitioningBy(order -> cancelledBy(order, format).isPresent()));
        return new SplitBatch(
                new Batch(format, parts.getOrDefault(true, List.of())),
                new Batch(format, parts.getOrDefault(false, List.of())));
    }

    /** Returns the number of the order that one cancels. */
    public static Optional<String> cancelledBy(Batch.Order order, Descriptor format) {
        return Optional.ofNullable(format.terms().cancelling())
                .map(names -> order.fields().get(names.number()));
    }

    public boolean cancels() {
        return !cancellations.orders().isEmpty();
    }

    /** Says the one of a message's four wordings that fits what the batch holds. */
    public String say(Page page, String key) {
        int orders = fresh.orders().size();
        String wording = cancels() ? (orders > 0 ? ".both" : ".cancellations") : (orders > 0 ? ".orders" : ".nothing");
        return page.say(
                key + wording,
                page.count(orders),
                page.count(cancellations.orders().size()));
    }
}

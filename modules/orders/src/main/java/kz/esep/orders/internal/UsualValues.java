package kz.esep.orders.internal;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Trait;
import kz.esep.orders.internal.ledger.OrderStore;
import kz.esep.orders.internal.ledger.StoredOrder;

/** Finds what a firm usually gives the fields with the trait {@code usual}. */
public final class UsualValues {
    private static final int LATEST_ORDERS = 50;

    private UsualValues() {}

    /** The values are counted together, so that those of two firms or accounts are never mixed. Of equals, the latest wins. */
    public static Map<String, String> of(OrderStore ledger, Descriptor format) throws IOException {
        Set<String> usual = format.singleFields().stream()
                .filter(field -> field.is(Trait.USUAL))
                .map(Field::name)
                .collect(toSet());
        Map<Map<String, String>, Integer> counts = new LinkedHashMap<>();
        for (StoredOrder order : ledger.of(format).read(ledger.latest(format.id(), LATEST_ORDERS))) {
            Map<String, String> values = new HashMap<>(order.values().fields());
            values.keySet().retainAll(usual);
            counts.merge(values, 1, Integer::sum);
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Map.of());
    }
}

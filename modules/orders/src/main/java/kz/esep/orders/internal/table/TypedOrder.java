package kz.esep.orders.internal.table;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import kz.esep.core.Finding;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Language;
import kz.esep.orders.internal.Proposal;

/** Reads the values of a form as the cells of one row. */
public final class TypedOrder {
    private TypedOrder() {}

    public static Proposal read(
            Map<String, String> typed, Descriptor format, Language language, LocalDate today, List<Finding> findings) {
        var proposal = new Proposal(1, new HashMap<>(), Map.of(), new HashSet<>(), null, null);
        Map<String, Field> fields = format.singleFields().stream().collect(toMap(Field::name, field -> field));
        List<OrderCells.Entry> entries = new ArrayList<>();
        typed.forEach((name, text) -> {
            Field field = fields.get(name);
            if (field == null) {
                throw new IllegalArgumentException(name + " is not a field of " + format.id());
            }
            TableCell.of(0, TableCell.Origin.TEXT, text)
                    .forEach(cell -> entries.add(new OrderCells.Entry(field, cell, List.of())));
        });
        new OrderCells(format, language, today, findings).fill(proposal, entries);
        return proposal;
    }
}

package kz.esep.orders.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a table holds the orders.
 *
 * @param sheet the sheet, or null for the one visible sheet with orders
 * @param ignoredColumns the headings of the columns to skip
 */
public record TableChoice(@Nullable String sheet, List<String> ignoredColumns) {
    public static final TableChoice WHOLE = new TableChoice(null, List.of());
}

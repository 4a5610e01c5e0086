package kz.esep.orders;

import kz.esep.core.model.Field;
import kz.esep.core.model.Phrase;
import kz.esep.orders.internal.OrderMessages;

/**
 * An account that an order names, and no earlier order that stands.
 *
 * @param field a field with the trait {@code account}
 */
public record NewAccount(Field field, String value) {
    /** Returns a sentence that asks for a second look. */
    public Phrase note() {
        return OrderMessages.get("note.new-account", field.label(), value);
    }
}

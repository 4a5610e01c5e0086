package kz.esep.orders.internal;

import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;

/** The messages about orders. */
public final class OrderMessages {
    private static final Messages MESSAGES = Messages.beside(OrderMessages.class);

    private OrderMessages() {}

    public static Message get(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }
}

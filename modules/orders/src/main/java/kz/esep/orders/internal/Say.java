package kz.esep.orders.internal;

import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;

/** The messages about orders. */
public final class Say {
    private static final Messages MESSAGES = Messages.beside(Say.class);

    private Say() {}

    public static Message that(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }
}

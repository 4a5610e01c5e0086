package kz.esep.orders.internal.table;

import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;

/** The messages about tables and their cells. */
public final class TableMessages {
    private static final Messages MESSAGES = Messages.beside(TableMessages.class);

    private TableMessages() {}

    public static Message get(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }
}

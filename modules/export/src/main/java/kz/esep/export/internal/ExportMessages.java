package kz.esep.export.internal;

import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;

/** The messages and labels of the exports. */
public final class ExportMessages {
    private static final Messages MESSAGES = Messages.beside(ExportMessages.class);

    private ExportMessages() {}

    public static Message get(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }
}

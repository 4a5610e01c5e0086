package kz.esep.export.internal;

import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;
import kz.esep.core.spi.Refusal;

/** The messages and labels of the exports. */
public final class ExportMessages {
    private static final Messages MESSAGES = Messages.beside(ExportMessages.class);

    private ExportMessages() {}

    public static Message get(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }

    public static Refusal refusal(int line, String key, Object... arguments) {
        return new Refusal(get(key, arguments), line, 1);
    }
}

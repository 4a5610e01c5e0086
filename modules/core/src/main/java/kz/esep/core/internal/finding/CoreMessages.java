package kz.esep.core.internal.finding;

import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;
import kz.esep.core.spi.Refusal;

/** The messages of core. */
public final class CoreMessages {
    private static final Messages MESSAGES = Messages.beside(CoreMessages.class);

    private CoreMessages() {}

    public static Message get(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }

    public static Refusal refusal(String key, Object... arguments) {
        return new Refusal(get(key, arguments));
    }
}

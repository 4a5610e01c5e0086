package kz.esep.reconcile;

import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;
import kz.esep.core.spi.Refusal;

/** The messages of reconciliation. */
final class ReconcileMessages {
    private static final Messages MESSAGES = Messages.beside(ReconcileMessages.class);

    private ReconcileMessages() {}

    static Message get(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }

    static Refusal mismatch(String key, Object... arguments) {
        return new Refusal(get("not-comparable." + key, arguments));
    }

    static Refusal cannotTell(String key, Object... arguments) {
        return new Refusal(get("cannot-tell." + key, arguments));
    }
}

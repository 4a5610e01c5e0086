package kz.esep.reconcile;

import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;
import kz.esep.core.spi.Refusal;

/** The messages of reconciliation. */
final class Say {
    private static final Messages MESSAGES = Messages.beside(Say.class);

    private Say() {}

    static Message that(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }

    static Refusal mismatch(String key, Object... arguments) {
        return new Refusal(that("not-comparable." + key, arguments));
    }

    static Refusal cannotTell(String key, Object... arguments) {
        return new Refusal(that("cannot-tell." + key, arguments));
    }
}

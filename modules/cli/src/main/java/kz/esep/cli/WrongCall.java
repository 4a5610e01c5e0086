package kz.esep.cli;

import kz.esep.core.spi.Message;

/** A call that parses, but asks for something that cannot be done. */
final class WrongCall extends RuntimeException {
    private final Message reason;

    WrongCall(String key, Object... arguments) {
        super(key);
        this.reason = Session.message(key, arguments);
    }

    Message reason() {
        return reason;
    }
}

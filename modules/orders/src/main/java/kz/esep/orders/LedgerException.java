package kz.esep.orders;

import java.io.IOException;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import org.jspecify.annotations.Nullable;

/** A ledger that cannot be used, or an issue that stopped after it was recorded. */
public final class LedgerException extends IOException {
    private final Phrase reason;
    private final boolean needsLogin;

    /** Creates an exception whose message is the reason in English. */
    public LedgerException(Phrase reason, @Nullable Throwable cause) {
        this(reason, cause, false);
    }

    /** Creates an exception that another login or password may cure. */
    public LedgerException(Phrase reason, @Nullable Throwable cause, boolean needsLogin) {
        super(reason.in(Language.EN), cause);
        this.reason = reason;
        this.needsLogin = needsLogin;
    }

    /** Tells whether the server has refused the login, or wants a password. See {@link Ledger#withLogin}. */
    public boolean needsLogin() {
        return needsLogin;
    }

    /** Returns the message in any language. */
    public Phrase reason() {
        return reason;
    }
}

package kz.esep.orders;

import java.io.IOException;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import org.jspecify.annotations.Nullable;

/** A ledger that cannot be used, or an issue that stopped after it was recorded. */
public final class LedgerException extends IOException {
    private final Phrase reason;

    /** Creates an exception whose message is the reason in English. */
    public LedgerException(Phrase reason, @Nullable Throwable cause) {
        super(reason.in(Language.EN), cause);
        this.reason = reason;
    }

    /** Returns the message in any language. */
    public Phrase reason() {
        return reason;
    }
}

package kz.esep.archive;

import java.io.IOException;
import kz.esep.core.model.Language;
import kz.esep.core.model.Phrase;
import org.jspecify.annotations.Nullable;

/** The archive cannot be used, or cannot do what was asked. What was being done has been undone. */
public final class ArchiveException extends IOException implements Phrase {
    private final transient Phrase reason;

    /** Creates an exception whose message is the reason in English. */
    public ArchiveException(Phrase reason, @Nullable Throwable cause) {
        super(reason.in(Language.EN), cause);
        this.reason = reason;
    }

    /** Returns the reason in a language. It holds no password. */
    @Override
    public String in(Language language) {
        return reason.in(language);
    }
}

package kz.esep.archive.internal;

import kz.esep.archive.ArchiveException;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;

/** The messages of the archive. */
public final class ArchiveMessages {
    private static final Messages MESSAGES = Messages.beside(ArchiveMessages.class);

    private ArchiveMessages() {}

    public static Message get(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }

    public static ArchiveException failure(String key, Object... arguments) {
        return new ArchiveException(get("archive." + key, arguments), null);
    }

    /** Returns a text that a message shows whole, and not as an excerpt. */
    public static Phrase whole(Object text) {
        return language -> text.toString();
    }
}

package kz.esep.desk.internal.web;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.util.regex.Pattern;
import kz.esep.archive.ArchiveException;
import kz.esep.core.Finding;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Messages;
import kz.esep.orders.LedgerException;

/** The desk's messages. */
public final class DeskMessages {
    private static final Messages MESSAGES = Messages.beside(DeskMessages.class);
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) ");
    private static final Pattern FOR_THE_COMMAND =
            Pattern.compile("esep ledger recover|--(allow-duplicate|only-new|id|set|sheet|ignore-column|table)\\b");

    private DeskMessages() {}

    public static Message of(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }

    /** Returns a finding's message without its advice on the command's options. The desk has buttons for those. */
    public static String of(Finding finding) {
        return SENTENCE_END
                .splitAsStream(finding.message())
                .filter(sentence -> !FOR_THE_COMMAND.matcher(sentence).find()
                        || finding.message().startsWith(sentence))
                .collect(joining(" "));
    }

    /** Returns a finding's message as a phrase, which is in the finding's language whatever is asked. */
    public static Phrase phrase(Finding finding) {
        return language -> of(finding);
    }

    /** Says what went wrong, without a class name where a person could act on it. */
    public static Phrase of(Throwable failure) {
        if (failure instanceof LedgerException ledger) {
            return ledger.reason();
        } else if (failure instanceof ArchiveException archive) {
            return archive;
        } else if (failure instanceof FileAlreadyExistsException taken) {
            return of("failure.exists", String.valueOf(taken.getFile()));
        } else if (failure instanceof FileSystemException file) {
            return of("failure.file", String.valueOf(file.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            return of("failure.memory");
        } else if (failure.getCause() != null) {
            return of(failure.getCause());
        }
        return failure instanceof IOException
                ? of("failure.file", String.valueOf(failure.getMessage()))
                : of("failure.defect", failure);
    }
}

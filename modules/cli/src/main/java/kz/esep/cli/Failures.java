package kz.esep.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.orders.LedgerException;

/** Puts a failure into one short sentence, without a class name or a stack trace. */
final class Failures {
    private Failures() {}

    static Phrase describe(Throwable failure) {
        if (failure instanceof WrongCall call) {
            return call.reason();
        } else if (failure instanceof LedgerException ledger) {
            return ledger.reason();
        } else if (failure instanceof Phrase worded) {
            return worded;
        } else if (failure instanceof FileSystemException file) {
            return describe(file);
        } else if (failure instanceof InterruptedIOException || failure instanceof ClosedByInterruptException) {
            return Session.message("io.interrupted");
        } else if (failure instanceof IOException) {
            return Session.message("io", String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            return Session.message("memory");
        } else if (failure instanceof InvalidPathException path) {
            return Session.message("io.name", path.getInput());
        }
        // Libraries wrap a failed write in exceptions of their own.
        return failure.getCause() != null ? describe(failure.getCause()) : Session.message("defect", failure);
    }

    private static Message describe(FileSystemException failure) {
        String file = String.valueOf(failure.getFile());
        if (failure instanceof NoSuchFileException) {
            return Session.message("io.missing", file);
        } else if (failure instanceof AccessDeniedException) {
            return Session.message("io.denied", file);
        } else if (failure instanceof FileAlreadyExistsException) {
            return Session.message("io.exists", file);
        } else if (failure instanceof NotDirectoryException) {
            return Session.message("io.not-a-folder", file);
        }
        return Session.message("io", String.valueOf(failure.getMessage()));
    }
}

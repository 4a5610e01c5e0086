package kz.esep.orders.internal.ledger;

import java.nio.file.Path;
import java.sql.SQLException;
import kz.esep.orders.LedgerException;
import kz.esep.orders.internal.OrderMessages;
import org.jspecify.annotations.Nullable;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteErrorCode;

/** Puts a failure of SQLite into words that name its cause. */
final class SqliteFailures {
    private SqliteFailures() {}

    static LedgerException of(Path file, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof NativeLibraryNotFoundException || cause instanceof UnsatisfiedLinkError) {
                String folder = System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"));
                return new LedgerException(OrderMessages.get("ledger.library", folder), failure);
            }
        }
        int code = code(failure);
        String key = code == SQLiteErrorCode.SQLITE_NOTADB.code
                ? "ledger.foreign"
                : code == SQLiteErrorCode.SQLITE_BUSY.code ? "ledger.busy" : "ledger.failed";
        return new LedgerException(OrderMessages.get(key, file, String.valueOf(failure.getMessage())), failure);
    }

    /** Tells whether the file's bytes are at fault, and not a lock, a permission or the disk. */
    static boolean isDamage(LedgerException failure) {
        int code = code(failure.getCause());
        return code == SQLiteErrorCode.SQLITE_NOTADB.code || code == SQLiteErrorCode.SQLITE_CORRUPT.code;
    }

    private static int code(@Nullable Throwable failure) {
        return failure instanceof SQLException sql ? sql.getErrorCode() & 0xFF : 0;
    }
}

package kz.esep.orders;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import kz.esep.orders.internal.DataFolder;
import kz.esep.orders.internal.Database;
import kz.esep.orders.internal.Outbox;

/**
 * The SQLite file that holds every issued order with its bytes. Any number of threads and processes may share it. It
 * is opened for each call, so there is nothing to close, and it is created by the first issue.
 */
public final class Ledger {
    private final Path file;

    private Ledger(Path file) {
        this.file = file.toAbsolutePath().normalize();
    }

    /** Returns the ledger in a file. */
    public static Ledger at(Path file) {
        return new Ledger(file);
    }

    /** Returns the ledger in the user's data folder, which {@code XDG_DATA_HOME} overrides on any system. */
    public static Ledger ofUser() {
        return at(DataFolder.of(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"))
                .resolve("esep")
                .resolve("ledger.db"));
    }

    /** Returns the ledger's file, which need not exist yet. */
    public Path file() {
        return file;
    }

    /** Returns all orders, oldest first. */
    public List<LedgerEntry> entries() throws IOException {
        try (Database database = Database.forReading(file)) {
            return database.entries();
        }
    }

    /** Returns the bytes that were issued. */
    public byte[] content(LedgerEntry entry) throws IOException {
        try (Database database = Database.forReading(file)) {
            return database.content(entry.id());
        }
    }

    /**
     * Writes an order's file again, byte for byte, and records it as written.
     *
     * @throws FileAlreadyExistsException if the folder has a file of that name
     */
    public Path export(LedgerEntry entry, Path folder) throws IOException {
        try (Database database = Database.forWriting(file);
                var outbox = new Outbox(folder, file)) {
            outbox.stage(entry.fileName(), database.content(entry.id()));
            outbox.publish(entry.fileName());
            database.markWritten(List.of(entry.id()));
            database.commit();
        }
        return folder.resolve(entry.fileName());
    }

    /** Records that an order's file was written after all, so that later runs stop warning of it. */
    public void confirm(LedgerEntry entry) throws IOException {
        try (Database database = Database.forWriting(file)) {
            database.markWritten(List.of(entry.id()));
            database.commit();
        }
    }
}

package kz.esep.orders.internal.ledger;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.LedgerException;
import kz.esep.orders.internal.OrderMessages;
import kz.esep.orders.internal.ledger.LedgerPlace.Use;

/** A ledger in an SQLite file. */
public record LedgerFile(Path path) implements LedgerPlace {
    @Override
    public Database open(Use use, List<Descriptor> formats) throws IOException {
        Database database =
                use == Use.WRITE ? SqliteDatabase.forWriting(path, formats) : SqliteDatabase.forReading(path, formats);
        if (use != Use.READ) {
            database.orClose(() -> refuseIfMoved(database, path));
        }
        return database;
    }

    @Override
    public boolean isNew() throws IOException {
        return SqliteDatabase.isNew(path);
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(path);
    }

    @Override
    public Clock clock() {
        return Clock.systemUTC();
    }

    @Override
    public void init(boolean approval, List<Descriptor> formats) throws IOException {
        if (approval) {
            throw new LedgerException(OrderMessages.get("ledger.no-approval", path), null);
        }
        try (Database database = open(Use.WRITE, formats)) {
            database.commit();
        }
    }

    @Override
    public void backUpTo(Path target) throws IOException {
        if (isNew()) {
            throw new NoSuchFileException(path.toString());
        }
        try (SqliteDatabase database = SqliteDatabase.asItIs(path)) {
            database.copyTo(target);
        }
    }

    @Override
    public Optional<Path> restoreFrom(Path backup, List<Descriptor> formats) throws IOException {
        return Restoring.replace(path, backup);
    }

    @Override
    public String toString() {
        return path.toString();
    }

    static void refuseIfMoved(Database database, Path file) throws LedgerException {
        String server = database.access().movedTo();
        if (server != null) {
            throw new LedgerException(OrderMessages.get("ledger.moved", file, server), null);
        }
    }
}

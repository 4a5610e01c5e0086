package kz.esep.orders.internal.ledger;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Descriptor;
import kz.esep.core.support.DatabaseUrl;
import kz.esep.core.support.Texts;
import kz.esep.orders.LedgerException;
import kz.esep.orders.LogEntry;
import kz.esep.orders.internal.OrderMessages;
import kz.esep.orders.internal.ledger.LedgerPlace.Use;

/** A ledger in the schema {@code esep_ledger} of a PostgreSQL database. Only its administrator makes or upgrades it. */
public record LedgerServer(DatabaseUrl url) implements LedgerPlace {
    @Override
    public Database open(Use use, List<Descriptor> formats) throws IOException {
        Database database = PostgresDatabase.locked(url, use != Use.READ);
        database.orClose(() -> {
            if (version(database) == 0) {
                throw new LedgerException(OrderMessages.get("ledger.not-made", url), null);
            } else if (use != Use.READ) {
                if (!database.access().administrator()) {
                    database.demandToRecord();
                }
                database.index(formats);
            }
        });
        return database;
    }

    @Override
    public boolean isNew() {
        return false;
    }

    @Override
    public Optional<Path> file() {
        return Optional.empty();
    }

    @Override
    public Clock clock() throws IOException {
        try (Database database = read()) {
            return database.clock();
        }
    }

    @Override
    public void init(boolean approval, List<Descriptor> formats) throws IOException {
        try (Database database = PostgresDatabase.locked(url, true)) {
            boolean made = version(database) > 0;
            if (!made) {
                create(database);
            }
            demandAdministrator(database);
            run(database, "postgres-rights.sql");
            if (!made) {
                database.log().add(LogEntry.Event.STARTED, "");
            }
            if (approval && !database.access().approval()) {
                database.update("UPDATE ledger SET approval = 1");
                database.log().add(LogEntry.Event.APPROVAL_ON, "");
                holdBackUnapproved(database);
            }
            database.index(formats);
            database.commit();
        }
    }

    /** The copy is marked like a file that has moved here, so that nobody issues from it. */
    @Override
    public void backUpTo(Path target) throws IOException {
        try (SqliteDatabase copy = SqliteDatabase.draftOf(target)) {
            try (Database database = read()) {
                new Transfer(database, copy).run();
                copy.update(
                        "UPDATE ledger SET moved_to = ?, approval = ?",
                        url.withoutLogin(),
                        database.access().approval() ? 1 : 0);
            }
            copy.update("COMMIT");
            copy.copyTo(target);
        }
    }

    /** Nothing is ever deleted here, so a backup only adds what the ledger lacks. */
    @Override
    public Optional<Path> restoreFrom(Path backup, List<Descriptor> formats) throws IOException {
        Restoring.check(backup);
        try (Database source = SqliteDatabase.privateCopy(backup, formats);
                Database database = open(Use.WRITE, List.of())) {
            demandAdministrator(database);
            if (source.access().approval() && !database.access().approval()) {
                throw new LedgerException(OrderMessages.get("ledger.had-approval", backup), null);
            }
            take(source, database, formats);
            database.log().add(LogEntry.Event.RESTORED, backup.toString());
            database.commit();
        }
        return Optional.empty();
    }

    /**
     * Moves a file's orders here, and returns how many were new. The file is marked first, so a stop leaves no two
     * ledgers to issue from, and a second run finishes the move.
     */
    public int takeOver(LedgerFile file, List<Descriptor> formats) throws IOException {
        Restoring.check(file.path());
        try (Database source = SqliteDatabase.forWriting(file.path(), formats);
                Database database = open(Use.WRITE, List.of())) {
            demandAdministrator(database);
            if (source.access().movedTo() == null) {
                source.update("UPDATE ledger SET moved_to = ?", url.withoutLogin());
                source.log().add(LogEntry.Event.MOVED, url.withoutLogin());
            } else if (!url.withoutLogin().equals(source.access().movedTo())) {
                LedgerFile.refuseIfMoved(source, file.path());
            }
            int added = take(source, database, formats);
            database.log().add(LogEntry.Event.COPIED, file.toString());
            source.commit();
            database.commit();
            return added;
        }
    }

    @Override
    public String toString() {
        return url.toString();
    }

    private static int take(Database source, Database database, List<Descriptor> formats) throws IOException {
        int added = new Transfer(source, database).run();
        if (database.access().approval()) {
            holdBackUnapproved(database);
        }
        database.index(formats);
        database.update("ANALYZE orders, log, marks");
        return added;
    }

    /** From now on, a file that Esep has not written before needs an approval. */
    private static void holdBackUnapproved(Database database) throws LedgerException {
        database.update(
                "UPDATE orders SET cleared = 0 WHERE cleared = 1 AND approved_on IS NULL AND (written = 0 OR imported_at IS NOT NULL)");
    }

    private void demandAdministrator(Database database) throws LedgerException {
        if (!database.access().administrator()) {
            throw new LedgerException(OrderMessages.get("ledger.administrator", url), null);
        }
    }

    private void create(Database database) throws IOException {
        if (!database.query("SHOW server_encoding", row -> row.getString(1)).equals(List.of("UTF8"))) {
            throw new LedgerException(OrderMessages.get("ledger.encoding", url), null);
        }
        // No schema is taken over: its owner could replace whatever is put there.
        database.update("CREATE SCHEMA esep_ledger");
        run(database, "postgres-" + LedgerFormat.VERSION + ".sql");
    }

    /** Returns 0 if the database has no ledger. */
    private int version(Database database) throws LedgerException {
        if (database.number("SELECT count(to_regclass('esep_ledger.ledger'))") == 0) {
            return 0;
        }
        return LedgerFormat.known((int) database.number("SELECT version FROM ledger"), url);
    }

    private static void run(Database database, String script) throws IOException {
        database.update(Texts.ofResource(LedgerServer.class.getResourceAsStream(script)));
    }
}

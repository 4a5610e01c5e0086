package kz.esep.orders.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import kz.esep.core.support.SqliteFiles;
import kz.esep.orders.LedgerException;
import kz.esep.orders.internal.OrderMessages;

/**
 * Replaces a ledger's content with a backup's. The rows are copied in one transaction, and the file stays: a swapped
 * file would meet the old one's journal, and a process that waits for the lock would go on with the old one.
 */
public final class Restoring {
    private static final String JOURNAL = "-journal";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Restoring() {}

    /** Returns the file that keeps what was replaced. */
    public static Optional<Path> replace(Path named, Path backup) throws IOException {
        // Others may reach the same file without the link.
        Path ledger = Files.exists(named) ? named.toRealPath() : named;
        if (Files.notExists(backup)) {
            throw new NoSuchFileException(backup.toString());
        } else if (Files.exists(ledger) && Files.isSameFile(ledger, backup)) {
            throw new LedgerException(OrderMessages.get("ledger.own-backup", backup), null);
        }
        try (Database source = Database.asItIs(backup)) {
            if (LedgerFormat.version(source) == 0 || !isSound(source)) {
                throw new LedgerException(OrderMessages.get("ledger.bad-backup", backup), null);
            }
        }
        try (Database source = Database.privateCopy(backup, List.of())) {
            source.update("COMMIT");
            Path aside = freeNameBeside(ledger);
            if (Database.isNew(ledger) || !replaceRows(ledger, source.openFile(), aside)) {
                moveAside(ledger, aside);
                Files.createDirectories(requireNonNull(ledger.getParent()));
                source.copyTo(ledger);
                keepAccess(aside, ledger);
            }
            return Optional.of(aside).filter(Files::exists);
        }
    }

    /** Returns false if the ledger is too damaged for that. */
    private static boolean replaceRows(Path ledger, Path source, Path aside) throws IOException {
        try (Database target = Database.asItIs(ledger)) {
            if (!isSound(target)) {
                return false;
            }
            for (String sql : List.of(
                    "PRAGMA synchronous = FULL", "BEGIN EXCLUSIVE", "PRAGMA locking_mode = EXCLUSIVE", "COMMIT")) {
                target.update(sql);
            }
            target.copyTo(aside);
            target.update("ATTACH ? AS backup", SqliteFiles.location(source.toUri()));
            target.update("BEGIN");
            LedgerFormat.migrate(target);
            // An order that was finished after the backup must not be offered for writing again.
            target.update(
                    "UPDATE backup.orders AS old SET written = 1 WHERE written = 0 AND EXISTS (SELECT 1 FROM main.orders AS later"
                            + " WHERE (later.format, later.issuer_key, later.period, later.number, later.content, later.written)"
                            + " = (old.format, old.issuer_key, old.period, old.number, old.content, 1))");
            for (String table : LedgerFormat.TABLES) {
                target.update("DELETE FROM main." + table);
                target.update("INSERT INTO main." + table + " SELECT * FROM backup." + table);
            }
            target.update("COMMIT");
            return true;
        }
    }

    /** Reading first rolls back what a crash has left in the journal. */
    private static boolean isSound(Database database) throws LedgerException {
        try {
            return database.query("PRAGMA integrity_check(1)", row -> row.getString(1))
                    .equals(List.of("ok"));
        } catch (LedgerException failure) {
            if (SqliteFailures.isDamage(failure)) {
                return false;
            }
            throw failure;
        }
    }

    /** The journal goes first and stays with its file, since SQLite would roll it into whatever takes that name. */
    private static void moveAside(Path ledger, Path aside) throws IOException {
        for (String suffix : List.of(JOURNAL, "")) {
            if (Files.exists(Path.of(ledger + suffix))) {
                Files.move(Path.of(ledger + suffix), Path.of(aside + suffix));
            }
        }
    }

    /** Colleagues may write the ledger through its group. */
    private static void keepAccess(Path replaced, Path ledger) throws IOException {
        var view = Files.getFileAttributeView(ledger, PosixFileAttributeView.class);
        if (view != null && Files.exists(replaced)) {
            var old = Files.readAttributes(replaced, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
        }
    }

    private static Path freeNameBeside(Path ledger) {
        String name = ledger + ".replaced-" + STAMP.format(Instant.now());
        return Stream.iterate(1, count -> count + 1)
                .map(count -> count == 1 ? name : name + "-" + count)
                .filter(free -> !Files.exists(Path.of(free)) && !Files.exists(Path.of(free + JOURNAL)))
                .map(Path::of)
                .findFirst()
                .orElseThrow();
    }
}

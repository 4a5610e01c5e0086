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
import kz.esep.orders.LogEntry;
import kz.esep.orders.internal.OrderMessages;

/**
 * Replaces a ledger's content with a backup's. The rows are copied in one transaction, and the file stays: a swapped
 * file would meet the old one's journal, and a process that waits for the lock would go on with the old one.
 */
final class Restoring {
    private static final String JOURNAL = "-journal";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final String SAME_ORDER =
            " (later.format, later.issuer_key, later.period, later.number, later.content)"
                    + " = (old.format, old.issuer_key, old.period, old.number, old.content)";

    /** What became of an order after the backup is kept, so that it is not offered for writing again. The log only grows. */
    private static final List<String> REPLACEMENT = List.of(
            "UPDATE backup.orders AS old SET written = 1, state = iif(later.state = 'issued', old.state, later.state) FROM main.orders AS later WHERE later.written = 1 AND"
                    + SAME_ORDER,
            "UPDATE main.log SET order_id = (SELECT old.id FROM main.orders AS later, backup.orders AS old WHERE later.id = order_id AND"
                    + SAME_ORDER + ")",
            "INSERT INTO main.log SELECT NULL, at, who, event, order_id, batch, subject, note, day FROM backup.log"
                    + " WHERE (at, who, event, subject) NOT IN (SELECT at, who, event, subject FROM main.log) ORDER BY id",
            "DELETE FROM main.marks",
            "DELETE FROM main.orders",
            "INSERT INTO main.orders SELECT * FROM backup.orders",
            "INSERT INTO main.marks SELECT * FROM backup.marks");

    private Restoring() {}

    /** Returns the file that keeps what was replaced. */
    static Optional<Path> replace(Path named, Path backup) throws IOException {
        // Others may reach the same file without the link.
        Path ledger = Files.exists(named) ? named.toRealPath() : named;
        if (Files.exists(backup) && Files.exists(ledger) && Files.isSameFile(ledger, backup)) {
            throw new LedgerException(OrderMessages.get("ledger.own-backup", backup), null);
        }
        check(backup);
        try (SqliteDatabase source = SqliteDatabase.privateCopy(backup, List.of())) {
            LedgerFile.refuseIfMoved(source, backup);
            source.log().add(LogEntry.Event.RESTORED, backup.toString());
            source.update("COMMIT");
            Path aside = freeNameBeside(ledger);
            if (SqliteDatabase.isNew(ledger) || !replaceRows(ledger, source.openFile(), aside)) {
                moveAside(ledger, aside);
                Files.createDirectories(requireNonNull(ledger.getParent()));
                source.copyTo(ledger);
                keepAccess(aside, ledger);
            }
            return Optional.of(aside).filter(Files::exists);
        }
    }

    /** Refuses a file that is no sound ledger. */
    static void check(Path backup) throws IOException {
        if (Files.notExists(backup)) {
            throw new NoSuchFileException(backup.toString());
        }
        try (SqliteDatabase source = SqliteDatabase.asItIs(backup)) {
            if (LedgerFormat.version(source) == 0 || !isSound(source)) {
                throw new LedgerException(OrderMessages.get("ledger.bad-backup", backup), null);
            }
        }
    }

    /** Returns false if the ledger is too damaged for that. */
    private static boolean replaceRows(Path ledger, Path source, Path aside) throws IOException {
        try (SqliteDatabase target = SqliteDatabase.asItIs(ledger)) {
            if (!isSound(target)) {
                return false;
            }
            for (String sql :
                    List.of("PRAGMA synchronous = FULL", "BEGIN EXCLUSIVE", "PRAGMA locking_mode = EXCLUSIVE")) {
                target.update(sql);
            }
            LedgerFormat.migrate(target);
            LedgerFile.refuseIfMoved(target, ledger);
            // The replaced ledger is kept as it was.
            target.update("ROLLBACK");

            target.copyTo(aside);
            target.update("ATTACH ? AS backup", SqliteFiles.location(source.toUri()));
            target.update("BEGIN");
            LedgerFormat.migrate(target);
            target.withoutTriggers(() -> {
                for (String sql : REPLACEMENT) {
                    target.update(sql);
                }
            });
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

package kz.esep.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kz.esep.archive.Archive;
import kz.esep.archive.ArchiveException;
import kz.esep.core.support.DatabaseUrl;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerException;
import org.jspecify.annotations.Nullable;

/**
 * Chooses each place: an option, or else the settings, or else the default. One that the settings name must be there,
 * since a share that is not mounted looks just like a first run.
 */
record Places(Session session, Settings settings) {
    static final Path DESK_OUTBOX = Path.of("outbox");

    Ledger ledger(@Nullable String option) throws LedgerException {
        Ledger ledger = namedLedger(option);
        Settings.Line line = settings.line(Settings.Key.LEDGER).orElse(null);
        if (option == null && line != null && !ledger.isShared() && !Files.isRegularFile(ledger.file())) {
            throw new WrongCall("settings.unreachable", line, Settings.Key.LEDGER, ledger);
        }
        return ledger;
    }

    /** Returns the ledger that is meant, whether it is there or not. */
    Ledger namedLedger(@Nullable String option) throws LedgerException {
        String location = option != null
                ? revealed(option, "--ledger")
                : settings.line(Settings.Key.LEDGER).map(Settings.Line::value).orElse(null);
        return location == null
                ? Ledger.at(session.machine().userLedger())
                : Ledger.at(location, session.machine().environment());
    }

    /** Returns the file that the default archive lies beside. A shared ledger has none, so the user's own place serves. */
    Path fileOf(Ledger ledger) {
        return ledger.isShared() ? session.machine().userLedger() : ledger.file();
    }

    Optional<Path> inbox(@Nullable Path option) {
        return chosen(option, Settings.Key.INBOX, Files::isDirectory);
    }

    Optional<Path> outbox(@Nullable Path option) {
        return chosen(option, Settings.Key.OUTBOX, Files::isDirectory);
    }

    Archive archive(ArchiveOptions options) throws IOException {
        Optional<Settings.Line> line = settings.line(Settings.Key.ARCHIVE);
        if (options.location != null) {
            return archiveOfOption(options.location);
        } else if (line.isEmpty()) {
            return archiveAt(fileOf(ledger(options.ledger.location))
                    .resolveSibling(Archive.FILE_NAME)
                    .toString());
        }
        Archive archive = archiveAt(line.get().value());
        if (!archive.exists()) {
            throw new WrongCall("settings.unreachable", line.get(), Settings.Key.ARCHIVE, archive);
        }
        return archive;
    }

    /** Like {@link #archive}, and makes the folder of the default one. */
    Archive archiveToFill(ArchiveOptions options) throws IOException {
        Archive archive = archive(options);
        if (options.location == null && settings.line(Settings.Key.ARCHIVE).isEmpty()) {
            makeFolderOf(archive.file().orElseThrow());
        }
        return archive;
    }

    Archive archiveOfOption(String location) throws ArchiveException {
        return archiveAt(revealed(location, "--archive"));
    }

    private String revealed(String location, String option) {
        String whole = session.passwords().reveal(location);
        if (location.isBlank() || (!whole.equals(location) && !DatabaseUrl.isMeant(whole))) {
            throw new WrongCall("location", option);
        }
        return whole;
    }

    Archive archiveAt(String location) throws ArchiveException {
        return Archive.at(location, session.machine().environment())
                .withFormats(session.formats())
                .withLocale(session.locale())
                .withClock(session.clock());
    }

    /** Returns the archive with the reports that the option lists, or else the settings. */
    Archive expecting(Archive archive, @Nullable String option) throws ArchiveException {
        Optional<Settings.Line> line = settings.line(Settings.Key.EXPECTED);
        if (option != null || line.isEmpty()) {
            return option == null ? archive : archive.expecting(listed(option));
        }
        try {
            return archive.expecting(listed(line.get().value()));
        } catch (ArchiveException unknownFormat) {
            throw new WrongCall("settings.wrong", line.get(), unknownFormat);
        }
    }

    static void makeFolderOf(Path file) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private Optional<Path> chosen(@Nullable Path option, Settings.Key key, Predicate<Path> isThere) {
        if (option != null && DatabaseUrl.isMeant(option.toString())) {
            throw new WrongCall("settings.not-a-path", option, key);
        } else if (option != null) {
            return Optional.of(option);
        }
        return settings.line(key).map(line -> {
            if (!isThere.test(line.path())) {
                throw new WrongCall("settings.unreachable", line, key, line.path());
            }
            return line.path();
        });
    }

    private static List<String> listed(String reports) {
        return Stream.of(reports.split("[,;]", -1))
                .map(String::strip)
                .filter(report -> !report.isEmpty())
                .toList();
    }
}

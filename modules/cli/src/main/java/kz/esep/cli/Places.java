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
import org.jspecify.annotations.Nullable;

/**
 * Chooses each place: an option, or else the settings, or else the default. One that the settings name must be there,
 * since a share that is not mounted looks just like a first run.
 */
record Places(Session session, Settings settings) {
    static final Path DESK_OUTBOX = Path.of("outbox");

    Ledger ledger(@Nullable Path option) {
        return Ledger.at(
                chosen(option, Settings.Key.LEDGER, Files::isRegularFile).orElseGet(session.machine()::userLedger));
    }

    /** Returns where the ledger is meant to be, whether it is there or not. */
    Path ledgerFile(@Nullable Path option) {
        return Optional.ofNullable(option)
                .or(() -> settings.line(Settings.Key.LEDGER).map(Settings.Line::path))
                .orElseGet(session.machine()::userLedger)
                .toAbsolutePath()
                .normalize();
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
            return archiveAt(ledger(options.ledger.file)
                    .file()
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
        String whole = session.passwords().reveal(location);
        if (location.isBlank() || (!whole.equals(location) && !DatabaseUrl.isMeant(whole))) {
            throw new WrongCall("archive.location");
        }
        return archiveAt(whole);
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

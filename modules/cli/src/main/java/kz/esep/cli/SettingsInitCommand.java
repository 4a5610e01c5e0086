package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kz.esep.archive.Archive;
import kz.esep.orders.Ledger;
import picocli.CommandLine.Command;

@Command(description = "Create the places that the settings name and that are missing. Run it once, the first time.")
final class SettingsInitCommand implements Action {
    private final Session session;
    private final SettingsCommand parent;

    SettingsInitCommand(Session session, SettingsCommand parent) {
        this.session = session;
        this.parent = parent;
    }

    @Override
    public int run() throws IOException {
        Places places = session.places();
        if (places.settings().file() == null || parent.hasPlaceOptions()) {
            throw new WrongCall("settings.init");
        }
        for (Settings.Line line : places.settings().lines().values()) {
            switch (line.key()) {
                case ARCHIVE -> {
                    Archive archive = places.archiveAt(line.value());
                    tell(line, archive, make(archive));
                }
                case LEDGER -> {
                    Ledger ledger = places.namedLedger(null);
                    tell(line, ledger, make(ledger));
                }
                case INBOX, OUTBOX -> tell(line, line.path(), makeFolder(line.path()));
                case EXPECTED -> {}
            }
        }
        return Status.FINE;
    }

    private void tell(Settings.Line line, Object place, boolean made) throws IOException {
        session.console().println(session.say(made ? "settings.made" : "settings.there", line.key(), place));
    }

    private static boolean make(Archive archive) throws IOException {
        if (archive.exists()) {
            return false;
        } else if (archive.file().isPresent()) {
            Places.makeFolderOf(archive.file().get());
        }
        archive.prepare();
        return true;
    }

    /** An empty file is a new ledger, so the first order still gets the warning that it knows no earlier one. */
    private static boolean make(Ledger ledger) throws IOException {
        if (ledger.isShared()) {
            // Only its administrator makes it. If it is not there, this says so.
            ledger.access();
            return false;
        }
        Path file = ledger.file();
        if (Files.isRegularFile(file)) {
            return false;
        }
        Places.makeFolderOf(file);
        Files.createFile(file);
        return true;
    }

    private static boolean makeFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return false;
        }
        Files.createDirectories(folder);
        return true;
    }
}

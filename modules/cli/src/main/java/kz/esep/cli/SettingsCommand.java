package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import kz.esep.archive.Archive;
import kz.esep.orders.Ledger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Show the settings file in use, and each value with where it came from.")
final class SettingsCommand implements Action {
    @Mixin
    ArchiveOptions options;

    @Option(names = "--inbox", paramLabel = "DIR", description = "Another inbox than that of the settings.")
    @Nullable
    Path inbox;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "Another outbox than that of the settings.")
    @Nullable
    Path outbox;

    private final Session session;

    private SettingsCommand(Session session) {
        this.session = session;
    }

    static CommandLine of(Session session) {
        var command = new SettingsCommand(session);
        return new CommandLine(command).addSubcommand("init", new SettingsInitCommand(session, command));
    }

    boolean hasPlaceOptions() {
        return options.location != null || options.ledger.location != null || inbox != null || outbox != null;
    }

    @Override
    public int run() throws IOException {
        Places places = session.places();
        Settings settings = places.settings();
        Console console = session.console();
        if (settings.file() != null) {
            console.println(session.say("settings.file", settings.file()));
        } else {
            console.println(session.say("settings.none"));
            for (Path place : Settings.usualPlaces(session.machine())) {
                console.println("  " + place);
            }
        }
        var table = new TextTable(session.headings("key", "value", "origin"));
        for (Settings.Key key : Settings.Key.values()) {
            table.add(key, value(places, key), origin(settings, key));
        }
        table.print(console);
        console.out().flush();
        for (Settings.Key key : settings.lines().keySet()) {
            try {
                check(places, key);
            } catch (IOException | WrongCall e) {
                console.printError("warning: " + Failures.describe(e).in(session.language()));
            }
        }
        return Status.FINE;
    }

    private Object value(Places places, Settings.Key key) throws IOException {
        Optional<String> named = places.settings().line(key).map(Settings.Line::value);
        Ledger ledger = places.namedLedger(options.ledger.location);
        String none = session.say("settings.unset");
        return switch (key) {
            case ARCHIVE ->
                options.location != null
                        ? places.archiveOfOption(options.location)
                        : places.archiveAt(named.orElse(places.fileOf(ledger)
                                .resolveSibling(Archive.FILE_NAME)
                                .toString()));
            case LEDGER -> ledger;
            case INBOX -> inbox != null ? inbox.toAbsolutePath() : named.orElse(none);
            case OUTBOX ->
                outbox != null
                        ? outbox.toAbsolutePath()
                        : named.orElse(session.say("settings.no-outbox", Places.DESK_OUTBOX.toAbsolutePath()));
            case EXPECTED -> named.filter(reports -> !reports.isEmpty()).orElse(none);
        };
    }

    private String origin(Settings settings, Settings.Key key) {
        Object option = switch (key) {
            case ARCHIVE -> options.location;
            case LEDGER -> options.ledger.location;
            case INBOX -> inbox;
            case OUTBOX -> outbox;
            case EXPECTED -> null;
        };
        return option != null
                ? session.say("origin.option")
                : settings.line(key)
                        .map(line -> session.say("origin.line", line.number()))
                        .orElse(session.say("origin.default"));
    }

    private Object check(Places places, Settings.Key key) throws IOException {
        return switch (key) {
            case ARCHIVE -> places.archive(options);
            case LEDGER -> {
                Ledger ledger = places.ledger(options.ledger.location);
                yield ledger.isShared() ? ledger.access() : ledger;
            }
            case INBOX -> places.inbox(inbox);
            case OUTBOX -> places.outbox(outbox);
            case EXPECTED -> places.expecting(places.archiveAt(Archive.FILE_NAME), null);
        };
    }
}

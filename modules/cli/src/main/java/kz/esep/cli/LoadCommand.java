package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kz.esep.archive.Archive;
import kz.esep.archive.Inbox;
import kz.esep.core.Formats;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Load reports into the archive. Each file loads whole or not at all, and a copy changes nothing.")
final class LoadCommand implements Action {
    @Parameters(paramLabel = "FILE|DIR", arity = "0..*", description = "Files or folders. Default: the inbox.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--inbox", paramLabel = "DIR", description = "The inbox. Default: that of the settings.")
    @Nullable
    Path inbox;

    @Option(names = "--watch", description = "Go on loading the files of one folder as they arrive, until stopped.")
    boolean watch;

    @Option(
            names = "--day",
            paramLabel = "YYYY-MM-DD",
            converter = Session.Day.class,
            description = "The day of the reports that give none. Default: today.")
    @Nullable
    LocalDate day;

    @Option(names = "--output", paramLabel = "text|json", description = "Form of the account. Default: text.")
    Output output = Output.TEXT;

    @Mixin
    ArchiveOptions options;

    @Mixin
    FormatOption format = new FormatOption();

    private final Session session;

    LoadCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        if ((inbox != null && !paths.isEmpty()) || (watch && paths.size() > 1)) {
            throw new WrongCall("load.one-inbox");
        } else if (watch && day != null) {
            throw new WrongCall("load.watch-day");
        }
        Places places = session.places();
        List<Path> chosen =
                paths.isEmpty() ? List.of(places.inbox(inbox).orElseThrow(() -> new WrongCall("load.nothing"))) : paths;
        if ((watch || paths.isEmpty()) && !Files.isDirectory(chosen.get(0))) {
            throw new WrongCall("load.no-inbox", chosen.get(0));
        }
        return watch ? watch(archive(places), chosen.get(0)) : loadOnce(places, chosen);
    }

    private Archive archive(Places places) throws IOException {
        Formats formats = format.in(session, Formats::preferring);
        return places.archiveToFill(options).withFormats(formats);
    }

    private int loadOnce(Places places, List<Path> chosen) throws IOException {
        if (Source.expand(chosen).stream().anyMatch(Source::isStandardInput)) {
            throw new WrongCall("load.standard-input");
        }
        Archive archive = archive(places);
        var account = new LoadAccount(session, output);
        session.console().progress().start(List.of());
        archive.load(chosen, day, account::add);
        return account.finish();
    }

    private int watch(Archive archive, Path folder) throws IOException {
        Console console = session.console();
        var account = new LoadAccount(session, output);
        // An archive that cannot be used at the start is a mistake, and waiting would not mend it.
        archive.prepare().forEach(account::printAtOnce);
        console.printError(session.say("load.watching", folder, archive));
        try {
            Inbox.of(archive, folder)
                    .watch(
                            account::printAtOnce,
                            trouble -> console.complain(
                                    trouble.map(failure -> session.say("load.retrying", Failures.describe(failure)))
                                            .orElse(session.say("load.resumed"))));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Status.FINE;
    }
}

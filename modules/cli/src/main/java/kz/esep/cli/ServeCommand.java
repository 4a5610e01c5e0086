package kz.esep.cli;

import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import kz.esep.archive.Archive;
import kz.esep.desk.Desk;
import kz.esep.orders.Ledger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Open the desk: Esep as a page in the browser, for this computer alone.")
final class ServeCommand implements Action {
    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1. Default: any free one.")
    int port;

    @Option(names = "--no-browser", description = "Only print the address.")
    boolean noBrowser;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder for the order files. Default: that of the settings, or outbox.")
    @Nullable
    Path outbox;

    @Option(
            names = "--inbox",
            paramLabel = "DIR",
            description = "A folder whose files are loaded as they arrive. Default: that of the settings.")
    @Nullable
    Path inbox;

    @Mixin
    ArchiveOptions options;

    private final Session session;

    ServeCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        Desk.Options chosen = choose();
        try (Desk desk = start(chosen)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(desk)));
            announce(desk, chosen);
            if (!noBrowser) {
                browse(desk.address());
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Status.FINE;
    }

    private Desk.Options choose() throws IOException {
        if (port < 0 || port > 65_535) {
            throw new WrongCall("serve.port", port);
        }
        Places places = session.places();
        Ledger ledger = options.ledger.in(session);
        Path folder = places.outbox(outbox).orElse(Places.DESK_OUTBOX);
        Path watched = places.inbox(inbox).orElse(null);
        if (watched != null && !Files.isDirectory(watched)) {
            throw new WrongCall("load.no-inbox", watched);
        }
        Archive archive = places.expecting(places.archiveToFill(options), null);
        // A wrong --archive must stop the command, and not only show on a page.
        if (options.location != null && !archive.exists()) {
            archive.prepare();
        }
        return new Desk.Options(port, session.formats(), ledger, folder, session.today, archive, watched);
    }

    private Desk start(Desk.Options chosen) throws IOException {
        try {
            return Desk.start(chosen);
        } catch (BindException taken) {
            throw new WrongCall("serve.port", port);
        }
    }

    private void announce(Desk desk, Desk.Options chosen) throws IOException {
        Console console = session.console();
        console.println(desk.address().toString());
        console.println(session.say(
                "serve.running",
                chosen.ledger(),
                chosen.outbox().toAbsolutePath().normalize(),
                chosen.archive(),
                chosen.inbox() == null
                        ? session.say("settings.unset")
                        : chosen.inbox().toAbsolutePath().normalize()));
        Path settings = session.places().settings().file();
        if (settings != null) {
            console.println(session.say("settings.file", settings));
        }
        console.out().flush();
    }

    private void stop(Desk desk) {
        try {
            desk.close();
        } catch (IOException e) {
            session.console().complain(Failures.describe(e).in(session.language()));
        }
    }

    /** The command runs headless, so Java's own way to a browser is closed. */
    private void browse(URI address) {
        String system = System.getProperty("os.name");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException none) {
            session.console().printError(session.say("serve.no-browser"));
        }
    }
}

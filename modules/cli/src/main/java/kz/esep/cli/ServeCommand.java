package kz.esep.cli;

import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import kz.esep.desk.Desk;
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
            description = "The folder for the order files. Default: outbox.")
    Path folder = Path.of("outbox");

    @Mixin
    LedgerOption ledger;

    private final Session session;

    ServeCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        try (Desk desk = start()) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(desk)));
            session.console().println(desk.address().toString());
            session.console()
                    .println(session.say(
                            "serve.running",
                            ledger.ledger().file(),
                            folder.toAbsolutePath().normalize()));
            session.console().out().flush();
            if (!noBrowser) {
                browse(desk.address());
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Status.FINE;
    }

    private Desk start() throws IOException {
        if (port < 0 || port > 65_535) {
            throw new WrongCall("serve.port", port);
        }
        try {
            return Desk.start(new Desk.Options(port, session.formats(), ledger.ledger(), folder, session.today));
        } catch (BindException taken) {
            throw new WrongCall("serve.port", port);
        }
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

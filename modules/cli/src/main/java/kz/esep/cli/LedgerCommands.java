package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import kz.esep.orders.Imported;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerEntry;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Show, import, back up or restore the issued orders, or finish those of a stopped run.")
final class LedgerCommands {
    @Mixin
    LedgerOption choice;

    private final Session session;

    private LedgerCommands(Session session) {
        this.session = session;
    }

    static CommandLine of(Session session) {
        var commands = new LedgerCommands(session);
        Supplier<Ledger> ledger = () -> commands.choice.ledger();
        return new CommandLine(commands)
                .addSubcommand("list", new LedgerListCommand(session, ledger))
                .addSubcommand("export", new LedgerExportCommand(session, ledger))
                .addSubcommand("confirm", commands.new Confirming())
                .addSubcommand("recover", new LedgerRecoverCommand(session, ledger))
                .addSubcommand("import", commands.new Importing())
                .addSubcommand("backup", commands.new BackingUp())
                .addSubcommand("restore", new LedgerRestoreCommand(session, ledger));
    }

    @Command(description = "Record that an order of a stopped run did reach the sending system.")
    final class Confirming implements Action {
        @Mixin
        OrderSelection selection;

        @Override
        public int run() throws IOException {
            LedgerEntry entry = selection.in(choice.ledger()).entry();
            choice.ledger().confirm(entry);
            session.console().println(session.say("confirmed", entry.fileName()));
            return Status.FINE;
        }
    }

    @Command(description = "Take in orders that were sent earlier or elsewhere. It can be run twice.")
    final class Importing implements Action {
        @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Order files, or folders of them.")
        List<Path> paths;

        @Override
        public int run() throws IOException {
            Ledger ledger = choice.ledger();
            boolean wasNew = ledger.isNew();
            session.console().progress().start(List.of());
            List<Imported> files = ledger.importFiles(
                    Source.expand(paths).stream().map(Source::path).toList(), session.locale());
            session.console().progress().stop();
            files.forEach(file -> session.report(Source.of(file.file()), file.findings()));
            if (wasNew && !ledger.isNew()) {
                session.console().printError(session.say("ledger.started.importing", ledger.file()));
            }
            ToLongFunction<Imported.Outcome> count = outcome ->
                    files.stream().filter(file -> file.outcome() == outcome).count();
            long refused = count.applyAsLong(Imported.Outcome.REFUSED);
            session.console()
                    .println(session.say(
                            "imported",
                            count.applyAsLong(Imported.Outcome.ADDED),
                            count.applyAsLong(Imported.Outcome.KNOWN),
                            refused));
            return Status.of(refused == 0);
        }
    }

    @Command(description = "Copy the ledger into a new file. Others may be issuing.")
    final class BackingUp implements Action {
        @Parameters(paramLabel = "FILE", description = "The copy, which must not exist yet.")
        Path file;

        @Override
        public int run() throws IOException {
            choice.ledger().backUpTo(file);
            session.console().println(file.toString());
            return Status.FINE;
        }
    }
}

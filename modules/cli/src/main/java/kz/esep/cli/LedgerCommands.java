package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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

    final Session session;

    private LedgerCommands(Session session) {
        this.session = session;
    }

    static CommandLine of(Session session) {
        return new CommandLine(new LedgerCommands(session))
                .addSubcommand("list", new LedgerListCommand())
                .addSubcommand("export", new LedgerExportCommand())
                .addSubcommand("confirm", new Confirming())
                .addSubcommand("recover", new LedgerRecoverCommand())
                .addSubcommand("import", new Importing())
                .addSubcommand("backup", new BackingUp())
                .addSubcommand("restore", new LedgerRestoreCommand());
    }

    @Command(description = "Record that an order of a stopped run did reach the sending system.")
    static final class Confirming extends LedgerAction {
        @Mixin
        OrderSelection selection;

        @Override
        int run(Session session, Ledger ledger) throws IOException {
            LedgerEntry entry = selection.in(ledger).entry();
            ledger.confirm(entry);
            session.console().println(session.say("confirmed", entry.fileName()));
            return Status.FINE;
        }
    }

    @Command(description = "Take in orders that were sent earlier or elsewhere. It can be run twice.")
    static final class Importing extends LedgerAction {
        @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Order files, or folders of them.")
        List<Path> paths;

        @Override
        int run(Session session, Ledger ledger) throws IOException {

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
    static final class BackingUp extends LedgerAction {
        @Parameters(paramLabel = "FILE", description = "The copy, which must not exist yet.")
        Path file;

        @Override
        int run(Session session, Ledger ledger) throws IOException {
            ledger.backUpTo(file);
            session.console().println(file.toString());
            return Status.FINE;
        }
    }
}

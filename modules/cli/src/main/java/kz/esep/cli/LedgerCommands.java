package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import kz.esep.archive.Archive;
import kz.esep.orders.Imported;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerEntry;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show, approve, mark, import or back up the orders, or share the ledger in PostgreSQL.")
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
                .addSubcommand("log", new LedgerLogCommand())
                .addSubcommand("mark", new LedgerMarkCommand())
                .addSubcommand("pending", new LedgerPendingCommand())
                .addSubcommand("approve", new LedgerApproveCommand())
                .addSubcommand("reject", new LedgerApproveCommand.Rejecting())
                .addSubcommand("withdraw", new LedgerApproveCommand.Withdrawing())
                .addSubcommand("export", new LedgerExportCommand())
                .addSubcommand("confirm", new Confirming())
                .addSubcommand("recover", new LedgerRecoverCommand())
                .addSubcommand("import", new Importing())
                .addSubcommand("backup", new BackingUp())
                .addSubcommand("restore", new LedgerRestoreCommand())
                .addSubcommand("init", new Starting())
                .addSubcommand("copy", new Copying());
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
                session.console().printError(session.say("ledger.started.importing", ledger));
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

    @Command(
            description =
                    "Make a ledger in PostgreSQL, and its roles. It is for the database's administrator, and can be run again.")
    static final class Starting extends LedgerAction {
        @Option(
                names = "--approval",
                description = "From now on, no order leaves before a second person has approved it.")
        boolean approval;

        @Override
        int run(Session session, Ledger ledger) throws IOException {
            ledger.init(approval);
            String key = !ledger.isShared()
                    ? "ledger.ready.file"
                    : ledger.access().approval() ? "ledger.ready.approval" : "ledger.ready";
            session.console().println(session.say(key, ledger));
            return Status.FINE;
        }
    }

    @Command(description = "Move a ledger file to PostgreSQL, as its administrator, and close the file to issuing.")
    static final class Copying extends LedgerAction {
        @Parameters(
                paramLabel = "FILE|URL",
                description =
                        "The other ledger: the file if --ledger names the server, or the server if it names the file.")
        String other;

        @Override
        int run(Session session, Ledger ledger) throws IOException {
            Ledger named = session.places().namedLedger(other);
            Ledger file = ledger.isShared() ? named : ledger;
            Ledger server = ledger.isShared() ? ledger : named;
            int added = file.copyTo(server);
            session.console()
                    .println(session.say(
                            "ledger.copied", file, server, added, file.entries().size() - added));
            Path archive = file.file().resolveSibling(Archive.FILE_NAME);
            if (Files.exists(archive) && !file.file().equals(session.places().fileOf(server))) {
                session.console().printError("warning: " + session.say("ledger.copied.archive", archive));
            }
            return Status.FINE;
        }
    }
}

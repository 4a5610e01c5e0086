package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show the issued orders, or write one again.")
final class LedgerCommands {
    @Mixin
    LedgerOption choice;

    private final Session session;

    private LedgerCommands(Session session) {
        this.session = session;
    }

    static CommandLine of(Session session) {
        var commands = new LedgerCommands(session);
        return new CommandLine(commands)
                .addSubcommand("list", commands.new Listing())
                .addSubcommand("export", commands.new Exporting())
                .addSubcommand("confirm", commands.new Confirming());
    }

    @Command(description = "List the orders, oldest first.")
    final class Listing implements Action {
        @Override
        public int run() throws IOException {
            List<LedgerEntry> entries = choice.ledger().entries();
            var table = new TextTable(
                    session.headings("id", "day", "format", "firm", "number", "file", "content", "state"), 0);
            for (LedgerEntry entry : entries) {
                table.add(
                        entry.id(),
                        entry.day(),
                        entry.format(),
                        entry.issuer(),
                        entry.number(),
                        entry.fileName(),
                        entry.summary(),
                        entry.written() ? "" : session.say("maybe-unwritten"));
            }
            if (entries.isEmpty()) {
                session.console()
                        .println(session.say("empty-ledger", choice.ledger().file()));
            } else {
                table.print(session.console());
            }
            return Status.FINE;
        }
    }

    @Command(description = "Write an order again, byte for byte. Sending it twice may pay twice.")
    final class Exporting implements Action {
        @Mixin
        Selection selection;

        @Option(
                names = {"-o", "--out"},
                paramLabel = "DIR",
                description = "The folder. Default: standard output.")
        @Nullable
        Path folder;

        @Override
        public int run() throws IOException {
            Ledger ledger = choice.ledger();
            LedgerEntry entry = selection.in(ledger);
            if (folder == null) {
                session.console().bytes().write(ledger.content(entry));
            } else {
                session.console().println(ledger.export(entry, folder).toString());
            }
            return Status.FINE;
        }
    }

    @Command(description = "Record that an order of a stopped run did reach the sending system.")
    final class Confirming implements Action {
        @Mixin
        Selection selection;

        @Override
        public int run() throws IOException {
            LedgerEntry entry = selection.in(choice.ledger());
            choice.ledger().confirm(entry);
            session.console().println(session.say("confirmed", entry.fileName()));
            return Status.FINE;
        }
    }

    static final class Selection {
        @Parameters(paramLabel = "ORDER", arity = "0..1", description = "The order's number or file name.")
        @Nullable
        String order;

        @Option(
                names = "--id",
                paramLabel = "ID",
                description = "The order's id in the list, where its number is not unique.")
        @Nullable
        Long id;

        LedgerEntry in(Ledger ledger) throws IOException {
            if (order == null && id == null) {
                throw new WrongCall("which-order");
            }
            List<LedgerEntry> matches = ledger.entries().stream()
                    .filter(entry -> id == null || entry.id() == id)
                    .filter(entry -> order == null
                            || order.equalsIgnoreCase(entry.number())
                            || order.equalsIgnoreCase(entry.fileName()))
                    .toList();
            if (matches.size() != 1) {
                String ids = matches.stream()
                        .map(entry -> String.valueOf(entry.id()))
                        .collect(joining(", "));
                throw new WrongCall(
                        matches.isEmpty() ? "no-such-order" : "several-orders",
                        order != null ? order : "--id " + id,
                        matches.isEmpty() ? ledger.file() : ids);
            }
            return matches.get(0);
        }
    }
}

package kz.esep.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write an order again, byte for byte. Sending it twice may pay twice.")
final class LedgerExportCommand extends LedgerAction {
    @Mixin
    OrderSelection selection;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder. Default: standard output.")
    @Nullable
    Path folder;

    @Mixin
    Confirmation confirmation;

    @Override
    int run(Session session, Ledger ledger) throws IOException {
        LedgerDetail order = selection.in(ledger);
        List<String> warnings = ledger.warningsBeforeExport(order, session.formats()).stream()
                .map(warning -> warning.in(session.language()))
                .toList();
        if (!mayGoOn(session, order.entry(), warnings)) {
            session.console().printError(session.say("export.refused"));
            return Status.ERRORS;
        }
        if (folder == null) {
            session.console().bytes().write(ledger.content(order.entry()));
            return Status.FINE;
        }
        Path file = ledger.export(order.entry(), folder);
        session.console()
                .printAfterWriting(
                        () -> session.console().println(file.toString()),
                        reason -> session.say("written.unprinted", 1, requireNonNull(folder), reason));
        return Status.FINE;
    }

    private boolean mayGoOn(Session session, LedgerEntry entry, List<String> warnings) throws IOException {
        Console console = session.console();
        if (warnings.isEmpty() || confirmation.strict || !confirmation.canAsk(console)) {
            warnings.forEach(warning -> console.printError("warning: " + warning));
            return warnings.isEmpty() || !confirmation.strict;
        }
        console.println(entry.fileName() + "  " + entry.summary());
        for (String warning : warnings) {
            console.println("warning: " + warning);
        }
        return Confirmation.ask(session, session.say("ask.export"));
    }
}

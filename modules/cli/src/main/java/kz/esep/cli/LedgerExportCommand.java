package kz.esep.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.model.Phrase;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerDetail;
import kz.esep.orders.LedgerEntry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write an order again, byte for byte. Sending it twice may pay twice.")
final class LedgerExportCommand implements Action {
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

    private final Session session;
    private final Supplier<Ledger> chosen;

    LedgerExportCommand(Session session, Supplier<Ledger> chosen) {
        this.session = session;
        this.chosen = chosen;
    }

    @Override
    public int run() throws IOException {
        Ledger ledger = chosen.get();
        LedgerDetail order = selection.in(ledger);
        byte[] content = ledger.content(order.entry());
        if (!mayGoOn(order.entry(), warnings(order, content))) {
            session.console().printError(session.say("export.refused"));
            return Status.ERRORS;
        }
        if (folder == null) {
            session.console().bytes().write(content);
            return Status.FINE;
        }
        Path file = ledger.export(order.entry(), folder);
        session.console()
                .printAfterWriting(
                        () -> session.console().println(file.toString()),
                        reason -> session.say("written.unprinted", 1, requireNonNull(folder), reason));
        return Status.FINE;
    }

    private List<String> warnings(LedgerDetail order, byte[] content) throws IOException {
        LedgerEntry entry = order.entry();
        List<String> warnings = new ArrayList<>();
        if (entry.written()) {
            warnings.add(session.say("export.delivered", entry.fileName(), entry.day()));
        }
        if (order.cancelledBy() != null) {
            warnings.add(session.say("export.cancelled", entry.fileName(), order.cancelledBy()));
        }
        session.formats().validate(Input.of(content).named(entry.fileName())).findings().stream()
                .filter(Finding::isError)
                .forEach(error -> warnings.add(
                        session.say("export.stale", entry.fileName(), (Phrase) language -> error.message())));
        return warnings;
    }

    private boolean mayGoOn(LedgerEntry entry, List<String> warnings) throws IOException {
        Console console = session.console();
        if (warnings.isEmpty() || confirmation.strict || !confirmation.canAsk(console)) {
            warnings.forEach(warning -> console.printError("warning: " + warning));
            return warnings.isEmpty() || !confirmation.strict;
        }
        console.println(entry.fileName() + "  " + entry.summary());
        for (String warning : warnings) {
            console.println("warning: " + warning);
        }
        return confirmation.ask(session, session.say("ask.export"));
    }
}

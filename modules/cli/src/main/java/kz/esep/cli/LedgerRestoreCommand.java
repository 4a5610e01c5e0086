package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LedgerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Replace a ledger file with a backup, and keep the old one. A shared ledger only gains orders.")
final class LedgerRestoreCommand extends LedgerAction {
    @Parameters(paramLabel = "BACKUP", description = "A file that esep ledger backup has made.")
    Path backup;

    @Mixin
    Confirmation confirmation;

    @Override
    int run(Session session, Ledger ledger) throws IOException {
        Console console = session.console();
        if (!Files.isRegularFile(backup)) {
            throw new NoSuchFileException(backup.toString());
        }
        int orders = Ledger.at(backup).entries().size();
        if (!mayGoOn(session, ledger, orders)) {
            console.printError(session.say("restore.refused"));
            return Status.ERRORS;
        }
        Path replaced = ledger.restoreFrom(backup).orElse(null);
        console.println(session.say("restored", ledger, ledger.entries().size()));
        if (replaced != null) {
            console.println(session.say("restore.kept", replaced));
            // Taken anew, since others may have issued after the question.
            losses(session, Ledger.at(replaced)).forEach(loss -> console.printError("warning: " + loss));
        }
        if (ledger.isShared()) {
            console.printError("warning: " + session.say("restore.shared"));
        }
        int unfinished = ledger.unfinished().size();
        if (unfinished > 0) {
            console.printError("warning: " + session.say("restore.unfinished", unfinished));
        }
        return Status.FINE;
    }

    private boolean mayGoOn(Session session, Ledger ledger, int orders) throws IOException {
        Console console = session.console();
        if (!confirmation.strict && !confirmation.canAsk(console)) {
            return true;
        }
        List<String> losses = ledger.isShared() ? List.of() : losses(session, ledger);
        if (confirmation.strict && !losses.isEmpty()) {
            losses.forEach(loss -> console.printError("warning: " + loss));
            return false;
        } else if (!confirmation.canAsk(console)) {
            return true;
        }
        for (String loss : losses) {
            console.println("warning: " + loss);
        }
        return Confirmation.ask(
                session, session.say(ledger.isShared() ? "ask.restore.shared" : "ask.restore", ledger, orders));
    }

    private List<String> losses(Session session, Ledger replaced) throws IOException {
        List<LedgerEntry> missing;
        try {
            missing = replaced.missingFrom(Ledger.at(backup));
        } catch (LedgerException damaged) {
            return List.of(session.say("restore.unreadable", damaged.reason()));
        }
        return missing.isEmpty()
                ? List.of()
                : Stream.concat(
                                missing.stream()
                                        .map(order -> session.say(
                                                "restore.lacks", order.fileName(), order.day(), order.summary())),
                                Stream.of(session.say("restore.lacks.all", missing.size())))
                        .toList();
    }
}

package kz.esep.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.Recovery;
import kz.esep.orders.Unfinished;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Finish the orders of a stopped run. Alone, it records the files in place and lists the others.")
final class LedgerRecoverCommand extends LedgerAction {
    @Option(
            names = "--arrived-up-to",
            paramLabel = "ID",
            description = "The sending system has taken the listed orders up to this one.")
    @Nullable
    Long lastArrived;

    @Option(names = "--write", description = "It never got the others: write them where they were to go.")
    boolean write;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "Like --write, into this folder.")
    @Nullable
    Path folder;

    @Mixin
    Confirmation confirmation;

    @Override
    int run(Session session, Ledger ledger) throws IOException {
        Console console = session.console();
        if (ledger.isNew()) {
            throw new NoSuchFileException(ledger.toString());
        }
        List<Unfinished> unfinished = ledger.unfinished();
        LedgerEntry last = lastArrived == null
                ? null
                : unfinished.stream()
                        .map(Unfinished::entry)
                        .filter(order -> Objects.equals(order.id(), lastArrived))
                        .findFirst()
                        .orElseThrow(() -> new WrongCall("recover.no-such-id", requireNonNull(lastArrived)));
        var answer = new Recovery.Answer(
                unfinished, last, write || folder != null ? Recovery.Rest.WRITE : Recovery.Rest.KEEP);
        List<LedgerEntry> toWrite = answer.toWrite();
        if (!toWrite.isEmpty() && confirmation.canAsk(console)) {
            print(console, toWrite);
            if (!Confirmation.ask(session, session.say("ask.recover", toWrite.size()))) {
                console.printError(session.say("recover.refused"));
                return Status.ERRORS;
            }
        }
        Issuer plain = session.issuer(ledger, requireNonNullElse(folder, Path.of("")));
        Issuer issuer = confirmation.strict ? plain.strict() : plain;
        Recovery done = folder == null ? issuer.recoverIntoOwnFolders(answer) : issuer.recover(answer);
        done.findings().forEach(finding -> console.printError(ledger + ":" + finding));
        List<LedgerEntry> left =
                ledger.unfinished().stream().map(Unfinished::entry).toList();
        print(console, left);
        console.println(session.say(
                "recovered",
                done.inPlace().size(),
                done.confirmed().size(),
                done.written().size(),
                left.size()));
        if (!left.isEmpty()) {
            console.printError(session.say("recover.next"));
        }
        return Status.of(left.isEmpty());
    }

    private static void print(Console console, List<LedgerEntry> orders) throws IOException {
        for (LedgerEntry order : orders) {
            console.println(order.id() + "  " + order.day() + "  " + order.file() + "  " + order.summary());
        }
    }
}

package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import kz.esep.core.Finding;
import kz.esep.core.Result;
import kz.esep.orders.Approvals;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.orders.LogEntry;
import kz.esep.orders.WaitingBatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show a batch that another person has prepared, and write its files.")
final class LedgerApproveCommand extends LedgerAction {
    private static final String ID = "The batch, as esep ledger pending lists it.";

    @Parameters(paramLabel = "ID", description = ID)
    long id;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder for the order files. Required unless the settings name an outbox.")
    @Nullable
    Path outbox;

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask. Without this and without a terminal, the batch is only shown.")
    boolean yes;

    @Option(names = "--strict", description = "Refuse if there is a warning.")
    boolean strict;

    @Override
    int run(Session session, Ledger ledger) throws IOException {
        Console console = session.console();
        Path folder = session.places().outbox(outbox).orElseThrow(() -> new WrongCall("needs-outbox"));
        Issuer issuer = session.issuer(ledger, folder);
        Approvals approvals = (strict ? issuer.strict() : issuer).approvals();
        WaitingBatch shown = approvals.review(id);
        console.println(session.say("approve.batch", id, shown.maker(), Session.time(shown.preparedAt())));
        var text = new BatchText(session, shown.batch());
        text.print(true);
        text.printNotes(shown.newAccounts());
        for (Finding finding : shown.findings()) {
            if (!finding.isError()) {
                console.println(line(finding));
            }
        }
        // What cannot be shown is not approved.
        console.out().flush();
        if (shown.isApprovable()
                && !yes
                && !(console.isInteractive()
                        && Confirmation.ask(
                                session,
                                session.say(
                                        "ask.approve", shown.batch().orders().size())))) {
            console.printError(session.say(console.isInteractive() ? "recover.refused" : "approve.needs-yes"));
            return Status.ERRORS;
        }
        // Even a batch with an error is offered, so that the ledger records its expiry.
        Result<Batch> result = approvals.approve(shown);
        if (!result.isValid()) {
            result.findings().stream()
                    .filter(finding -> finding.isError() || !shown.findings().contains(finding))
                    .forEach(finding -> console.printError(line(finding)));
            console.printError(session.say("recover.refused"));
            return Status.ERRORS;
        }
        int count = result.orElseThrow().orders().size();
        console.printAfterWriting(
                () -> console.println(session.say("approved", count, folder)),
                reason -> session.say("written.unprinted", count, folder, reason));
        return Status.FINE;
    }

    private static String line(Finding finding) {
        return finding.severity().label() + " " + finding.rule() + ": " + finding.message();
    }

    private static int ended(Session session, long id, Result<LogEntry> result) throws IOException {
        result.findings().forEach(finding -> session.console().printError(line(finding)));
        if (result.isValid()) {
            session.console()
                    .println(session.say(
                            "batch.ended", id, result.orElseThrow().event().title()));
        }
        return Status.of(result.isValid());
    }

    @Command(description = "Refuse a waiting batch. Its numbers stay used.")
    static final class Rejecting extends LedgerAction {
        @Parameters(paramLabel = "ID", description = ID)
        long id;

        @Option(
                names = "--reason",
                required = true,
                paramLabel = "TEXT",
                description = "Why, for its maker and the log.")
        String reason;

        @Override
        int run(Session session, Ledger ledger) throws IOException {
            if (reason.isBlank()) {
                throw new WrongCall("reject.reason");
            }
            return ended(session, id, session.issuer(ledger, null).approvals().reject(id, reason));
        }
    }

    @Command(description = "Take back a waiting batch of your own. Its numbers stay used.")
    static final class Withdrawing extends LedgerAction {
        @Parameters(paramLabel = "ID", description = ID)
        long id;

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the log.")
        String reason = "";

        @Override
        int run(Session session, Ledger ledger) throws IOException {
            return ended(session, id, session.issuer(ledger, null).approvals().withdraw(id, reason));
        }
    }
}

package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.orders.Review;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What create and cancel share: their options, the question before the files, and the account of what they wrote. */
final class IssuingOptions {

    interface Step<T> {
        T with(Issuer issuer, Input input) throws IOException;
    }

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description =
                    "The folder for the order files. Required unless the settings name one, or the ledger asks for approval.")
    @Nullable
    Path outbox;

    @Mixin
    LedgerOption choice;

    @Option(names = "--dry-run", description = "Show what would be written, and change nothing.")
    boolean dryRun;

    @Option(names = "--allow-duplicate", description = "Issue an order even if it repeats another.")
    boolean duplicates;

    @Mixin
    Confirmation confirmation;

    int run(Session session, Source source, Step<Result<Batch>> issue, Step<Review> review) throws IOException {
        Console console = session.console();
        Path folder = session.places().outbox(outbox).orElse(null);
        Ledger ledger = choice.in(session);
        if (folder == null && !needsApproval(ledger)) {
            throw new WrongCall("needs-outbox");
        }
        Issuer issuer = withOptions(session.issuer(ledger, folder));
        boolean newLedger = ledger.isNew();
        Result<Batch> result;
        boolean asked = false;
        console.progress().start(List.of());
        if (dryRun || !confirmation.canAsk(console)) {
            result = source.read(console, input -> issue.with(issuer, input));
        } else {
            Review planned = source.read(console, input -> review.with(issuer, input));
            Result<Batch> preview = planned.preview();
            asked = preview.isValid() && (newLedger || !preview.findings().isEmpty());
            if (asked && !confirm(session, source, planned, newLedger)) {
                console.printError(session.say("nothing-written"));
                return Status.ERRORS;
            }
            result = planned.issue();
        }
        console.progress().stop();
        if (!asked || !result.isValid()) {
            session.report(source, result.findings());
        }
        if (!result.isValid()) {
            console.printError(session.say("nothing-written"));
            return Status.ERRORS;
        }
        if (newLedger && !asked) {
            console.printError(session.say(dryRun ? "ledger.would-be-new" : "ledger.started", ledger));
        }
        Batch batch = result.orElseThrow();
        Long waiting = batch.waiting();
        if (dryRun) {
            account(
                    session,
                    batch,
                    session.say(
                            needsApproval(ledger) ? "dry-run.waiting" : "dry-run",
                            batch.orders().size()));
        } else if (waiting != null) {
            String summary = session.say(
                    batch.orders().isEmpty() ? "waiting.earlier" : "waiting",
                    batch.orders().size(),
                    waiting);
            console.printAfterWriting(() -> account(session, batch, summary), reason -> summary);
            return Status.WAITING;
        } else {
            console.printAfterWriting(
                    () -> account(
                            session,
                            batch,
                            session.say("written", batch.orders().size())),
                    reason -> session.say("written.unprinted", batch.orders().size(), String.valueOf(folder), reason));
        }
        return Status.FINE;
    }

    private static boolean needsApproval(Ledger ledger) throws IOException {
        return ledger.isShared() && ledger.access().approval();
    }

    private Issuer withOptions(Issuer plain) {
        Issuer issuer = duplicates ? plain.allowingDuplicates() : plain;
        issuer = confirmation.strict ? issuer.strict() : issuer;
        return dryRun ? issuer.dryRun() : issuer;
    }

    /** All goes to the terminal that answers, also if standard error does not. */
    private boolean confirm(Session session, Source source, Review planned, boolean newLedger) throws IOException {
        Result<Batch> preview = planned.preview();
        Console console = session.console();
        Batch batch = preview.orElseThrow();
        console.progress().stop();
        var text = new BatchText(session, batch);
        text.print(true);
        text.printNotes(planned.newAccounts());
        for (Finding finding : preview.findings()) {
            console.println(source.label() + ":" + finding);
        }
        if (newLedger) {
            console.println(session.say("ledger.would-be-new", choice.in(session)));
        }
        return Confirmation.ask(
                session,
                session.say(
                        planned.needsApproval() ? "ask.prepare" : "ask.issue",
                        batch.orders().size()));
    }

    private static void account(Session session, Batch batch, String summary) throws IOException {
        new BatchText(session, batch).print(false);
        session.console().println(summary);
    }
}

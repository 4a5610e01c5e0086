package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kz.esep.core.Finding;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.spi.Message;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerEntry;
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
            description = "The folder for the order files. Required unless the settings name an outbox.")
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
        Path folder = session.places().outbox(outbox).orElseThrow(() -> new WrongCall("needs-outbox"));
        Ledger ledger = choice.in(session);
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
            if (asked && !confirm(session, source, preview, newLedger)) {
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
            console.printError(session.say(dryRun ? "ledger.would-be-new" : "ledger.started", ledger.file()));
        }
        Batch batch = result.orElseThrow();
        if (dryRun) {
            account(session, batch);
        } else {
            console.printAfterWriting(
                    () -> account(session, batch),
                    reason -> session.say("written.unprinted", batch.orders().size(), folder, reason));
        }
        return Status.FINE;
    }

    private Issuer withOptions(Issuer plain) {
        Issuer issuer = duplicates ? plain.allowingDuplicates() : plain;
        issuer = confirmation.strict ? issuer.strict() : issuer;
        return dryRun ? issuer.dryRun() : issuer;
    }

    /** All goes to the terminal that answers, also if standard error does not. */
    private boolean confirm(Session session, Source source, Result<Batch> preview, boolean newLedger)
            throws IOException {
        Console console = session.console();
        Batch batch = preview.orElseThrow();
        console.progress().stop();
        for (Batch.Order order : batch.orders()) {
            console.println(line(batch, order));
            console.println("  "
                    + order.fields().entrySet().stream()
                            .map(field -> field.getKey() + "=" + Message.excerpt(field.getValue()))
                            .collect(joining("  ")));
        }
        printLeftOut(session, batch);
        printTotals(session, batch);
        for (Finding finding : preview.findings()) {
            console.println(source.label() + ":" + finding);
        }
        if (newLedger) {
            console.println(
                    session.say("ledger.would-be-new", choice.in(session).file()));
        }
        return confirmation.ask(session, session.say("ask.issue", batch.orders().size()));
    }

    private void account(Session session, Batch batch) throws IOException {
        for (Batch.Order order : batch.orders()) {
            session.console().println(line(batch, order));
        }
        printLeftOut(session, batch);
        printTotals(session, batch);
        session.console()
                .println(session.say(
                        dryRun ? "dry-run" : "written", batch.orders().size()));
    }

    private static void printLeftOut(Session session, Batch batch) throws IOException {
        for (Batch.LeftOut row : batch.leftOut()) {
            LedgerEntry earlier = row.earlier();
            session.console()
                    .println(session.say("left-out", row.row(), earlier.fileName(), earlier.day(), earlier.summary()));
        }
    }

    /** A cancellation is never added to what it takes back. */
    private static void printTotals(Session session, Batch batch) throws IOException {
        boolean mixed = !batch.newOrders().orders().isEmpty();
        for (Batch.Sum sum : batch.newOrders().totals()) {
            session.console().println(session.say("total", describe(sum)));
        }
        for (Batch.Sum sum : batch.cancellations().totals()) {
            session.console().println(session.say(mixed ? "total.cancelled" : "total", describe(sum)));
        }
    }

    private static String line(Batch batch, Batch.Order order) {
        return order.file() + "  "
                + new Batch(batch.format(), List.of(order))
                        .totals().stream().map(IssuingOptions::describe).collect(joining("; "));
    }

    private static String describe(Batch.Sum sum) {
        return sum.amount().toPlainString() + " " + String.join(" ", sum.per());
    }
}

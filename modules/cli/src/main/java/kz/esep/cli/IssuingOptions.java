package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.orders.Batch;
import kz.esep.orders.Issuer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What create and cancel share: their options, and the account of what they wrote. */
final class IssuingOptions {
    interface Issue {
        Result<Batch> with(Issuer issuer, Input input) throws IOException;
    }

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the order files.")
    Path folder;

    @Mixin
    LedgerOption ledger;

    @Option(names = "--dry-run", description = "Show what would be written, and change nothing.")
    boolean dryRun;

    @Option(names = "--allow-duplicate", description = "Issue an order even if it equals another of the same day.")
    boolean duplicates;

    int run(Session session, Source source, Issue issue) throws IOException {
        Issuer plain =
                Issuer.of(ledger.ledger(), folder).withClock(session.clock()).withLocale(session.locale());
        Issuer tolerant = duplicates ? plain.allowingDuplicates() : plain;
        Console console = session.console();
        console.progress().start(List.of());
        Result<Batch> result = source.read(console, input -> issue.with(dryRun ? tolerant.dryRun() : tolerant, input));
        console.progress().stop();
        session.report(source, result.findings());
        if (!result.isValid()) {
            console.printError(session.say("nothing-written"));
            return Status.ERRORS;
        }
        Batch batch = result.orElseThrow();
        for (Batch.Order order : batch.orders()) {
            console.println(order.file() + "  "
                    + new Batch(batch.format(), List.of(order))
                            .totals().stream().map(IssuingOptions::describe).collect(joining("; ")));
        }
        for (Batch.Sum sum : batch.totals()) {
            console.println(session.say("total", describe(sum)));
        }
        console.println(
                session.say(dryRun ? "dry-run" : "written", batch.orders().size()));
        return Status.FINE;
    }

    private static String describe(Batch.Sum sum) {
        return sum.amount().toPlainString() + " " + String.join(" ", sum.per());
    }
}

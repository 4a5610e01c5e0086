package kz.esep.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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
final class LedgerRecoverCommand implements Action {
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

    private final Session session;
    private final Supplier<Ledger> chosen;

    LedgerRecoverCommand(Session session, Supplier<Ledger> chosen) {
        this.session = session;
        this.chosen = chosen;
    }

    @Override
    public int run() throws IOException {
        Ledger ledger = chosen.get();
        Console console = session.console();
        if (ledger.isNew()) {
            throw new NoSuchFileException(ledger.file().toString());
        }
        List<Unfinished> unfinished = ledger.unfinished();
        if (lastArrived != null && unfinished.stream().noneMatch(order -> isLastArrived(order.entry()))) {
            throw new WrongCall("recover.no-such-id", lastArrived);
        }
        List<LedgerEntry> toWrite = unfinished.stream()
                .filter(order -> (write || folder != null) && !order.inPlace() && !hasArrived(order.entry()))
                .map(Unfinished::entry)
                .toList();
        if (!toWrite.isEmpty() && confirmation.canAsk(console)) {
            print(toWrite);
            if (!confirmation.ask(session, session.say("ask.recover", toWrite.size()))) {
                console.printError(session.say("recover.refused"));
                return Status.ERRORS;
            }
        }
        List<Recovery> done =
                finish(ledger, unfinished.stream().map(Unfinished::entry).toList(), Set.copyOf(toWrite));
        done.forEach(recovery -> session.report(Source.of(ledger.file()), recovery.findings()));
        List<LedgerEntry> left =
                ledger.unfinished().stream().map(Unfinished::entry).toList();
        print(left);
        console.println(session.say(
                "recovered",
                count(done, Recovery::inPlace),
                count(done, Recovery::confirmed),
                count(done, Recovery::written),
                left.size()));
        if (!left.isEmpty()) {
            console.printError(session.say("recover.next"));
        }
        return Status.of(left.isEmpty());
    }

    /** Runs that were stopped may have had different folders, each with a sending system of its own. */
    private List<Recovery> finish(Ledger ledger, List<LedgerEntry> unfinished, Set<LedgerEntry> toWrite)
            throws IOException {
        Map<Path, List<LedgerEntry>> byFolder = unfinished.stream()
                .collect(groupingBy(
                        order -> requireNonNullElse(folder, order.file().getParent()), LinkedHashMap::new, toList()));
        List<Recovery> done = new ArrayList<>();
        for (Map.Entry<Path, List<LedgerEntry>> orders : byFolder.entrySet()) {
            Issuer plain = session.issuer(ledger, orders.getKey());
            Issuer issuer = confirmation.strict ? plain.strict() : plain;
            done.add(issuer.recover(
                    Recovery.Choice.ARRIVED,
                    orders.getValue().stream().filter(this::hasArrived).toList()));
            done.add(issuer.recover(
                    Recovery.Choice.WRITE,
                    orders.getValue().stream().filter(toWrite::contains).toList()));
        }
        return done;
    }

    private boolean isLastArrived(LedgerEntry order) {
        return Long.valueOf(order.id()).equals(lastArrived);
    }

    private boolean hasArrived(LedgerEntry order) {
        return lastArrived != null && order.id() <= lastArrived;
    }

    private void print(List<LedgerEntry> orders) throws IOException {
        for (LedgerEntry order : orders) {
            session.console().println(order.id() + "  " + order.day() + "  " + order.file() + "  " + order.summary());
        }
    }

    private static int count(List<Recovery> done, Function<Recovery, List<LedgerEntry>> orders) {
        return done.stream().map(orders).mapToInt(List::size).sum();
    }
}

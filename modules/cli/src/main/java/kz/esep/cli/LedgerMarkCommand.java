package kz.esep.cli;

import java.io.IOException;
import java.util.List;
import kz.esep.core.model.Phrase;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.OrderState;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Record that an order was sent, or that its receiver accepted or rejected it.")
final class LedgerMarkCommand extends LedgerAction {
    private static final List<OrderState> MARKS = List.of(OrderState.SENT, OrderState.ACCEPTED, OrderState.REJECTED);

    @Parameters(
            paramLabel = "ORDER sent|accepted|rejected",
            hideParamSyntax = true,
            arity = "1..2",
            description = "The order's number or file name, and its new state.")
    List<String> words;

    @Option(names = "--id", paramLabel = "ID", description = "The order's id in the list, in place of ORDER.")
    @Nullable
    Long id;

    @Option(names = "--note", paramLabel = "TEXT", description = "A note for the log, such as the receiver's reason.")
    String note = "";

    @Override
    int run(Session session, Ledger ledger) throws IOException {
        OrderState state = MARKS.stream()
                .filter(mark -> words.size() <= 2 && mark.word().equalsIgnoreCase(words.get(words.size() - 1)))
                .findFirst()
                .orElseThrow(() -> new WrongCall("mark.which"));
        LedgerEntry order = OrderSelection.find(ledger, words.size() == 2 ? words.get(0) : null, id)
                .entry();
        for (Phrase warning : ledger.mark(order, state, note)) {
            session.console().printError("warning: " + warning.in(session.language()));
        }
        session.console().println(session.say("marked", order.fileName(), order.day(), order.summary(), state.title()));
        return Status.FINE;
    }
}

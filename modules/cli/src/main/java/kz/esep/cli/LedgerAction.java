package kz.esep.cli;

import java.io.IOException;
import kz.esep.orders.Ledger;
import picocli.CommandLine.ParentCommand;

/** A command under {@code esep ledger}. The option that names the ledger may stand before or after it. */
abstract class LedgerAction implements Action {
    @ParentCommand
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    LedgerCommands parent;

    @Override
    public final int run() throws IOException {
        return run(parent.session, parent.choice.in(parent.session));
    }

    abstract int run(Session session, Ledger ledger) throws IOException;
}

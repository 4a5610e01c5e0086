package kz.esep.cli;

import java.io.IOException;
import kz.esep.orders.Ledger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The choice of ledger. */
final class LedgerOption {
    @Option(
            names = "--ledger",
            paramLabel = "FILE|URL",
            scope = CommandLine.ScopeType.INHERIT,
            description = "An SQLite file, or postgresql://user@host:port/database."
                    + " Default: that of the settings, or esep/ledger.db in your data folder.")
    @Nullable
    String location;

    Ledger in(Session session) throws IOException {
        return session.places().ledger(location);
    }
}

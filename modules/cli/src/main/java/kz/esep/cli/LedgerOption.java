package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Path;
import kz.esep.orders.Ledger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The choice of ledger. */
final class LedgerOption {
    @Option(
            names = "--ledger",
            paramLabel = "FILE",
            scope = CommandLine.ScopeType.INHERIT,
            description = "The ledger. Default: that of the settings, or esep/ledger.db in your data folder.")
    @Nullable
    Path file;

    Ledger in(Session session) throws IOException {
        return session.places().ledger(file);
    }
}

package kz.esep.cli;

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
            description = "The ledger. Default: esep/ledger.db in your data folder.")
    @Nullable
    Path file;

    Ledger ledger() {
        return file == null ? Ledger.ofUser() : Ledger.at(file);
    }
}

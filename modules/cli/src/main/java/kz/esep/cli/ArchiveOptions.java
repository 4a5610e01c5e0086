package kz.esep.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of archive, and of the ledger that it lies beside by default. */
final class ArchiveOptions {
    @Option(
            names = "--archive",
            paramLabel = "FILE|URL",
            scope = CommandLine.ScopeType.INHERIT,
            description = "An SQLite file, or postgresql://user@host:port/database."
                    + " Default: that of the settings, or archive.db beside the ledger.")
    @Nullable
    String location;

    @Mixin
    LedgerOption ledger;
}

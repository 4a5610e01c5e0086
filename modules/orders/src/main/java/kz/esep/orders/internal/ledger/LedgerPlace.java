package kz.esep.orders.internal.ledger;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import kz.esep.core.model.Descriptor;

/** Where a ledger is kept. All that differs between a file and a server is behind this. */
public sealed interface LedgerPlace permits LedgerFile, LedgerServer {
    /** What a ledger is opened for. */
    enum Use {
        /** Nothing is changed. */
        READ,
        /** It shows what a writer would see, and keeps no change. */
        PREVIEW,
        /** Changes are undone unless the caller commits. */
        WRITE
    }

    /** Opens the ledger, ready for comparing the orders of some formats. */
    Database open(Use use, List<Descriptor> formats) throws IOException;

    default Database read() throws IOException {
        return open(Use.READ, List.of());
    }

    /** Tells whether the next write would start the ledger. */
    boolean isNew() throws IOException;

    Optional<Path> file();

    Clock clock() throws IOException;

    void init(boolean approval, List<Descriptor> formats) throws IOException;

    void backUpTo(Path target) throws IOException;

    /** Returns the file that keeps what was replaced, if anything was. */
    Optional<Path> restoreFrom(Path backup, List<Descriptor> formats) throws IOException;
}

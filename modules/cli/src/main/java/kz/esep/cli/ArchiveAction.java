package kz.esep.cli;

import java.io.IOException;
import kz.esep.archive.Archive;
import picocli.CommandLine.ParentCommand;

/** A command under {@code esep archive}. The option that names the archive may stand before or after it. */
abstract class ArchiveAction implements Action {
    @ParentCommand
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    ArchiveCommands parent;

    @Override
    public final int run() throws IOException {
        return run(parent.session, parent.session.places().archive(parent.options));
    }

    abstract int run(Session session, Archive archive) throws IOException;
}

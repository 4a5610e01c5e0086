package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kz.esep.archive.Archive;
import kz.esep.core.support.AtomicFile;
import kz.esep.core.support.Spool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a report again, byte for byte.")
final class ArchiveExportCommand extends ArchiveAction {
    @Parameters(paramLabel = "ID", description = "Its id, as esep archive list shows it.")
    long id;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE|DIR",
            description = "The file, or a folder in which it gets its own name. Default: standard output.")
    String out = "-";

    @Override
    int run(Session session, Archive archive) throws IOException {
        if (out.equals("-")) {
            try (var whole = new Spool()) {
                archive.export(id, whole);
                whole.replay().transferTo(session.console().bytes());
            }
            return Status.FINE;
        }
        // The name may have come from a subfolder, or from another system.
        String name = archive.report(id).name().replaceFirst("(?s).*[/\\\\]", "");
        boolean intoFolder = out.endsWith("/") || Files.isDirectory(Path.of(out));
        Path target = intoFolder ? Path.of(out, name) : Path.of(out);
        if (intoFolder) {
            Places.makeFolderOf(target.toAbsolutePath());
        } else if (Files.exists(target)) {
            refuseToReplace(
                    target,
                    archive,
                    session.places().fileOf(session.places().namedLedger(parent.options.ledger.location)));
        }
        try (AtomicFile file = AtomicFile.beside(target)) {
            archive.export(id, file.stream());
            if (intoFolder) {
                file.commitAsNew();
            } else {
                file.commit();
            }
        }
        session.console().println(target.toString());
        return Status.FINE;
    }

    private static void refuseToReplace(Path target, Archive archive, Path ledger) throws IOException {
        List<Path> databases =
                Stream.concat(archive.file().stream(), Stream.of(ledger)).toList();
        for (Path database : databases) {
            if (Files.exists(database) && Files.isSameFile(database, target)) {
                throw new WrongCall("io.exists", target);
            }
        }
    }
}

package kz.esep.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import kz.esep.archive.Archive;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Cover;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "List, export, remove or accept the reports in the archive, or make their rows again.")
final class ArchiveCommands {
    @Mixin
    ArchiveOptions options;

    final Session session;

    private ArchiveCommands(Session session) {
        this.session = session;
    }

    static CommandLine of(Session session) {
        return new CommandLine(new ArchiveCommands(session))
                .addSubcommand("list", new ArchiveListCommand())
                .addSubcommand("export", new ArchiveExportCommand())
                .addSubcommand("remove", new Removing())
                .addSubcommand("accept", new Accepting())
                .addSubcommand("rebuild", new Rebuilding());
    }

    /** A decision about some reports, after which it says what stands. */
    abstract static class Deciding extends ArchiveAction {
        @Parameters(paramLabel = "ID", arity = "1..*", description = "Ids, as esep archive list shows them.")
        List<Long> ids;

        abstract void decide(Session session, Archive archive, ArchivedReport report) throws IOException;

        @Override
        final int run(Session session, Archive archive) throws IOException {
            // One mistyped id changes nothing.
            List<ArchivedReport> reports = new ArrayList<>();
            for (long id : new LinkedHashSet<>(ids)) {
                reports.add(archive.report(id));
            }
            for (ArchivedReport report : reports) {
                decide(session, archive, report);
                for (ArchivedReport other : archive.list(report.day(), report.day())) {
                    if (other.format().equals(report.format())) {
                        session.console()
                                .println("  " + ReportWords.label(other) + ": "
                                        + ReportWords.state(other).in(session.language()));
                    }
                }
            }
            return Status.FINE;
        }
    }

    @Command(description = "Delete reports with their rows. One that a removed report had replaced stands again.")
    static final class Removing extends Deciding {
        @Override
        void decide(Session session, Archive archive, ArchivedReport report) throws IOException {
            archive.remove(report.id());
            session.console().println(session.say("archive.removed", ReportWords.identity(report), report.name()));
        }
    }

    @Command(description = "Record that a correction or a refusal was seen, or choose the report that stands.")
    static final class Accepting extends Deciding {
        @Override
        void decide(Session session, Archive archive, ArchivedReport report) throws IOException {
            List<Cover> dropped = archive.accept(report.id());
            session.console().println(session.say("archive.accepted", ReportWords.identity(report), report.name()));
            for (Cover cover : dropped) {
                session.console().println("  warning: " + session.say("archive.dropped", cover));
            }
        }
    }

    @Command(description = "Make the rows of every kept file again, under the schemas of this Esep.")
    static final class Rebuilding extends ArchiveAction {
        @Override
        int run(Session session, Archive archive) throws IOException {
            var account = new LoadAccount(session, Output.TEXT);
            session.console().progress().start(List.of());
            archive.rebuild(account::add);
            return account.finish();
        }
    }
}

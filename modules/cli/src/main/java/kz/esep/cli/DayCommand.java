package kz.esep.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import kz.esep.archive.Archive;
import kz.esep.archive.Day;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show what is to be paid, delivered or received on a day, and what needs attention.")
final class DayCommand implements Action {
    @Parameters(
            paramLabel = "DATE",
            arity = "0..1",
            converter = Session.Day.class,
            description = "A day like 2024-06-14. Default: today.")
    @Nullable
    LocalDate date;

    @Option(
            names = "--expected",
            paramLabel = "LIST",
            description = "The reports that a working day must have, such as CNT,MRC. Default: those of the settings.")
    @Nullable
    String expected;

    @Option(names = "--output", paramLabel = "text|json", description = "Form of the day. Default: text.")
    Output output = Output.TEXT;

    @Mixin
    ArchiveOptions options;

    private final Session session;

    DayCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        Console console = session.console();
        Archive archive = session.places().expecting(session.places().archive(options), expected);
        console.progress().start(List.of());
        Day day = archive.day(requireNonNullElse(date, archive.today()));
        console.progress().stop();
        if (output == Output.JSON) {
            JsonGenerator json = Json.start(console);
            ArchiveJson.day(json, day);
            Json.finish(json);
        } else {
            console.println(heading(archive, day));
            new DayText(session, sameArchive(archive)).print(day);
        }
        return Status.of(day.attention().isEmpty());
    }

    private String heading(Archive archive, Day day) throws IOException {
        if (!day.reports().isEmpty()) {
            return session.say("day.heading", day.date(), day.reports().size());
        }
        return archive.dayBefore(day.date())
                .map(last -> session.say("day.empty.last", day.date(), last))
                .orElse(session.say("day.empty", day.date()));
    }

    /** Returns the options with which another command reaches this archive. Ids mean other reports in any other. */
    private String sameArchive(Archive archive) throws IOException {
        if (options.location != null) {
            return option("--archive", withoutPassword(options.location, archive));
        }
        String ledger = options.ledger.location;
        return option("--settings", session.settingsFile)
                + option(
                        "--ledger",
                        ledger == null
                                ? null
                                : withoutPassword(ledger, session.places().namedLedger(ledger)));
    }

    private Object withoutPassword(String typed, Object place) {
        return session.passwords().reveal(typed).equals(typed) ? typed : place;
    }

    /** Double quotes serve both cmd and sh, until sh would expand something inside them. */
    private static String option(String name, @Nullable Object value) {
        if (value == null) {
            return "";
        }
        String text = value.toString();
        if (text.matches("[\\p{L}\\d_./:@+-]+")) {
            return " " + name + " " + text;
        }
        boolean expands = File.separatorChar == '/' && text.matches("(?s).*[$`\"\\\\!].*");
        return " " + name + " " + (expands ? "'" + text.replace("'", "'\\''") + "'" : '"' + text + '"');
    }
}

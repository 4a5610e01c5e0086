package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import kz.esep.archive.ArchivedReport;
import kz.esep.archive.Loaded;
import kz.esep.core.model.Phrase;

/** Says what became of each file of a load, and which exit status follows. */
final class LoadAccount {
    private final Session session;
    private final Output output;
    private final List<Loaded> heldForJson = new ArrayList<>();
    private final Map<Loaded.Outcome, Integer> counts = new EnumMap<>(Loaded.Outcome.class);
    private int status = Status.FINE;

    LoadAccount(Session session, Output output) {
        this.session = session;
        this.output = output;
    }

    void add(Loaded loaded) {
        counts.merge(loaded.outcome(), 1, Integer::sum);
        status = Math.max(status, status(loaded));
        if (output == Output.JSON) {
            session.report(Source.of(loaded.file()), loaded.findings());
            heldForJson.add(loaded);
        } else {
            printAtOnce(loaded);
        }
    }

    /** Prints one line, which in JSON is an object of its own. */
    void printAtOnce(Loaded loaded) {
        session.report(Source.of(loaded.file()), loaded.findings());
        try {
            if (output == Output.JSON) {
                JsonGenerator json = Json.startLine(session.console());
                writeFields(json, loaded);
                Json.finish(json);
            } else {
                session.console().println(loaded.file() + ": " + describe(loaded));
            }
            session.console().out().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Prints the count, or all of the JSON, and returns the status. */
    int finish() throws IOException {
        session.console().progress().stop();
        if (output == Output.JSON) {
            JsonGenerator json = Json.start(session.console());
            Json.objects(json, "files", heldForJson, LoadAccount::writeFields);
            Json.finish(json);
        } else {
            int files = counts.values().stream().mapToInt(Integer::intValue).sum();
            session.console()
                    .println(session.say("load.count", files)
                            + counts.entrySet().stream()
                                    .map(count -> " " + session.say("load.count." + count.getKey(), count.getValue()))
                                    .collect(joining()));
        }
        return status;
    }

    private static int status(Loaded loaded) {
        return switch (loaded.outcome()) {
            case FAILED -> Status.FAILURE;
            case REFUSED, UNCLEAR -> Status.ERRORS;
            // Loading a folder again does not settle it.
            default -> Status.of(loaded.report() == null || loaded.report().state() != ArchivedReport.State.UNCLEAR);
        };
    }

    private String describe(Loaded loaded) {
        ArchivedReport report = loaded.report();
        if (report == null || loaded.outcome() == Loaded.Outcome.FAILED) {
            return session.say("load.FAILED");
        }
        Phrase others =
                language -> loaded.others().stream().map(ReportWords::label).collect(joining(", "));
        String words = session.say("load." + loaded.outcome(), ReportWords.identity(report), others);
        return loaded.outcome() != Loaded.Outcome.COPY
                ? words
                : words + " (" + session.say("load.copy-of", report.name(), ReportWords.state(report)) + ")";
    }

    private static void writeFields(JsonGenerator json, Loaded loaded) throws IOException {
        json.writeStringField("file", loaded.file().toString());
        json.writeStringField("outcome", Json.word(loaded.outcome()));
        Json.object(json, "report", loaded.report(), ArchiveJson::report);
        ArchiveJson.ids(json, "others", loaded.others());
        Json.findings(json, loaded.findings());
    }
}

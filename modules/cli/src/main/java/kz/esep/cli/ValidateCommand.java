package kz.esep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kz.esep.core.Finding;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Check files against their schema and rules. An order is checked as ready to send today.")
final class ValidateCommand implements Action {
    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Files, folders, or - for standard input.")
    List<Path> paths;

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(names = "--output", paramLabel = "text|json", description = "Form of the findings. Default: text.")
    Output output = Output.TEXT;

    @Mixin
    FormatOption format = new FormatOption();

    private final Session session;
    private int status = Status.FINE;
    private int failed;

    ValidateCommand(Session session) {
        this.session = session;
    }

    static ValidateCommand of(Session session, List<Path> paths) {
        var command = new ValidateCommand(session);
        command.paths = paths;
        return command;
    }

    @Override
    public int run() throws IOException {
        List<Source> sources = Source.expand(paths);
        if (output == Output.JSON) {
            JsonGenerator json = Json.start(session.console());
            json.writeArrayFieldStart("files");
            validate(sources, file -> printJson(json, file));
            json.writeEndArray();
            Json.finish(json);
        } else {
            validate(sources, this::printText);
            if (sources.size() > 1) {
                session.console().println(session.say("checked", sources.size(), sources.size() - failed, failed));
            }
        }
        return status;
    }

    private void validate(List<Source> sources, InOrder.Receiver<FileOutcome> printer) throws IOException {
        Formats formats = format.in(session, Formats::only);
        session.console().progress().start(sources.stream().map(Source::path).toList());
        InOrder.run(sources, source -> FileOutcome.of(source, session, formats::validate), file -> {
            status = Math.max(status, file.status(strict));
            failed += file.status(strict) == Status.FINE ? 0 : 1;
            printer.accept(file);
        });
        session.console().progress().stop();
    }

    private void printText(FileOutcome file) throws IOException {
        if (file.failed()) {
            session.report(file.source(), file.validation().findings());
            return;
        }
        for (Finding finding : file.validation().findings()) {
            session.console().println(file.source().label() + ":" + finding);
        }
        if (file.status(strict) == Status.FINE) {
            session.console()
                    .println(file.source().label() + ": OK ("
                            + file.validation().format().orElseThrow().id() + ")");
        }
    }

    private void printJson(JsonGenerator json, FileOutcome file) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", file.source().label());
        json.writeStringField(
                "format", file.validation().format().map(Descriptor::id).orElse(null));
        json.writeBooleanField("valid", file.status(strict) == Status.FINE);
        Json.findings(json, file.validation().findings());
        json.writeEndObject();
    }
}

package kz.esep.cli;

import static java.util.stream.Collectors.joining;

import java.util.function.BiFunction;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Phrase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a format, where the content cannot tell it. */
final class FormatOption {
    @Option(
            names = "--format",
            paramLabel = "ID",
            description = "Read the files as this format, where their content fits several. See: esep formats")
    @Nullable
    String id;

    Formats in(Session session, BiFunction<Formats, String, Formats> choice) {
        Formats all = session.formats();
        if (id != null && all.find(id).isEmpty()) {
            throw new WrongCall("unknown-format", id, (Phrase)
                    language -> all.all().stream().map(Format::id).collect(joining(", ")));
        }
        return id == null ? all : choice.apply(all, id);
    }
}

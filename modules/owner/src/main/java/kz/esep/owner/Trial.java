package kz.esep.owner;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.generator.schema.SchemaModule;

/** Validates reports by schemas that have not been built, rules included, and gathers what they still get. */
final class Trial {
    private final Map<String, List<Path>> reportsByFormat;

    /** The first place of each kind of finding. A finding's own message is left out, since it quotes values. */
    private final Map<String, String> firstPlaces = new LinkedHashMap<>();

    Trial(Map<String, List<Path>> reportsByFormat) {
        this.reportsByFormat = reportsByFormat;
    }

    void run(List<SchemaModule> modules) throws IOException {
        try (var build = new QuickBuild()) {
            for (Format<?> format : build.compile(modules, document -> reportsByFormat.containsKey(document.id()))) {
                validate(format);
            }
        }
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        firstPlaces.forEach((kind, place) -> remarks.add(place + ": validate will still say " + kind));
        return remarks;
    }

    private void validate(Format<?> format) throws IOException {
        for (Path report : reportsByFormat.getOrDefault(format.id(), List.of())) {
            for (Finding finding : format.validate(report).findings()) {
                String subject = (finding.path() + " " + requireNonNullElse(finding.field(), "")).strip();
                firstPlaces.putIfAbsent(
                        finding.rule() + (subject.isEmpty() ? "" : " of " + subject), report + ":" + finding.line());
            }
        }
    }
}

package kz.esep.owner;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.spi.Definition;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.emit.OutputFolder;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaModule;

/** Validates reports by schemas that have not been built, rules included, and gathers what they still get. */
final class Trial {
    private final Map<String, List<Path>> reportsByFormat;
    private final Path scratch;

    /** The first place of each kind of finding. A finding's own message is left out, since it quotes values. */
    private final Map<String, String> firstPlaces = new LinkedHashMap<>();

    Trial(Map<String, List<Path>> reportsByFormat, Path scratch) {
        this.reportsByFormat = reportsByFormat;
        this.scratch = scratch;
    }

    void run(SchemaModule module, ModuleOutput output) throws IOException {
        List<Document> met = module.documents().stream()
                .filter(document -> reportsByFormat.containsKey(document.id()))
                .toList();
        if (met.isEmpty()) {
            return;
        }
        Path classes = compile(module, output, met);
        try (var loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            for (Document document : met) {
                var definition = (Definition) loader.loadClass(ModuleOutput.definitionOf(module, document))
                        .getConstructor()
                        .newInstance();
                validate(Format.of(definition, Object.class));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        firstPlaces.forEach((kind, place) -> remarks.add(place + ": validate will still say " + kind));
        return remarks;
    }

    private Path compile(SchemaModule module, ModuleOutput output, List<Document> documents) throws IOException {
        Path sources = scratch.resolve(module.name()).resolve("sources");
        Path classes = sources.resolveSibling("classes");
        Map<String, byte[]> plain = new TreeMap<>(output.sources());
        plain.remove("module-info.java");
        OutputFolder.sync(sources, plain);
        OutputFolder.sync(classes.resolve(module.resourceFolder()), output.schemas());
        List<String> wanted = documents.stream()
                .map(document -> ModuleOutput.definitionOf(module, document).replace('.', '/') + ".java")
                .toList();
        if (!Javac.compile(sources, wanted, System.getProperty("java.class.path"), classes)) {
            throw new IOException("the patch was not tried on the reports, since its rules need a JDK's compiler");
        }
        return classes;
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

package kz.esep.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kz.esep.core.Formats;
import kz.esep.core.Validation;
import kz.esep.export.Export;
import kz.esep.export.Target;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Convert documents for people or other programs. A document with errors gives no output.")
final class ConvertCommand implements Action {
    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Files, folders, or - for standard input.")
    List<Path> paths;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            description = "csv, txt, json, xml, xlsx, html or pdf.")
    Target target;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "OUT",
            description = "The file, or the folder for several. Default for text: standard output.")
    @Nullable
    String out;

    @Mixin
    DelimitedOptions delimited;

    @Mixin
    FormatOption format = new FormatOption();

    private final Session session;
    private int status = Status.FINE;

    ConvertCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() throws IOException {
        Export export = delimited
                .exportTo(target)
                .withFormats(format.in(session, Formats::only))
                .withLocale(session.locale());
        List<Source> sources = Source.expand(paths);
        boolean several = paths.size() > 1 || !sources.get(0).path().equals(paths.get(0));
        session.console().progress().start(sources.stream().map(Source::path).toList());
        if (out == null || out.equals("-")) {
            if (several || (out == null && (target == Target.XLSX || target == Target.PDF))) {
                throw new WrongCall(several ? "needs-folder" : "needs-file", target.extension());
            }
            OutputStream standardOutput = session.console().bytes();
            finish(
                    sources.get(0),
                    sources.get(0).read(session.console(), input -> export.convert(input, standardOutput)));
        } else if (several || out.endsWith("/") || Files.isDirectory(Path.of(out))) {
            convertInto(Path.of(out), sources, export);
        } else {
            Path file = Path.of(out);
            refuseToReplace(sources, List.of(file));
            finish(sources.get(0), sources.get(0).read(session.console(), input -> export.convert(input, file)));
        }
        session.console().progress().stop();
        return status;
    }

    private void finish(Source source, Validation validation) {
        session.report(source, validation.findings());
        status = Status.of(validation.isValid());
    }

    private void convertInto(Path folder, List<Source> found, Export export) throws IOException {
        // An output folder below an input folder holds the results of earlier runs.
        Path absolute = folder.toAbsolutePath().normalize();
        boolean below = paths.stream()
                .noneMatch(path -> path.toAbsolutePath().normalize().startsWith(absolute));
        List<Source> sources = found.stream()
                .filter(source ->
                        !below || !source.path().toAbsolutePath().normalize().startsWith(absolute))
                .toList();
        Map<Source, Path> outputs = outputs(folder, sources);
        refuseToReplace(sources, outputs.values());
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new NotDirectoryException(folder.toString());
        }
        for (Map.Entry<Source, Path> output : outputs.entrySet()) {
            FileOutcome file = FileOutcome.of(output.getKey(), session, input -> {
                Path parent = requireNonNull(output.getValue().getParent());
                if (!Files.isDirectory(parent)) {
                    Files.createDirectories(parent);
                }
                return export.convert(input, output.getValue());
            });
            session.report(file.source(), file.validation().findings());
            status = Math.max(status, file.status(false));
            if (file.validation().isValid()) {
                session.console().println(output.getValue().toString());
            }
        }
    }

    /** Names each output after its input. Inputs that differ only in their extension keep it. */
    private Map<Source, Path> outputs(Path folder, List<Source> sources) {
        Function<Source, String> stem = source -> source.isStandardInput()
                ? "stdin"
                : source.relative().toString().replaceFirst("\\.[^./\\\\]*$", "");
        Map<String, Long> uses =
                sources.stream().distinct().collect(Collectors.groupingBy(stem, Collectors.counting()));
        Map<Source, Path> outputs = new LinkedHashMap<>();
        Set<Path> taken = new HashSet<>();
        for (Source source : new LinkedHashSet<>(sources)) {
            Path output = folder.resolve(
                    (uses.getOrDefault(stem.apply(source), 0L) > 1
                                    ? source.relative().toString()
                                    : stem.apply(source)) + "." + target.extension());
            if (!taken.add(output)) {
                throw new WrongCall("same-output", output);
            }
            outputs.put(source, output);
        }
        return outputs;
    }

    private static void refuseToReplace(List<Source> sources, Collection<Path> outputs) throws IOException {
        Set<Path> inputs = new HashSet<>();
        for (Source source : sources) {
            if (Files.isRegularFile(source.path())) {
                inputs.add(source.path().toRealPath());
            }
        }
        for (Path output : outputs) {
            if (Files.isRegularFile(output) && inputs.contains(output.toRealPath())) {
                throw new WrongCall("replaces-input", output);
            }
        }
    }
}

package kz.esep.behaviour;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import kz.esep.core.model.Descriptor;
import kz.esep.generator.release.Behaviour;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.sample.ExampleValues;

/** Compares two builds on every format that both have. One that is new or gone is the schema diff's matter. */
public final class Comparison implements Behaviour {

    @Override
    public List<Shift> between(
            Path releasedJar, List<SchemaModule> released, Path currentJar, List<SchemaModule> current, Path scratch)
            throws IOException {
        try (EsepBuild before = EsepBuild.in(releasedJar, scratch);
                EsepBuild after = EsepBuild.in(currentJar, scratch)) {
            return between(before, released, after, current, id -> true);
        }
    }

    /** Compares the formats whose codes a test selects. */
    public static List<Shift> between(
            EsepBuild before,
            List<SchemaModule> released,
            EsepBuild after,
            List<SchemaModule> current,
            Predicate<String> wanted)
            throws IOException {
        Map<String, Descriptor> old = released.stream()
                .flatMap(module -> module.documents().stream())
                .collect(toMap(Document::id, Document::descriptor));
        List<Callable<List<Shift>>> formats = new ArrayList<>();
        for (SchemaModule module : current) {
            // A release holds no examples, so today's stand in for its own.
            ExampleValues values = ExampleValues.of(module.examples());
            for (Document document : module.documents()) {
                Descriptor format = old.get(document.id());
                if (format != null && wanted.test(document.id())) {
                    List<Path> examples = examplesOf(document, module);
                    formats.add(() -> new FormatComparison(format, document, before, after).run(examples, values));
                }
            }
        }
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Shift> shifts = new ArrayList<>();
            for (Future<List<Shift>> format : cores.invokeAll(formats)) {
                shifts.addAll(format.get());
            }
            return shifts;
        } catch (ExecutionException e) {
            throw new IOException("The results could not be compared with those of the release: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            cores.shutdownNow();
        }
    }

    /** An example that no document names goes with the module's first, and is recognised by its content. A form has its PDF too. */
    private static List<Path> examplesOf(Document document, SchemaModule module) throws IOException {
        Set<Path> named = module.documents().stream().map(Document::example).collect(toSet());
        boolean first = module.documents().get(0).id().equals(document.id());
        List<Path> examples = new ArrayList<>(module.examples());
        Path printed = document.example()
                .resolveSibling(String.valueOf(document.example().getFileName()).replaceFirst("\\.\\w+$", "") + ".pdf");
        examples.addAll(Files.exists(printed) ? List.of(printed) : List.of());
        return examples.stream()
                .filter(file ->
                        file.equals(document.example()) || file.equals(printed) || (first && !named.contains(file)))
                .toList();
    }
}

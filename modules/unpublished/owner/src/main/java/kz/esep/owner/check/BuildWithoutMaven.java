package kz.esep.owner.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kz.esep.core.Format;
import kz.esep.core.spi.Check;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.emit.OutputFolder;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.Javac;

/** The steps of a build without Maven: the generator, xjc, the compiler and the examples. */
public final class BuildWithoutMaven {
    private final Path checkout;
    private final Path bindings;
    private final Path scratch;
    private final Path generated;
    private final Path classes;
    private final URLClassLoader loader;
    private final List<ModuleSources> sound = new ArrayList<>();
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, List<Format<?>>> formatsByModule = new LinkedHashMap<>();

    /** Takes the checkout whose code calls the classes, the folder of the .xjb files, and one that the caller deletes. */
    public BuildWithoutMaven(Path checkout, Path bindings, Path scratch) throws IOException {
        this.checkout = checkout.toAbsolutePath().normalize();
        this.bindings = bindings;
        this.scratch = scratch;
        this.generated = scratch.resolve("sources");
        this.classes = Files.createDirectories(scratch.resolve("classes"));
        // Over a folder it holds no file open, so it need not be closed.
        this.loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
    }

    /** Takes the modules through every step. One that fails a step sits out the rest. */
    public void run(List<SchemaModule> modules) throws IOException {
        for (SchemaModule module : modules) {
            try {
                sound.add(new ModuleSources(module, bindings, checkout.resolve("target/schema-check")));
            } catch (SchemaException refused) {
                mistakes.addAll(refused.mistakes());
            }
        }
        runXjc(sound.stream().filter(ModuleSources::needsXjc).toList());
        List<SchemaModule> reshaped = sound.stream()
                .filter(each -> !each.onlyGrew())
                .map(ModuleSources::module)
                .toList();
        if (!reshaped.isEmpty()) {
            // A caller may use the classes of several modules.
            runXjc(List.copyOf(sound));
        }
        if (!compile()) {
            return;
        }
        if (mistakes.isEmpty() && !reshaped.isEmpty()) {
            mistakes.addAll(CallersOfBindings.mistakes(checkout.resolve("modules"), reshaped, generated, classes));
        }
        for (ModuleSources each : sound) {
            checkExamples(each.module());
        }
    }

    /** Makes these modules the ones that later runs start from, if they have no mistake. */
    public void remember() {
        if (mistakes.isEmpty()) {
            sound.forEach(ModuleSources::noteAsCompiled);
        }
    }

    /** Returns what would fail a build, one on each line. */
    public List<String> mistakes() {
        return List.copyOf(mistakes);
    }

    /** Returns the warnings that rules give on the examples. They fail no build. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the formats, with their rules, of the modules that came through. They need the scratch folder. */
    public Map<String, List<Format<?>>> formatsByModule() {
        return formatsByModule;
    }

    private void runXjc(List<ModuleSources> modules) throws IOException {
        for (ModuleSources each : modules) {
            Set<String> found = each.runXjc(scratch.resolve("xjc"));
            if (!found.isEmpty()) {
                mistakes.addAll(found);
                sound.remove(each);
            }
        }
    }

    /** Compiles what has changed, and the rules, which the examples need. */
    private boolean compile() throws IOException {
        Map<String, byte[]> sources = new TreeMap<>();
        Set<Path> files = new LinkedHashSet<>();
        for (ModuleSources each : sound) {
            sources.putAll(each.definitions());
            sources.putAll(each.classes());
            Stream<String> rules = each.module().documents().stream()
                    .filter(document -> !document.rules().isEmpty())
                    .map(document ->
                            ModuleOutput.rulesOf(each.module(), document).replace('.', '/') + ".java");
            Stream.concat(rules, each.changed()).map(generated::resolve).forEach(files::add);
        }
        OutputFolder.sync(generated, sources);
        List<Javac.Fault> faults =
                Javac.compile(List.copyOf(files), List.of(generated), System.getProperty("java.class.path"), classes);
        // Later faults mostly follow from the first.
        faults.stream()
                .limit(1)
                .forEach(fault ->
                        mistakes.add("the generated " + generated.relativize(fault.file()) + " would not compile: "
                                + fault.message() + ". If a name is at fault, give another in bindings/"));
        return faults.isEmpty();
    }

    /** As in a build, the examples of a module see only its own formats. */
    private void checkExamples(SchemaModule module) throws IOException {
        List<Format<?>> formats = module.documents().stream()
                .<Format<?>>map(document -> ExampleCheck.format(document, rules(module, document)))
                .toList();
        try {
            warnings.addAll(ExampleCheck.check(module, formats));
            formatsByModule.put(module.name(), formats);
        } catch (SchemaException refused) {
            mistakes.addAll(refused.mistakes());
        }
    }

    private List<Check> rules(SchemaModule module, Document document) {
        if (document.rules().isEmpty()) {
            return List.of();
        }
        try {
            Method checks =
                    loader.loadClass(ModuleOutput.rulesOf(module, document)).getDeclaredMethod("checks");
            checks.setAccessible(true);
            return ((List<?>) requireNonNull(checks.invoke(null)))
                    .stream().map(Check.class::cast).toList();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

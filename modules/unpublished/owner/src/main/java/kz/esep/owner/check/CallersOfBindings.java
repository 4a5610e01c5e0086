package kz.esep.owner.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kz.esep.generator.emit.OutputFolder;
import kz.esep.generator.schema.SchemaModule;
import kz.esep.owner.Javac;

/** The project's own code that calls generated classes, such as reconcile, which a renamed getter breaks. */
final class CallersOfBindings {
    private CallersOfBindings() {}

    /** Returns where the callers of some modules no longer compile against a folder of generated sources. */
    static List<String> mistakes(Path projectModules, List<SchemaModule> changed, Path generated, Path classes)
            throws IOException {
        Set<Path> sourcePath = new LinkedHashSet<>(List.of(generated));
        List<Path> callers = new ArrayList<>();
        for (Path folder : sourceFolders(projectModules)) {
            OutputFolder.read(folder).forEach((name, bytes) -> {
                String text = new String(bytes, UTF_8);
                if (name.endsWith(".java")
                        && !name.equals("module-info.java")
                        && changed.stream().anyMatch(module -> text.contains(module.packageName() + "."))) {
                    callers.add(folder.resolve(name));
                    sourcePath.add(folder);
                }
            });
        }
        List<Javac.Fault> faults = Javac.analyse(callers, List.copyOf(sourcePath), classes);
        // A file that needs a library which this command lacks cannot be judged.
        Set<Path> unjudged = faults.stream()
                .filter(Javac.Fault::isOfAMissingPackage)
                .map(Javac.Fault::file)
                .collect(toSet());
        return faults.stream()
                .filter(fault -> callers.contains(fault.file()) && !unjudged.contains(fault.file()))
                .map(fault ->
                        fault.file() + ":" + fault.line() + ": this code would no longer compile: " + fault.message())
                .toList();
    }

    /** A folder without a POM or sources of its own may be a group of modules. */
    private static List<Path> sourceFolders(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(folder.resolve("src/main/java"))) {
            found.add(folder.resolve("src/main/java"));
        } else if (Files.isDirectory(folder) && Files.notExists(folder.resolve("pom.xml"))) {
            try (Stream<Path> inner = Files.list(folder)) {
                for (Path module : inner.sorted().toList()) {
                    found.addAll(sourceFolders(module));
                }
            }
        }
        return found;
    }
}

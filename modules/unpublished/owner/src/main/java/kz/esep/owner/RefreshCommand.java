package kz.esep.owner;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import kz.esep.core.support.Scratch;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.emit.OutputFolder;
import kz.esep.generator.release.Released;
import kz.esep.generator.schema.ExampleCheck;
import kz.esep.generator.schema.SchemaException;
import kz.esep.generator.schema.SchemaModule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The launcher's short cut. Most edits change no generated class, only descriptors and rules, and those need no Maven. */
@Command(hidden = true, description = "Bring a copy of the command's jar up to date with the XSDs.")
final class RefreshCommand implements Callable<Integer> {
    /** The exit status that sends the launcher to Maven. */
    private static final int NEEDS_A_BUILD = 3;

    @Parameters
    Path jar;

    private final Checkout checkout;
    private final PrintWriter err;
    private final Map<String, byte[]> sources = new TreeMap<>();
    private final Map<String, byte[]> schemas = new TreeMap<>();

    RefreshCommand(Checkout checkout, PrintWriter err) {
        this.checkout = checkout;
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        try (Scratch scratch = Scratch.create()) {
            List<SchemaModule> modules = SchemaModule.readAll(checkout.schemas());
            List<SchemaModule> built = Released.of(
                            Map.of("all", jar), scratch.folder().resolve("built"))
                    .schemas();
            Path classes = scratch.folder().resolve("classes");
            if (!gatherChanges(built, modules) || !compile(scratch.folder().resolve("sources"), classes)) {
                return NEEDS_A_BUILD;
            }
            addToJar(classes);
            try (var loader = new URLClassLoader(
                    new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
                for (SchemaModule module : modules) {
                    ExampleCheck.check(module, loader);
                }
            }
            return 0;
        } catch (SchemaException mistakes) {
            err.println("The schemas have mistakes:\n" + mistakes.getMessage());
            return 1;
        }
    }

    /** Returns false if xjc would have to run. */
    private boolean gatherChanges(List<SchemaModule> built, List<SchemaModule> modules) throws IOException {
        if (!names(built).equals(names(modules))) {
            return false;
        }
        for (int i = 0; i < modules.size(); i++) {
            ModuleOutput before = ModuleOutput.of(built.get(i), "");
            ModuleOutput after = ModuleOutput.of(modules.get(i), "");
            if (!after.bindsLike(before)) {
                return false;
            }
            after.sources().forEach((name, text) -> {
                if (!Arrays.equals(text, before.sources().get(name))) {
                    sources.put(name, text);
                }
            });
            String folder = modules.get(i).resourceFolder();
            after.schemas().forEach((name, text) -> schemas.put(folder + "/" + name, text));
        }
        return true;
    }

    private static List<String> names(List<SchemaModule> modules) {
        return modules.stream().map(SchemaModule::name).toList();
    }

    /** Returns false if there is no compiler, or it fails: Maven then says why. */
    private boolean compile(Path folder, Path classes) throws IOException {
        OutputFolder.sync(folder, sources);
        OutputFolder.sync(classes, schemas);
        List<Path> files = sources.keySet().stream().map(folder::resolve).toList();
        return (files.isEmpty() || Javac.isAvailable())
                && Javac.compile(files, List.of(folder), jar.toString(), classes)
                        .isEmpty();
    }

    private void addToJar(Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (Map.Entry<String, byte[]> file : OutputFolder.read(folder).entrySet()) {
                OutputFolder.write(zip.getPath(file.getKey()), file.getValue());
            }
        }
    }
}

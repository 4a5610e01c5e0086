package kz.esep.owner;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import kz.esep.core.Format;
import kz.esep.core.spi.Definition;
import kz.esep.core.support.Scratch;
import kz.esep.generator.emit.ModuleOutput;
import kz.esep.generator.emit.OutputFolder;
import kz.esep.generator.schema.Document;
import kz.esep.generator.schema.SchemaModule;
import org.jspecify.annotations.Nullable;

/** The formats of some XSDs with their rules, compiled in this process. They have no classes to read objects into. */
public final class QuickBuild implements Closeable {
    private final Scratch scratch = Scratch.create();
    private final Path classes = Files.createDirectory(scratch.folder().resolve("classes"));
    private final URLClassLoader loader;

    public QuickBuild() throws IOException {
        this.loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader()) {
            /** The class path may hold the same formats as they were last built. */
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                synchronized (getClassLoadingLock(name)) {
                    Class<?> loaded = findLoadedClass(name);
                    return loaded != null
                            ? loaded
                            : findResource(name.replace('.', '/') + ".class") != null
                                    ? findClass(name)
                                    : super.loadClass(name, resolve);
                }
            }

            @Override
            public @Nullable URL getResource(String name) {
                URL own = findResource(name);
                return own != null ? own : super.getResource(name);
            }
        };
    }

    /** Compiles the documents that a test selects, all in one run of the compiler. */
    public List<Format<?>> compile(List<SchemaModule> modules, Predicate<Document> wanted) throws IOException {
        Map<String, byte[]> sources = new TreeMap<>();
        List<String> definitions = new ArrayList<>();
        for (SchemaModule module : modules) {
            List<Document> documents =
                    module.documents().stream().filter(wanted).toList();
            if (!documents.isEmpty()) {
                ModuleOutput output = ModuleOutput.of(module, "");
                sources.putAll(output.sources());
                OutputFolder.sync(classes.resolve(module.resourceFolder()), output.schemas());
                documents.forEach(document -> definitions.add(ModuleOutput.definitionOf(module, document)));
            }
        }
        sources.remove("module-info.java");
        Path folder = scratch.folder().resolve("sources");
        OutputFolder.sync(folder, sources);
        List<Path> files = definitions.stream()
                .map(name -> folder.resolve(name.replace('.', '/') + ".java"))
                .toList();
        List<Javac.Fault> faults =
                Javac.compile(files, List.of(folder), System.getProperty("java.class.path"), classes);
        if (!faults.isEmpty()) {
            throw new IOException(
                    "the rules could not be compiled: " + faults.get(0).message());
        }
        return definitions.stream().<Format<?>>map(this::load).toList();
    }

    @Override
    public void close() throws IOException {
        try (scratch) {
            loader.close();
        }
    }

    private Format<?> load(String definition) {
        try {
            return Format.of(
                    (Definition) loader.loadClass(definition).getConstructor().newInstance(), Object.class);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

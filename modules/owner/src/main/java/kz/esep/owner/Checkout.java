package kz.esep.owner;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import kz.esep.core.spi.AtomicFile;
import kz.esep.generator.emit.OutputFolder;

/** The project's folder. */
record Checkout(Path root) {

    Path schemas() {
        return root.resolve("schemas");
    }

    Path bindings(String module) {
        return root.resolve("bindings").resolve(module + ".xjb");
    }

    /** Writes files by their paths in the checkout: all of them, or none. */
    void write(Map<Path, byte[]> files) throws IOException {
        Deque<Closeable> undo = new ArrayDeque<>();
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                write(file.getKey(), file.getValue(), undo);
            }
        } catch (IOException e) {
            for (Closeable step : undo) {
                step.close();
            }
            throw e;
        }
    }

    /** Returns a copy of the schemas with some files of the checkout changed, in a folder that the caller deletes. */
    Path schemasWith(Map<Path, byte[]> files, Path scratch) throws IOException {
        Map<String, byte[]> copy = new HashMap<>();
        try (Stream<Path> all = Files.walk(schemas())) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                copy.put(schemas().relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        files.forEach((file, content) -> {
            if (file.startsWith(schemas())) {
                copy.put(schemas().relativize(file).toString(), content);
            }
        });
        OutputFolder.sync(scratch, copy);
        return scratch;
    }

    private static void write(Path file, byte[] content, Deque<Closeable> undo) throws IOException {
        createFolder(requireNonNull(file.getParent()), undo);
        byte[] before = Files.exists(file) ? Files.readAllBytes(file) : null;
        try (AtomicFile next = AtomicFile.beside(file)) {
            next.stream().write(content);
            next.commit();
        }
        undo.push(before == null ? () -> Files.delete(file) : () -> Files.write(file, before));
    }

    private static void createFolder(Path folder, Deque<Closeable> undo) throws IOException {
        if (!Files.isDirectory(folder)) {
            createFolder(requireNonNull(folder.getParent()), undo);
            Files.createDirectory(folder);
            undo.push(() -> Files.delete(folder));
        }
    }
}

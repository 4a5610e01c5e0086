package kz.esep.owner;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import kz.esep.core.support.AtomicFile;
import kz.esep.generator.emit.OutputFolder;

/** The project's folder. */
record Checkout(Path root) {

    Path schemas() {
        return root.resolve("schemas");
    }

    Path bindings(String module) {
        return bindings().resolve(module + ".xjb");
    }

    Path bindings() {
        return root.resolve("bindings");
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

    /** Copies a folder of the checkout, with some of its files changed, to one that the caller deletes. Returns that. */
    Path copyWith(Map<Path, byte[]> files, Path original, Path folder) throws IOException {
        Map<String, byte[]> copy = OutputFolder.read(original);
        files.forEach((file, content) -> {
            if (file.startsWith(original)) {
                copy.put(original.relativize(file).toString(), content);
            }
        });
        OutputFolder.sync(folder, copy);
        return folder;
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

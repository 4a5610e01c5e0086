package kz.esep.generator.emit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes generated files so that an incremental build sees exactly what has changed. */
public final class OutputFolder {
    private OutputFolder() {}

    /** Makes a folder hold these files and no others. An unchanged file keeps its time stamp. */
    public static void sync(Path folder, Map<String, byte[]> files) throws IOException {
        Files.createDirectories(folder);
        Set<Path> wanted = files.keySet().stream().map(folder::resolve).collect(Collectors.toSet());
        try (Stream<Path> present = Files.walk(folder)) {
            for (Path stale : present.filter(Files::isRegularFile)
                    .filter(file -> !wanted.contains(file))
                    .toList()) {
                Files.delete(stale);
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            write(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** Returns the files in and below a folder, by their relative paths. */
    public static SortedMap<String, byte[]> read(Path folder) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return files;
    }

    /** Writes a file unless it already has this content. */
    public static void write(Path file, byte[] content) throws IOException {
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.write(file, content);
        }
    }
}

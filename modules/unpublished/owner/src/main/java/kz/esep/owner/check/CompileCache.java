package kz.esep.owner.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kz.esep.core.support.AtomicFile;

/** Lists of what has compiled before. They only save time: one that is missing, or from another build of this command, is empty. */
record CompileCache(Path folder) {
    private static final String TOOL =
            digest(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                    .map(entry -> entry + new File(entry).lastModified())
                    .collect(Collectors.joining("\n", Runtime.version().toString(), ""))
                    .getBytes(UTF_8));

    static String digest(byte[] content) {
        return UUID.nameUUIDFromBytes(content).toString();
    }

    Set<String> read(String name) {
        try {
            var lines = Files.readAllLines(folder.resolve(name));
            return lines.contains(TOOL) ? Set.copyOf(lines.subList(1, lines.size())) : Set.of();
        } catch (IOException unreadable) {
            return Set.of();
        }
    }

    void write(String name, Collection<String> lines) {
        try (AtomicFile file = AtomicFile.beside(Files.createDirectories(folder).resolve(name))) {
            file.stream().write((TOOL + "\n" + String.join("\n", lines)).getBytes(UTF_8));
            file.commit();
        } catch (IOException readOnly) {
            // The next check does the work again.
        }
    }
}

package kz.esep.core.support;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Deletes the temporary files that are still in use when the JVM is told to stop, as by Ctrl-C. */
final class TemporaryFiles {
    // File.deleteOnExit would remember every name for the life of a server.
    private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> IN_USE.forEach(file -> file.toFile().delete())));
        } catch (IllegalStateException alreadyStopping) {
            // A caller that writes from its own shutdown hook runs to its end and cleans up as usual.
        }
    }

    private TemporaryFiles() {}

    static Path nameIn(Path folder) {
        Path file = folder.resolve(
                ".esep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        IN_USE.add(file);
        return file;
    }

    static void forget(Path file) {
        IN_USE.remove(file);
    }
}

package kz.esep.desk.internal.work;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import kz.esep.core.support.Scratch;

/** The private folder that holds uploads and working copies. It goes when the desk stops, or else when the next one starts. */
public final class Workspace implements Closeable {
    private static final String PREFIX = "esep-desk-";
    private static final String LOCK = "lock";

    /** Closing any channel to a file drops the process's lock on it, so our own locks must not be tried. */
    private static final Set<Path> IN_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private Workspace(Path folder) throws IOException {
        this.folder = folder;
        IN_THIS_PROCESS.add(folder);
        Path unnamed = folder.resolve("starting");
        lock = FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        // Another desk sees the lock only once it is held.
        Files.move(unnamed, folder.resolve(LOCK));
    }

    public static Workspace in(Path parent) throws IOException {
        try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
            others.forEach(Workspace::deleteIfAbandoned);
        }
        return new Workspace(Files.createTempDirectory(parent, PREFIX));
    }

    public Path folder() {
        return folder;
    }

    /** Returns a new folder, whose name owes nothing to a user. */
    public Path newFolder() throws IOException {
        return Files.createTempDirectory(folder, "upload");
    }

    @Override
    public synchronized void close() throws IOException {
        lock.close();
        if (IN_THIS_PROCESS.remove(folder)) {
            Scratch.delete(folder);
        }
    }

    private static void deleteIfAbandoned(Path other) {
        if (IN_THIS_PROCESS.contains(other) || !Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try {
            boolean abandoned;
            try (FileChannel theirs =
                    FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                abandoned = theirs.tryLock() != null;
            }
            if (abandoned) {
                Scratch.delete(other);
            }
        } catch (IOException notOursToDelete) {
            // It is another user's, or its desk is only starting.
        }
    }
}

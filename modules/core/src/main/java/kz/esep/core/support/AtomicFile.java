package kz.esep.core.support;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written under a temporary name and appears whole or not at all. Closing it uncommitted discards it. */
public final class AtomicFile implements Closeable {
    // The temporary files to delete when the JVM is told to stop, as by Ctrl-C.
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

    private final Path target;
    private final Path temporary;
    private final FileChannel channel;
    private final OutputStream stream;

    private AtomicFile(Path target, Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(folder.toString());
        }
        this.target = target;
        this.temporary = folder.resolve(
                ".esep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        IN_USE.add(temporary);
        try {
            this.channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            IN_USE.remove(temporary);
            throw e instanceof AccessDeniedException ? new AccessDeniedException(folder.toString()) : e;
        }
        this.stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    }

    /** Starts a file whose temporary name is a hidden one in its own folder. */
    public static AtomicFile beside(Path target) throws IOException {
        Path absolute = target.toAbsolutePath();
        return new AtomicFile(target, requireNonNullElse(absolute.getParent(), absolute));
    }

    /** Returns the stream for the content. The caller does not close it. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts the file in place, replacing any that has its name. */
    public void commit() throws IOException {
        finish();
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Puts the file in place, or throws {@link FileAlreadyExistsException} if its name is taken. */
    public void commitAsNew() throws IOException {
        finish();
        try {
            // Unlike a move, a link checks the name and takes it in one step.
            Files.createLink(target, temporary);
        } catch (FileAlreadyExistsException taken) {
            throw new FileAlreadyExistsException(target.toString());
        } catch (FileSystemException | UnsupportedOperationException noLinksHere) {
            Files.move(temporary, target);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(temporary);
        }
        IN_USE.remove(temporary);
    }

    private void finish() throws IOException {
        stream.flush();
        channel.force(true);
        channel.close();
    }
}

package kz.esep.orders.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.UUID;
import java.util.stream.Stream;
import kz.esep.core.support.AtomicFile;
import kz.esep.orders.internal.ledger.LedgerPlace;

/**
 * The folder that a sending system watches. Files are written outside it and then linked in, so it never sees one that
 * is partial, even under a temporary name.
 */
public final class Outbox implements Closeable {
    private final Path folder;
    private final Path staging;
    private final Queue<String> waiting = new ArrayDeque<>();

    public Outbox(Path folder, LedgerPlace ledger) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new NotDirectoryException(folder.toString());
        }
        this.folder = Files.isDirectory(folder)
                ? folder.toRealPath()
                : Files.createDirectories(folder).toRealPath();
        if (!Files.isWritable(this.folder)) {
            throw new AccessDeniedException(folder.toString());
        }
        // The name is the same in each run on one ledger, whose lock they take in turn, so what a killed run left is
        // cleared.
        this.staging = stagingHome(this.folder, ledger)
                .resolve(".esep-" + UUID.nameUUIDFromBytes(ledger.toString().getBytes(UTF_8)));
        clear();
        Files.createDirectory(staging);
    }

    public void stage(String name, byte[] content) throws IOException {
        try (FileChannel file =
                FileChannel.open(staged(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Channels.newOutputStream(file).write(content);
            file.force(false);
        }
        waiting.add(name);
    }

    /** Makes the oldest staged file appear in one step, or throws {@link FileAlreadyExistsException}. */
    public void publishNext() throws IOException {
        String name = waiting.remove();
        Path target = folder.resolve(name);
        try {
            Files.createLink(target, staged(name));
        } catch (FileAlreadyExistsException taken) {
            throw new FileAlreadyExistsException(target.toString());
        } catch (FileSystemException | UnsupportedOperationException noLinksHere) {
            try (AtomicFile copy = AtomicFile.beside(target)) {
                Files.copy(staged(name), copy.stream());
                copy.commitAsNew();
            }
        }
    }

    /** Makes the new names survive a loss of power. */
    public void sync() {
        try (FileChannel directory = FileChannel.open(folder)) {
            directory.force(true);
        } catch (IOException notOnThisSystem) {
            // Windows cannot open a folder, and journals its names anyway.
        }
    }

    @Override
    public void close() {
        try {
            clear();
        } catch (IOException leftForTheNextRun) {
            // A failure here must not pass for one of issuing.
        }
    }

    private Path staged(String name) {
        return staging.resolve(name + ".part");
    }

    /** A link needs one file system. The folder itself is the last resort, for one that is a mount point. */
    private static Path stagingHome(Path folder, LedgerPlace ledger) throws IOException {
        for (Path candidate : Stream.of(
                        folder.getParent(), ledger.file().map(Path::getParent).orElse(null))
                .filter(Objects::nonNull)
                .toList()) {
            if (Files.isWritable(candidate) && Files.getFileStore(candidate).equals(Files.getFileStore(folder))) {
                return candidate;
            }
        }
        return folder;
    }

    private void clear() throws IOException {
        if (Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(staging)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
            Files.delete(staging);
        }
    }
}

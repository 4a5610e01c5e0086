package kz.esep.desk.internal.archive;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kz.esep.archive.Archive;
import kz.esep.archive.Inbox;
import kz.esep.archive.Loaded;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.web.DeskMessages;

/** Watches the inbox on a thread of its own, and remembers what the day's page says about it. */
public final class InboxWatch implements Closeable {
    /**
     * How the inbox stands.
     *
     * @param trouble why files are not being taken in
     * @param latest the last files that came, the latest first
     */
    public record Status(Path folder, List<Phrase> trouble, List<TakenFile> latest) {}

    private static final int LATEST = 10;
    private static final Duration BEFORE_A_NEW_START = Duration.ofSeconds(5);

    private final Archive archive;
    private final Path folder;
    private final Thread thread = new Thread(this::watch, "esep-inbox");
    private final Deque<Loaded> latest = new ArrayDeque<>();
    private final Map<Path, Loaded> failed = new TreeMap<>();
    private Optional<Phrase> trouble = Optional.empty();

    public InboxWatch(Archive archive, Path folder) {
        this.archive = archive;
        this.folder = folder.toAbsolutePath().normalize();
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public synchronized Status status() {
        List<Phrase> all = new ArrayList<>();
        trouble.ifPresent(reason -> all.add(DeskMessages.of("inbox.trouble", reason)));
        failed.keySet().removeIf(Files::notExists);
        failed.forEach((file, loaded) -> loaded.findings().stream()
                .findFirst()
                .ifPresent(why -> all.add(DeskMessages.of("inbox.failed", name(file), DeskMessages.phrase(why)))));
        return new Status(folder, all, TakenFile.all(List.copyOf(latest), this::name));
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void watch() {
        try {
            while (true) {
                try {
                    Inbox inbox = Inbox.of(archive, folder);
                    note(Optional.empty());
                    inbox.watch(this::took, this::note);
                } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                    note(Optional.of(failure));
                }
                Thread.sleep(BEFORE_A_NEW_START.toMillis());
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void note(Optional<? extends Throwable> failure) {
        trouble = failure.map(DeskMessages::of);
    }

    private synchronized void took(Loaded loaded) {
        if (!loaded.file().startsWith(folder)) {
            // A kept report was read again.
            return;
        }
        if (loaded.outcome() == Loaded.Outcome.FAILED) {
            failed.put(loaded.file(), loaded);
            return;
        }
        failed.remove(loaded.file());
        latest.addFirst(loaded);
        if (latest.size() > LATEST) {
            latest.removeLast();
        }
    }

    private String name(Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }
}

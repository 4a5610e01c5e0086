package kz.esep.archive;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import kz.esep.archive.internal.ArchiveMessages;
import kz.esep.archive.internal.load.Arrival;
import org.jspecify.annotations.Nullable;

/** A folder whose files are loaded as they arrive, and left where they are. For one thread. */
public final class Inbox {
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);

    /** A file is read once it has not changed for this long. */
    private static final Duration QUIET = Duration.ofSeconds(2);

    /** One with errors may be a stalled transfer, so it is refused only after this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    /** A file as it was last seen. It is looked at again when it is due, and never if that is null. */
    private record Seen(
            Arrival file, Instant since, @Nullable Instant due) {}

    private final Archive archive;
    private final Path folder;
    private final Clock clock;
    private final Map<Path, Seen> seen = new HashMap<>();

    Inbox(Archive archive, Path folder, Clock clock) {
        this.archive = archive;
        this.folder = folder;
        this.clock = clock;
    }

    /** Returns the inbox of an archive. The folder must exist, and an inbox never makes its archive. */
    public static Inbox of(Archive archive, Path folder) throws ArchiveException {
        var inbox = new Inbox(archive, folder, Clock.systemUTC());
        inbox.checkFolder();
        return inbox;
    }

    /**
     * Loads files until the thread is interrupted. A folder or database that is out of reach is tried again.
     *
     * @param listener is told of each file, apart from those that the archive had before
     * @param trouble is told when a look fails for a new reason, and with nothing when one succeeds again
     */
    public void watch(Consumer<Loaded> listener, Consumer<Optional<IOException>> trouble) throws InterruptedException {
        Optional<String> before = Optional.empty();
        while (true) {
            Optional<IOException> failure = Optional.empty();
            try {
                look(listener);
            } catch (IOException e) {
                failure = Optional.of(e);
            }
            if (Thread.interrupted()) {
                throw new InterruptedException();
            } else if (!failure.map(String::valueOf).equals(before)) {
                trouble.accept(failure);
            }
            before = failure.map(String::valueOf);
            Thread.sleep(BETWEEN_LOOKS.toMillis());
        }
    }

    void look(Consumer<Loaded> listener) throws IOException {
        checkFolder();
        Instant now = clock.instant();
        List<Arrival> present = Arrival.in(folder, archive.file().orElse(null));
        seen.keySet().retainAll(present.stream().map(Arrival::file).collect(toSet()));
        List<Arrival> ready = new ArrayList<>();
        for (Arrival file : present) {
            Seen last = seen.get(file.file());
            if (last == null || !last.file().isSameVersion(file)) {
                seen.put(file.file(), new Seen(file, now, now.plus(QUIET)));
            } else if (last.due() != null && !now.isBefore(last.due())) {
                ready.add(file.fromInbox(now.isBefore(last.since().plus(PATIENCE))));
            }
        }
        if (ready.isEmpty()) {
            return;
        }
        Map<Path, Loaded> outcomes = new HashMap<>();
        archive.load(ready, false, null, loaded -> {
            outcomes.put(loaded.file(), loaded);
            if (loaded.outcome() != Loaded.Outcome.REMOVED && !isKnownUnderItsName(loaded)) {
                listener.accept(loaded);
            }
        });
        for (Arrival file : ready) {
            Loaded loaded = outcomes.get(file.file());
            Instant since = requireNonNull(seen.get(file.file())).since();
            Instant due = loaded == null
                    ? since.plus(PATIENCE)
                    : loaded.outcome() == Loaded.Outcome.FAILED ? now.plus(PATIENCE) : null;
            seen.put(file.file(), new Seen(file, since, due));
        }
    }

    private boolean isKnownUnderItsName(Loaded loaded) {
        ArchivedReport report = loaded.report();
        return loaded.outcome() == Loaded.Outcome.COPY
                && report != null
                && Arrival.nameIn(folder, loaded.file()).equals(report.name());
    }

    private void checkFolder() throws ArchiveException {
        if (!Files.isDirectory(folder)) {
            throw ArchiveMessages.failure("inbox", folder);
        }
    }
}

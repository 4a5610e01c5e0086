package kz.esep.desk.internal.reports;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import kz.esep.archive.Archive;
import kz.esep.archive.ArchivedReport;
import kz.esep.core.support.Scratch;
import kz.esep.desk.internal.work.Jobs;
import kz.esep.desk.internal.work.Workspace;

/** The working copies of the reports that were opened last. */
public final class WorkingCopies {
    private static final int MOST = 8;
    private static final long MOST_BYTES = 1L << 30;

    /** Two reports can be open side by side, however large. */
    private static final int LEAST = 2;

    /** An order is judged by its name and by the day, so both belong here. */
    private record Key(long id, Instant loadedAt, String name, LocalDate today) {}

    private final Map<Key, WorkingCopy> copies = new LinkedHashMap<>(MOST, 1, true);
    private final Archive archive;
    private final Workspace workspace;
    private final Jobs jobs;

    public WorkingCopies(Archive archive, Workspace workspace, Jobs jobs) {
        this.archive = archive;
        this.workspace = workspace;
        this.jobs = jobs;
    }

    synchronized WorkingCopy of(ArchivedReport report, String name) throws IOException {
        var key = new Key(report.id(), report.loadedAt(), name, archive.today());
        WorkingCopy copy = copies.get(key);
        if (copy == null) {
            copy = new WorkingCopy(archive, report, name, workspace.newFolder());
            copies.put(key, copy);
        }
        while (copies.size() > MOST || (copies.size() > LEAST && bytes() > MOST_BYTES)) {
            Path folder = requireNonNull(
                            copies.remove(copies.keySet().iterator().next()))
                    .folder();
            // The worker deletes it, after any work that still reads it.
            jobs.start(progress -> {
                Scratch.delete(folder);
                return folder;
            });
        }
        return copy;
    }

    private long bytes() {
        return copies.values().stream().mapToLong(WorkingCopy::size).sum();
    }
}

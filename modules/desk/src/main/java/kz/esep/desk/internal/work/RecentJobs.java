package kz.esep.desk.internal.work;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The latest jobs of one kind, so that asking again waits for the same work. One that has failed is tried anew. */
public final class RecentJobs<K, T> {
    private static final int KEPT = 8;

    private final Map<K, Job<T>> recent = new LinkedHashMap<>(KEPT, 1, true);
    private final Jobs jobs;
    private final Function<T, List<Path>> files;

    public RecentJobs(Jobs jobs) {
        this(jobs, result -> List.of());
    }

    /** Creates jobs whose results have files, which are deleted when the job is forgotten. */
    public RecentJobs(Jobs jobs, Function<T, List<Path>> files) {
        this.jobs = jobs;
        this.files = files;
    }

    /** Returns the work's result, or throws {@link Unfinished}. */
    public T result(K key, Jobs.Work<T> work) throws IOException {
        Job<T> job;
        synchronized (recent) {
            job = recent.computeIfAbsent(key, fresh -> jobs.start(work));
            if (recent.size() > KEPT) {
                forget(requireNonNull(recent.remove(recent.keySet().iterator().next())));
            }
        }
        try {
            return job.result();
        } catch (IOException e) {
            synchronized (recent) {
                recent.remove(key, job);
            }
            throw e;
        }
    }

    /** The worker has done the job by the time that it comes to this. */
    private void forget(Job<T> job) {
        jobs.start(progress -> {
            for (Path file : files.apply(job.result())) {
                Files.deleteIfExists(file);
            }
            return job;
        });
    }
}

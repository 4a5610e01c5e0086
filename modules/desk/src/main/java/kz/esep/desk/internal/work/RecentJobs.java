package kz.esep.desk.internal.work;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The latest jobs of one kind, so that asking again waits for the same work. One that has failed is tried anew. */
public final class RecentJobs<K, T> {
    private static final int KEPT = 8;

    private final Map<K, Job<T>> recent = new LinkedHashMap<>(KEPT, 1, true);
    private final Jobs jobs;

    public RecentJobs(Jobs jobs) {
        this.jobs = jobs;
    }

    /** Returns the work's result, or throws {@link Unfinished}. */
    public T result(K key, Jobs.Work<T> work) throws IOException {
        Job<T> job;
        synchronized (recent) {
            job = recent.computeIfAbsent(key, fresh -> jobs.start(work));
            if (recent.size() > KEPT) {
                recent.remove(recent.keySet().iterator().next());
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
}

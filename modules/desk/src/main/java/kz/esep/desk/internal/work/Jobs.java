package kz.esep.desk.internal.work;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Does long work one piece at a time, so that the heap holds one document's work and no more. */
public final class Jobs implements Closeable {
    public interface Work<T> {
        T run(Progress progress) throws IOException;
    }

    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        var thread = new Thread(work, "esep-desk");
        thread.setDaemon(true);
        return thread;
    });

    public <T> Job<T> start(Work<T> work) {
        var progress = new Progress();
        return new Job<>(worker.submit(() -> work.run(progress)), progress);
    }

    @Override
    public void close() {
        worker.shutdownNow();
        try {
            worker.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

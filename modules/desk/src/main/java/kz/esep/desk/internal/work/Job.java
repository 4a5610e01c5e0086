package kz.esep.desk.internal.work;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Work that has been started. */
public record Job<T>(Future<T> future, Progress progress) {
    /** Most work ends within this time, and so needs no page of its own. */
    private static final long PATIENCE_MILLISECONDS = 1200;

    /** Returns the result, or throws {@link Unfinished}. */
    public T result() throws IOException {
        try {
            return future.get(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new Unfinished(progress);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        }
    }
}

package kz.esep.desk.internal.work;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;

/** How far one step of a job has come. The worker writes it, and pages read it. */
public final class Progress {
    public interface Reading<T> {
        T of(InputStream content) throws IOException;
    }

    private final AtomicLong done = new AtomicLong();
    private volatile String subject = "";
    private volatile long total;

    /** Starts a step. A total of 0 stands for one of unknown length. */
    public void start(String subject, long total) {
        this.subject = subject;
        this.total = total;
        done.set(0);
    }

    /** Runs a step that reads a file once. */
    public <T> T reading(String subject, Path file, Reading<T> work) throws IOException {
        start(subject, Files.size(file));
        try (InputStream counted = new FilterInputStream(Files.newInputStream(file)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                done.addAndGet(Math.max(0, count));
                return count;
            }
        }) {
            return work.of(counted);
        }
    }

    public String subject() {
        return subject;
    }

    /** Returns nothing while the end cannot be foreseen. */
    public OptionalInt percent() {
        long whole = total;
        long part = done.get();
        return part >= whole ? OptionalInt.empty() : OptionalInt.of((int) (part * 100 / whole));
    }
}

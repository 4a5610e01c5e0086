package kz.esep.desk.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecentJobsTest {
    @Test
    void longWorkShowsItsProgressAndRunsOnce(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("file"), new byte[200]);
        var mayEnd = new CompletableFuture<Void>();
        var runs = new AtomicInteger();
        Jobs.Work<Integer> work = progress -> progress.reading("cnt.xml", file, in -> {
            in.readNBytes(50);
            mayEnd.join();
            return runs.incrementAndGet();
        });
        try (var jobs = new Jobs()) {
            var recent = new RecentJobs<String, Integer>(jobs);
            OptionalInt percent = OptionalInt.empty();
            while (percent.orElse(0) == 0) {
                percent = org.junit.jupiter.api.Assertions.assertThrows(
                                Unfinished.class, () -> recent.result("key", work))
                        .progress()
                        .percent();
            }
            assertThat(percent).hasValue(25);
            mayEnd.complete(null);
            assertThat(recent.result("key", work)).isOne();
        }
    }
}

package kz.esep.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Works on several items at once, and hands over the results in the items' order. */
final class InOrder {
    private static final int MOST_THREADS = 4;
    private static final int AHEAD = 16;

    interface Receiver<R> {
        void accept(R result) throws IOException;
    }

    private InOrder() {}

    static <T, R> void run(List<T> items, Function<T, R> work, Receiver<R> receiver) throws IOException {
        if (items.size() == 1) {
            receiver.accept(work.apply(items.get(0)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        try {
            Deque<CompletableFuture<R>> running = new ArrayDeque<>();
            Iterator<T> waiting = items.iterator();
            while (waiting.hasNext() || !running.isEmpty()) {
                if (waiting.hasNext() && running.size() < AHEAD) {
                    T item = waiting.next();
                    running.add(CompletableFuture.supplyAsync(() -> work.apply(item), pool));
                } else {
                    receiver.accept(running.remove().join());
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }
}

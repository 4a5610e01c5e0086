package kz.esep.core.internal.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.internal.tree.Events;
import kz.esep.core.internal.tree.Leaf;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.support.FileStart;
import org.jspecify.annotations.Nullable;

/** Runs the reading side on a second thread, and replays its events in order on the caller's. */
final class ReaderThread implements Events {
    private static final int BATCH_EVENTS = 1024;
    private static final int BATCH_CHARACTERS = 64 * 1024;
    private static final int BATCHES_IN_FLIGHT = 6;
    private static final int NOTICE_CHARACTERS = 200;

    /** Events as they are, with no closure around the frequent ones. A node opens or closes. */
    private static final class Batch {
        final Object[] events = new Object[BATCH_EVENTS];
        final boolean[] closes = new boolean[BATCH_EVENTS];
        int size;
        int characters;
        boolean last;
    }

    interface ReadingSide {
        void produce(Events events) throws IOException;
    }

    private record Rare(Consumer<Events> call) {}

    private final BlockingQueue<Batch> queue = new ArrayBlockingQueue<>(BATCHES_IN_FLIGHT);
    private Batch batch = new Batch();

    private ReaderThread() {}

    static void run(ReadingSide producer, Events consumer) throws IOException {
        var handover = new ReaderThread();
        var reading = new FutureTask<>(() -> handover.produce(producer), true);
        var thread = new Thread(reading, "esep-reader");
        thread.setDaemon(true);
        thread.start();
        try {
            handover.replay(consumer, reading);
            reading.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        } finally {
            reading.cancel(true);
            // Makes room for the last batches of a reader whose stream has swallowed the interrupt.
            handover.queue.clear();
        }
    }

    private void replay(Events consumer, Future<?> reading) throws InterruptedException {
        // The timeout matters only if the reader dies without a word, as it may when memory runs out.
        while (!(reading.isDone() && queue.isEmpty())) {
            Batch next = queue.poll(1, TimeUnit.SECONDS);
            for (int i = 0; next != null && i < next.size; i++) {
                deliver(next.events[i], next.closes[i], consumer);
            }
            if (next != null && next.last) {
                return;
            }
        }
    }

    private static void deliver(Object event, boolean closes, Events consumer) {
        if (closes) {
            consumer.close((ReadNode) event);
        } else if (event instanceof ReadNode node) {
            consumer.open(node);
        } else {
            ((Rare) event).call().accept(consumer);
        }
    }

    private void produce(ReadingSide producer) {
        try {
            producer.produce(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            batch.last = true;
            handOver();
        }
    }

    @Override
    public void begin(FormatPlan format, @Nullable FileStart fileStart) {
        addRare(to -> to.begin(format, fileStart), BATCH_CHARACTERS);
    }

    @Override
    public void open(ReadNode node) {
        add(node, false, node.characters());
    }

    @Override
    public void late(ReadNode node, Leaf leaf, String text, boolean flagged) {
        addRare(to -> to.late(node, leaf, text, flagged), text.length());
    }

    @Override
    public void close(ReadNode node) {
        add(node, true, 0);
    }

    @Override
    public void notice(Notice notice) {
        int length = requireNonNullElse(notice.value(), "").length();
        addRare(to -> to.notice(notice), NOTICE_CHARACTERS + length);
    }

    @Override
    public void decodedAs(Charset charset) {
        addRare(to -> to.decodedAs(charset), 0);
    }

    private void addRare(Consumer<Events> call, int characters) {
        add(new Rare(call), false, characters);
    }

    private void add(Object event, boolean closes, int characters) {
        batch.events[batch.size] = event;
        batch.closes[batch.size++] = closes;
        batch.characters += characters;
        if (batch.size == BATCH_EVENTS || batch.characters >= BATCH_CHARACTERS) {
            handOver();
        }
    }

    private void handOver() {
        Batch full = batch;
        batch = new Batch();
        try {
            queue.put(full);
        } catch (InterruptedException consumerHasLeft) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}

package kz.esep.core.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import kz.esep.core.internal.read.Prolog;
import org.jspecify.annotations.Nullable;

/** Runs the reading side on a second thread, and replays its events in order on the caller's. */
final class Relay implements Events {
    private static final int BATCH_EVENTS = 1024;
    private static final int BATCH_CHARACTERS = 64 * 1024;
    private static final int BATCHES_IN_FLIGHT = 8;
    private static final int NOTICE_CHARACTERS = 200;

    /** Marks the last batch. It is compared by identity. */
    private static final List<Consumer<Events>> END = new ArrayList<>();

    private final BlockingQueue<List<Consumer<Events>>> queue = new ArrayBlockingQueue<>(BATCHES_IN_FLIGHT);
    private List<Consumer<Events>> batch = new ArrayList<>(BATCH_EVENTS);
    private int characters;

    private Relay() {}

    static void run(Pipeline.Producer producer, Events consumer) throws IOException {
        var relay = new Relay();
        var reading = new FutureTask<>(() -> relay.produce(producer), true);
        var thread = new Thread(reading, "esep-reader");
        thread.setDaemon(true);
        thread.start();
        try {
            relay.replay(consumer, reading);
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
            relay.queue.clear();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void replay(Events consumer, Future<?> reading) throws InterruptedException {
        // The timeout matters only if the reader dies without a word, as it may when memory runs out.
        while (!(reading.isDone() && queue.isEmpty())) {
            List<Consumer<Events>> next = queue.poll(1, TimeUnit.SECONDS);
            if (next == END) {
                return;
            }
            if (next != null) {
                next.forEach(event -> event.accept(consumer));
            }
        }
    }

    private void produce(Pipeline.Producer producer) {
        try {
            producer.produce(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            put(batch);
            put(END);
        }
    }

    @Override
    public void begin(CompiledFormat format, @Nullable Prolog prolog) {
        add(events -> events.begin(format, prolog), BATCH_CHARACTERS);
    }

    @Override
    public void open(ReadNode node) {
        add(events -> events.open(node), node.characters());
    }

    @Override
    public void close(ReadNode node) {
        add(events -> events.close(node), 0);
    }

    @Override
    public void notice(Notice notice) {
        add(
                events -> events.notice(notice),
                NOTICE_CHARACTERS + requireNonNullElse(notice.value(), "").length());
    }

    @Override
    public void decodedAs(Charset charset) {
        add(events -> events.decodedAs(charset), 0);
    }

    private void add(Consumer<Events> event, int size) {
        batch.add(event);
        characters += size;
        if (batch.size() == BATCH_EVENTS || characters >= BATCH_CHARACTERS) {
            put(batch);
            batch = new ArrayList<>(BATCH_EVENTS);
            characters = 0;
        }
    }

    private void put(List<Consumer<Events>> events) {
        try {
            queue.put(events);
        } catch (InterruptedException consumerHasLeft) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}

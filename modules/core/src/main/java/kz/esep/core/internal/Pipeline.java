package kz.esep.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Input;
import kz.esep.core.Validation;
import kz.esep.core.internal.check.Checker;
import kz.esep.core.internal.read.Assembler;
import kz.esep.core.internal.read.Sources;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Intake;
import kz.esep.core.spi.Refusal;
import org.jspecify.annotations.Nullable;

/** One pass over a document: the reading side makes nodes, and the checking side validates them for a handler. */
public final class Pipeline {
    /** Below this size a second thread costs more than it saves. */
    private static final int LARGE_INPUT = 256 * 1024;

    /** The reading side. */
    interface Producer {
        void produce(Events events) throws IOException;
    }

    /** Stops the reader once the format is all that was asked for. */
    public static final class Recognised extends RuntimeException {
        private final Descriptor format;

        public Recognised(Descriptor format) {
            super(null, null, false, false);
            this.format = format;
        }
    }

    private final List<CompiledFormat> formats;
    private final Settings settings;
    private final Purpose purpose;

    public Pipeline(List<CompiledFormat> formats, Settings settings, Purpose purpose) {
        this.formats = formats;
        this.settings = settings;
        this.purpose = purpose;
    }

    /** Reads a file of any kind that Esep knows. */
    public Validation run(Input input, DocumentHandler handler) throws IOException {
        try (InputStream stream = input.open()) {
            byte[] head = stream.readNBytes(LARGE_INPUT);
            boolean large = head.length == LARGE_INPUT;
            InputStream rest = large ? stream : InputStream.nullInputStream();
            Producer reader = events -> Sources.read(head, rest, formats, purpose, events);
            return run(
                    large && purpose != Purpose.RECOGNISING ? events -> Relay.run(reader, events) : reader,
                    input.fileName().orElse(null),
                    handler);
        }
    }

    /** Reads values that are already in memory. */
    Validation run(Consumer<Intake> source, DocumentHandler handler) throws IOException {
        return run(events -> source.accept(new Assembler(formats, purpose, null, events)), null, handler);
    }

    private Validation run(Producer producer, @Nullable String fileName, DocumentHandler handler) throws IOException {
        var checker = new Checker(settings, purpose, fileName, handler);
        try {
            producer.produce(checker);
            return checker.finish();
        } catch (Recognised stop) {
            return new Validation(Optional.of(stop.format), List.of());
        } catch (Refusal refusal) {
            return checker.abort(refusal);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}

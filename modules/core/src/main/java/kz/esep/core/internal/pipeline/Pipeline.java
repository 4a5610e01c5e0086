package kz.esep.core.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.Validation;
import kz.esep.core.internal.assemble.Assembler;
import kz.esep.core.internal.assemble.TagOrder;
import kz.esep.core.internal.assemble.UnknownDocument;
import kz.esep.core.internal.check.Checker;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.pipeline.ReaderThread.ReadingSide;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.plan.Settings;
import kz.esep.core.internal.recognise.Recogniser;
import kz.esep.core.internal.tree.Events;
import kz.esep.core.model.Descriptor;
import kz.esep.core.spi.Definition;
import kz.esep.core.spi.Intake;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.FileStart;
import kz.esep.core.support.ReadingListener;
import org.jspecify.annotations.Nullable;

/** One pass over a document: the reading side makes nodes, and the checking side validates them for a handler. */
public final class Pipeline {
    private final Map<FormatPlan, CompiledFormat> compiled = new LinkedHashMap<>();
    private final List<FormatPlan> formats;
    private final @Nullable String preferred;
    private final Settings settings;
    private final Purpose purpose;

    /** The preferred id settles a document that fits several formats. */
    public Pipeline(List<CompiledFormat> expected, @Nullable String preferred, Settings settings, Purpose purpose) {
        expected.forEach(format -> compiled.put(format.plan(), format));
        this.formats = List.copyOf(compiled.keySet());
        this.preferred = preferred;
        this.settings = settings;
        this.purpose = purpose;
    }

    /** Reads a file of any kind that Esep knows. */
    public Validation run(Input input, DocumentHandler handler) throws IOException {
        try (InputStream stream = input.open()) {
            var source = new OpenedInput(stream);
            ReadingSide reader = events -> read(source, events);
            return run(
                    source.isLarge() ? events -> ReaderThread.run(reader, events) : reader,
                    input.fileName().orElse(null),
                    handler);
        }
    }

    /** Runs the stages only as far as recognition. */
    public Result<Descriptor> recognise(Input input) throws IOException {
        List<Descriptor> found = new ArrayList<>();
        var events = new Events() {
            @Override
            public void begin(FormatPlan format, @Nullable FileStart fileStart) {
                found.add(format.descriptor());
            }
        };
        try (InputStream stream = input.open()) {
            var source = new OpenedInput(stream);
            read(source, events);
        } catch (Refusal refusal) {
            if (found.isEmpty()) {
                return Result.failure(List.of(refusal.toFinding(settings.language())));
            }
        }
        return Result.of(List.of(), () -> found.get(0));
    }

    /** Runs the reading side alone; see {@link ReadingListener#read}. */
    public static void readOnly(Input input, List<Definition> expected, Function<Definition, ReadingListener> listener)
            throws IOException {
        List<FormatPlan> plans = expected.stream().map(FormatPlan::new).toList();
        Events dropped = new Events() {};
        var recogniser = new Recogniser(
                plans,
                null,
                true,
                (format, candidates) -> new Assembler(
                        format,
                        candidates::isBody,
                        true,
                        Purpose.READING,
                        dropped,
                        listener.apply(format.definition())));
        try (InputStream stream = input.open()) {
            xml(stream).read(plans, recogniser, Purpose.READING, dropped);
        }
    }

    /** Reads XML that no format describes; see {@link ReadingListener#readUnknown}. */
    public static void readUnknown(Input input, ReadingListener listener) throws IOException {
        try (InputStream stream = input.open()) {
            xml(stream).readXml(new UnknownDocument(listener));
        }
    }

    private static OpenedInput xml(InputStream stream) throws IOException {
        var source = new OpenedInput(stream);
        if (source.fileStart() == null) {
            throw CoreMessages.refusal("not-well-formed").orAt(1, 1);
        }
        return source;
    }

    /** Reads values that are already in memory. */
    public Validation run(Consumer<Intake> source, DocumentHandler handler) throws IOException {
        return run(events -> source.accept(assembling(null, events, events)), null, handler);
    }

    private void read(OpenedInput source, Events events) throws IOException {
        var inOrder = new TagOrder(events);
        try {
            source.read(formats, assembling(source.fileStart(), events, inOrder), purpose, events);
        } catch (Refusal refusal) {
            inOrder.flush();
            throw refusal;
        }
    }

    private Recogniser assembling(@Nullable FileStart fileStart, Events events, Events inOrder) {
        return new Recogniser(formats, preferred, false, (format, candidates) -> {
            events.begin(format, fileStart);
            boolean mendsOrder =
                    fileStart != null && purpose.tolerates(format.descriptor().direction());
            return new Assembler(
                    format,
                    candidates::isBody,
                    fileStart != null,
                    purpose,
                    mendsOrder ? inOrder : events,
                    ReadingListener.NOBODY);
        });
    }

    private Validation run(ReadingSide producer, @Nullable String fileName, DocumentHandler handler)
            throws IOException {
        try (var checker = new Checker(
                format -> requireNonNull(compiled.get(format)).schema(), settings, purpose, fileName, handler)) {
            try {
                producer.produce(checker);
                return checker.finish();
            } catch (Refusal refusal) {
                return checker.abort(refusal);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}

package kz.esep.core;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kz.esep.core.internal.bind.ObjectBinder;
import kz.esep.core.internal.pipeline.Pipeline;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.plan.Settings;
import kz.esep.core.internal.table.Records;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.spi.FormatProvider;
import kz.esep.core.support.DeferredHandler;
import kz.esep.core.support.OwnLoader;
import kz.esep.core.table.TableConsumer;
import org.jspecify.annotations.Nullable;

/** A set of formats, for documents whose format is recognised from their content. Immutable and thread-safe. */
public final class Formats {
    private final List<Format<?>> formats;
    private final @Nullable String preferred;
    private final Settings settings;

    private Formats(List<Format<?>> formats, @Nullable String preferred, Settings settings) {
        this.formats =
                formats.stream().<Format<?>>map(format -> format.with(settings)).toList();
        this.preferred = preferred;
        this.settings = settings;
    }

    /** Returns the formats of all Esep jars on the class path or module path, on any thread. */
    public static Formats installed() {
        List<Format<?>> found = new ArrayList<>();
        OwnLoader.providers(FormatProvider.class).forEach(provider -> found.addAll(provider.formats()));
        found.sort(Comparator.comparing(Format::id));
        return of(found);
    }

    /** Returns exactly these formats, with the system clock and English findings. */
    public static Formats of(List<Format<?>> formats) {
        return new Formats(formats, null, Settings.DEFAULT);
    }

    /** Returns these formats with another clock; see {@link Format#withClock}. */
    public Formats withClock(Clock clock) {
        return new Formats(formats, preferred, new Settings(clock, settings.language()));
    }

    /** Returns these formats with findings in the locale's language. */
    public Formats withLocale(Locale locale) {
        return new Formats(formats, preferred, new Settings(settings.clock(), Language.of(locale)));
    }

    /**
     * Returns one of these formats alone, for documents whose content fits several.
     *
     * @throws IllegalArgumentException if {@link #find} has none with this code
     */
    public Formats only(String id) {
        return new Formats(List.of(get(id)), null, settings);
    }

    /**
     * Returns all these formats, with one that wins where a document's content fits several.
     *
     * @throws IllegalArgumentException if {@link #find} has none with this code
     */
    public Formats preferring(String id) {
        return new Formats(formats, get(id).id(), settings);
    }

    /** Returns every format in the set. */
    public List<Format<?>> all() {
        return formats;
    }

    /** Returns the format with this code, in any letter case, and with an underscore for any punctuation if need be. */
    public Optional<Format<?>> find(String id) {
        return formats.stream()
                .filter(format -> format.id().equalsIgnoreCase(id)
                        || format.id().replaceAll("[.-]", "_").equalsIgnoreCase(id))
                .findFirst();
    }

    /** Recognises an input and runs every check, including those on sending an order. */
    public Validation validate(Input input) throws IOException {
        return pipeline(Purpose.SENDING).run(input, new DocumentHandler() {});
    }

    /** Recognises a file and reads it into objects; see {@link #read(Input)}. */
    public Result<Recognised<?>> read(Path file) throws IOException {
        return read(Input.of(file));
    }

    /** Recognises an input and reads it into objects in one pass, skipping the rules about sending. */
    public Result<Recognised<?>> read(Input input) throws IOException {
        var binder = new DeferredHandler<>(
                format -> new ObjectBinder(owner(format).compiled().context()));
        Validation validation = stream(input, binder);
        return Result.of(
                validation.findings(),
                () -> recognised(
                        owner(validation.format().orElseThrow()),
                        binder.handler().body()));
    }

    /** Recognises an input and passes it to a handler block by block, skipping the rules about sending. */
    public Validation stream(Input input, DocumentHandler handler) throws IOException {
        return pipeline(Purpose.READING).run(input, handler);
    }

    /** Recognises an input and passes its tables to a consumer in constant memory, skipping the rules about sending. */
    public Validation tables(Input input, TableConsumer consumer) throws IOException {
        try (var records = new Records(consumer)) {
            return stream(input, records);
        }
    }

    /** Reads only as much of an input as it takes to tell its format. */
    public Result<Descriptor> recognise(Input input) throws IOException {
        return pipeline(Purpose.RECOGNISING).recognise(input);
    }

    private Format<?> get(String id) {
        return find(id).orElseThrow(() -> new IllegalArgumentException("There is no format " + id));
    }

    private Format<?> owner(Descriptor recognised) {
        return formats.stream()
                .filter(format -> format.id().equals(recognised.id()))
                .findFirst()
                .orElseThrow();
    }

    private static <T> Recognised<T> recognised(Format<T> format, Object body) {
        return new Recognised<>(format, format.type().cast(body));
    }

    private Pipeline pipeline(Purpose purpose) {
        return new Pipeline(formats.stream().map(Format::compiled).toList(), preferred, settings, purpose);
    }
}

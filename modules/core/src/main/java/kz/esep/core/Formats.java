package kz.esep.core;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import kz.esep.core.internal.pipeline.Pipeline;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.plan.Settings;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.spi.FormatProvider;

/** A set of formats, for documents whose format is recognised from their content. Immutable and thread-safe. */
public final class Formats {
    private final List<Format<?>> formats;
    private final Settings settings;

    private Formats(List<Format<?>> formats, Settings settings) {
        this.formats =
                formats.stream().<Format<?>>map(format -> format.with(settings)).toList();
        this.settings = settings;
    }

    /** Returns the formats of all Esep jars on the class path. */
    public static Formats installed() {
        List<Format<?>> found = new ArrayList<>();
        ServiceLoader.load(FormatProvider.class).forEach(provider -> found.addAll(provider.formats()));
        found.sort(Comparator.comparing(Format::id));
        return of(found);
    }

    /** Returns exactly these formats, with the system clock and English findings. */
    public static Formats of(List<Format<?>> formats) {
        return new Formats(formats, Settings.DEFAULT);
    }

    /** Returns these formats with another clock; see {@link Format#withClock}. */
    public Formats withClock(Clock clock) {
        return new Formats(formats, new Settings(clock, settings.language()));
    }

    /** Returns these formats with findings in the locale's language. */
    public Formats withLocale(Locale locale) {
        return new Formats(formats, new Settings(settings.clock(), Language.of(locale)));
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

    /** Recognises an input and passes it to a handler block by block, skipping the rules about sending. */
    public Validation stream(Input input, DocumentHandler handler) throws IOException {
        return pipeline(Purpose.READING).run(input, handler);
    }

    /** Reads only as much of an input as it takes to tell its format. */
    public Result<Descriptor> recognise(Input input) throws IOException {
        return pipeline(Purpose.READING).recognise(input);
    }

    private Pipeline pipeline(Purpose purpose) {
        return new Pipeline(formats.stream().map(Format::compiled).toList(), settings, purpose);
    }
}

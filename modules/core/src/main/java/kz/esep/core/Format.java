package kz.esep.core;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kz.esep.core.internal.bind.MapSource;
import kz.esep.core.internal.bind.ObjectBinder;
import kz.esep.core.internal.bind.ObjectSource;
import kz.esep.core.internal.bind.RowStream;
import kz.esep.core.internal.pipeline.CompiledFormat;
import kz.esep.core.internal.pipeline.Pipeline;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.plan.Settings;
import kz.esep.core.internal.table.Records;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.core.spi.Definition;
import kz.esep.core.spi.Intake;
import kz.esep.core.support.AtomicFile;
import kz.esep.core.support.SingleValues;
import kz.esep.core.support.XmlWriter;
import org.jspecify.annotations.Nullable;

/**
 * One document format with its generated class. Instances are immutable and thread-safe, and compile their schema on
 * first use. Bad content gives findings; only a failure to read or write bytes gives an {@link IOException}.
 *
 * @param <T> the class of the document's body, which also holds any header that stands beside it
 */
public final class Format<T> {
    private final CompiledFormat compiled;
    private final Class<T> type;
    private final Settings settings;

    private Format(CompiledFormat compiled, Class<T> type, Settings settings) {
        this.compiled = compiled;
        this.type = type;
        this.settings = settings;
    }

    /** Returns the format that a definition describes. Generated code calls this. */
    public static <T> Format<T> of(Definition definition, Class<T> type) {
        return new Format<>(new CompiledFormat(definition, type), type, Settings.DEFAULT);
    }

    /** Returns the document's code, such as {@code CNT}. */
    public String id() {
        return compiled.plan().definition().id();
    }

    /** Returns what the XSD says about the format. */
    public Descriptor descriptor() {
        return compiled.plan().descriptor();
    }

    /** Returns the class that documents are read into. */
    public Class<T> type() {
        return type;
    }

    /** Returns this format with another clock. Only its instant matters: the XSD names the time zone. */
    public Format<T> withClock(Clock clock) {
        return with(new Settings(clock, settings.language()));
    }

    /** Returns this format with findings in the locale's language. The default is English on every machine. */
    public Format<T> withLocale(Locale locale) {
        return with(new Settings(settings.clock(), Language.of(locale)));
    }

    /** Runs every check on a file, including those on sending an order: its date, name and header. */
    public Validation validate(Path file) throws IOException {
        return validate(Input.of(file));
    }

    /** Runs every check on an input, including those on sending an order. */
    public Validation validate(Input input) throws IOException {
        return pipeline(Purpose.SENDING).run(input, new DocumentHandler() {});
    }

    /** Reads a file into objects. The rules about sending are skipped, so that last week's order still opens. */
    public Result<T> read(Path file) throws IOException {
        return read(Input.of(file));
    }

    /** Reads an input into objects, skipping the rules about sending. */
    public Result<T> read(Input input) throws IOException {
        var binder = new ObjectBinder(compiled.context());
        return Result.of(stream(input, binder).findings(), () -> type.cast(binder.body()));
    }

    /**
     * Streams the rows of the main table, which are those of the CSV export, in constant memory. Rows stop at the first
     * error, so use them only if the result is valid. They wait for the document's end if values may follow them.
     */
    public Validation rows(Path file, Consumer<Row> action) throws IOException {
        return rows(Input.of(file), action);
    }

    /** Streams the rows of an input's main table; see {@link #rows(Path, Consumer)}. */
    public Validation rows(Input input, Consumer<Row> action) throws IOException {
        return rows(input, new RowStream(compiled.context(), null, action));
    }

    /**
     * Streams exactly one row for each block of the given classes as it ends, however many blocks it holds.
     *
     * @throws IllegalArgumentException if a class is not that of a block of this format
     */
    public Validation rows(Input input, Set<Class<?>> blocks, Consumer<Row> action) throws IOException {
        return rows(input, new RowStream(compiled.context(), blocks, action));
    }

    /** Passes an input to a handler block by block, skipping the rules about sending. */
    public Validation stream(Input input, DocumentHandler handler) throws IOException {
        return pipeline(Purpose.READING).run(input, handler);
    }

    /** Turns objects into the bytes of a file, and runs every check on those bytes. */
    public Result<Rendered> render(T document) {
        return render(intake -> ObjectSource.feed(compiled.context(), document, intake));
    }

    /** Returns the texts of the {@linkplain Descriptor#singleFields() single fields}, unchecked, for {@link #compose}. */
    public Map<String, String> fields(T document) {
        return ObjectSource.singleValues(compiled.context(), document);
    }

    /** Like {@link #render(Object)}, from the canonical texts of the {@linkplain Descriptor#singleFields() single fields}. */
    public Result<Rendered> compose(Map<String, String> fields) {
        return render(intake -> MapSource.feed(descriptor(), fields, intake));
    }

    /**
     * Checks a document and writes it into a folder under its prescribed name. The file appears whole or not at all.
     * Use {@link #render(Object)} to see warnings.
     *
     * @return the new file
     * @throws InvalidDocumentException if the document has an error
     * @throws FileAlreadyExistsException if the name is taken: nothing is ever overwritten
     */
    public Path writeTo(Path folder, T document) throws IOException {
        Rendered rendered = render(document).orElseThrow();
        Path target = folder.resolve(rendered.fileName());
        try (AtomicFile file = AtomicFile.beside(target)) {
            file.stream().write(rendered.bytes());
            file.commitAsNew();
        }
        return target;
    }

    /** Tells whether another object is this format, whatever clock and locale each has. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Format<?> format && type == format.type && id().equals(format.id());
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }

    @Override
    public String toString() {
        return id();
    }

    CompiledFormat compiled() {
        return compiled;
    }

    Format<T> with(Settings other) {
        return new Format<>(compiled, type, other);
    }

    private Pipeline pipeline(Purpose purpose) {
        return new Pipeline(List.of(compiled), null, settings, purpose);
    }

    private Validation rows(Input input, RowStream rows) throws IOException {
        try (var records = new Records(rows)) {
            return stream(input, records);
        }
    }

    /** Checks the values and writes them to memory, and then checks the bytes again. */
    private Result<Rendered> render(Consumer<Intake> values) {
        Pipeline pipeline = pipeline(Purpose.WRITING);
        var bytes = new ByteArrayOutputStream();
        var single = new SingleValues();
        try {
            Validation ofValues = pipeline.run(values, new XmlWriter(descriptor(), bytes));
            Set<Finding> findings = new LinkedHashSet<>(ofValues.findings());
            if (ofValues.isValid()) {
                Validation ofBytes = pipeline.run(Input.of(bytes.toByteArray()), single);
                // The lines of a file that does not exist yet would help no one, and without them repeats fall away.
                ofBytes.findings().forEach(finding -> findings.add(finding.at(0, 0)));
            }
            return Result.of(List.copyOf(findings), () -> {
                String name =
                        descriptor().fileName().fill(field -> single.byPath().getOrDefault(field, ""));
                return new Rendered(name, bytes.toByteArray(), single.byPath());
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

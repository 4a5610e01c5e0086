package kz.esep.reconcile;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Finding;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.Row;
import kz.esep.core.Validation;
import kz.esep.core.model.Descriptor;
import kz.esep.core.support.FindingIds;
import kz.esep.core.support.Spool;
import org.jspecify.annotations.Nullable;

/** One input of a reconciliation. It is copied aside, since it is read twice and may be a stream. */
final class ReconcileInput implements Closeable {
    private final Spool content = new Spool();
    private final Locale locale;
    private String id = "";

    /** Null until the input has been read through, or has proved unrecognisable. */
    private @Nullable List<Finding> findings;

    private ReconcileInput(Locale locale) {
        this.locale = locale;
    }

    static ReconcileInput of(Input input, Locale locale) throws IOException {
        var operand = new ReconcileInput(locale);
        try (InputStream in = input.open()) {
            in.transferTo(operand.content);
            Result<Descriptor> format = Formats.installed().withLocale(locale).recognise(operand.input());
            operand.id = format.value().map(Descriptor::id).orElse("");
            operand.findings = format.isValid() ? null : format.findings();
            return operand;
        } catch (IOException e) {
            operand.close();
            throw e;
        }
    }

    boolean isRecognised() {
        return !id.isEmpty();
    }

    String id() {
        return id;
    }

    boolean is(Format<?> format) {
        return format.id().equals(id);
    }

    List<Finding> findings() {
        return requireNonNullElse(findings, List.of());
    }

    <T> Optional<T> read(Format<T> format) throws IOException {
        Result<T> result = format.withLocale(locale).read(input());
        findings = result.findings();
        return result.value();
    }

    <T> Optional<Map<String, String>> fields(Format<T> format) throws IOException {
        return read(format).map(format::fields);
    }

    /** Refuses to go on if a block was skipped, since what it holds is then missing from every sum. */
    void checkNothingSkipped() {
        skipped().ifPresent(block -> {
            throw ReconcileMessages.cannotTell("block", id, String.valueOf(block.field()), block.line());
        });
    }

    Optional<Finding> skipped() {
        return findings().stream()
                .filter(finding -> finding.rule().equals(FindingIds.UNKNOWN_BLOCK))
                .findFirst();
    }

    /** Gets this input's findings although the other's errors have ended the comparison, so that one run shows all. */
    void checkIfUnread() throws IOException {
        if (findings == null) {
            findings = Formats.installed().withLocale(locale).stream(input(), new DocumentHandler() {})
                    .findings();
        }
    }

    /** Passes the input to a handler, and tells whether it is valid. */
    boolean stream(Format<?> format, Set<Class<?>> blocks, Consumer<Row> action) throws IOException {
        Validation validation = format.withLocale(locale).rows(input(), blocks, action);
        findings = validation.findings();
        return validation.isValid();
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private Input input() throws IOException {
        return Input.of(content.replay());
    }
}

package kz.esep.core.internal.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Finding;
import kz.esep.core.Validation;
import kz.esep.core.internal.CompiledFormat;
import kz.esep.core.internal.Events;
import kz.esep.core.internal.Findings;
import kz.esep.core.internal.Notice;
import kz.esep.core.internal.Pipeline;
import kz.esep.core.internal.Purpose;
import kz.esep.core.internal.ReadNode;
import kz.esep.core.internal.Settings;
import kz.esep.core.internal.read.Prolog;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.spi.Refusal;
import org.jspecify.annotations.Nullable;

/** Checks each node, and passes it to the handler for as long as the document has no error. */
public final class Checker implements Events {
    private final Settings settings;
    private final Purpose purpose;
    private final @Nullable String fileName;
    private final DocumentHandler handler;
    private final Findings findings;
    private @Nullable Descriptor recognised;
    private @Nullable Charset actualEncoding;
    private @Nullable Stages stages;

    private record Stages(
            SchemaStage schema, RuleStage rules, @Nullable SendingStage sending) {}

    public Checker(Settings settings, Purpose purpose, @Nullable String fileName, DocumentHandler handler) {
        this.settings = settings;
        this.purpose = purpose;
        this.fileName = fileName;
        this.handler = handler;
        this.findings = new Findings(settings.language());
    }

    @Override
    public void begin(CompiledFormat compiled, @Nullable Prolog prolog) {
        Descriptor format = compiled.descriptor();
        recognised = format;
        if (purpose == Purpose.RECOGNISING) {
            throw new Pipeline.Recognised(format);
        }
        boolean sent = purpose.checksSending() && format.direction() == Direction.OUTBOUND;
        stages = new Stages(
                new SchemaStage(compiled, purpose, findings),
                new RuleStage(format, settings.clock(), purpose, findings),
                sent && prolog != null ? new SendingStage(format, prolog, fileName, findings) : null);
        try {
            if (!findings.hasErrors()) {
                handler.begin(format);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void open(ReadNode node) {
        Stages all = requireNonNull(stages);
        all.schema().open(node);
        all.rules().check(node);
        if (all.sending() != null) {
            all.sending().check(node);
        }
        try {
            if (!findings.hasErrors()) {
                handler.open(node);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close(ReadNode node) {
        requireNonNull(stages).schema().close(node);
        try {
            if (!findings.hasErrors()) {
                handler.close(node);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void notice(Notice notice) {
        findings.add(notice);
    }

    @Override
    public void decodedAs(Charset charset) {
        actualEncoding = charset;
    }

    public Validation finish() throws IOException {
        SendingStage sending = requireNonNull(stages).sending();
        if (sending != null) {
            sending.checkHeader(actualEncoding);
        }
        if (!findings.hasErrors()) {
            handler.end();
        }
        return new Validation(Optional.ofNullable(recognised), findings.toList());
    }

    public Validation abort(Refusal refusal) {
        // Remarks on the inside of an unknown document would only bury the one that matters.
        List<Finding> all = recognised == null ? new ArrayList<>() : findings.toList();
        all.add(refusal.toFinding(settings.language()));
        return new Validation(Optional.ofNullable(recognised), all);
    }
}

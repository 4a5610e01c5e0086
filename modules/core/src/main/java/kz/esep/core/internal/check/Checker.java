package kz.esep.core.internal.check;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kz.esep.core.DocumentHandler;
import kz.esep.core.Finding;
import kz.esep.core.Validation;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Findings;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.plan.FormatPlan;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.plan.Settings;
import kz.esep.core.internal.tree.Events;
import kz.esep.core.internal.tree.Leaf;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.internal.tree.RecordStore;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Field;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.FileStart;
import org.jspecify.annotations.Nullable;

/** Checks each node, and passes it to the handler for as long as the document has no error. */
public final class Checker implements Events, Closeable {

    /** The stages, which need the format. Rules that wait for the document's end need it stored. */
    private record Stages(
            Descriptor format,
            SchemaStage schema,
            KeyStage keys,
            RuleStage rules,
            @Nullable DocumentDay day,
            @Nullable DatedStage dated,
            @Nullable SendingStage sending,
            @Nullable RecordStore store) {}

    private interface Call {
        void run() throws IOException;
    }

    private final Function<FormatPlan, CompiledSchema> schemas;
    private final Settings settings;
    private final Purpose purpose;
    private final @Nullable String fileName;
    private final DocumentHandler handler;
    private final Findings findings;
    private @Nullable Charset actualEncoding;
    private @Nullable Stages stages;

    public Checker(
            Function<FormatPlan, CompiledSchema> schemas,
            Settings settings,
            Purpose purpose,
            @Nullable String fileName,
            DocumentHandler handler) {
        this.schemas = schemas;
        this.settings = settings;
        this.purpose = purpose;
        this.fileName = fileName;
        this.handler = handler;
        this.findings = new Findings(settings.language());
    }

    @Override
    public void begin(FormatPlan plan, @Nullable FileStart fileStart) {
        Descriptor format = plan.descriptor();
        boolean sent = purpose.checksSending() && format.direction() == Direction.OUTBOUND;
        DocumentDay day = plan.changesByDate() ? new DocumentDay(requireNonNull(format.date()), findings) : null;
        stages = new Stages(
                format,
                new SchemaStage(schemas.apply(plan), format, purpose, findings),
                new KeyStage(findings),
                new RuleStage(format, settings.clock(), purpose, day, findings),
                day,
                day == null ? null : new DatedStage(day, format, purpose),
                sent && fileStart != null ? new SendingStage(format, fileStart, fileName, findings) : null,
                plan.hasWaitingChecks() ? new RecordStore() : null);
        tell(() -> handler.begin(format));
    }

    @Override
    public void open(ReadNode node) {
        Stages all = requireNonNull(stages);
        node.joinParent();
        all.schema().open(node);
        if (all.dated() != null && !node.place().isHidden()) {
            all.dated().open(node);
        }
        all.rules().open(node);
        if (!node.place().isHidden()) {
            tell(() -> handler.open(node));
        }
    }

    @Override
    public void late(ReadNode node, Leaf leaf, String text, boolean flagged) {
        if (node.text(leaf.field()) != null) {
            Field field = node.place().field(leaf.field());
            findings.add(node.notice(Severity.ERROR, CoreMessages.get("field-twice", field.label()), field.name())
                    .at(leaf.line(), leaf.column()));
            return;
        }
        node.set(leaf.field(), text);
        node.addLeaf(leaf);
        if (flagged) {
            node.flag(leaf.field());
        }
        requireNonNull(stages).schema().validateLeaf(node, leaf);
        tell(() -> handler.lateField(node, leaf.field()));
    }

    @Override
    public void close(ReadNode node) {
        Stages all = requireNonNull(stages);
        all.schema().close(node);
        if (node.place().isHidden()) {
            return;
        }
        if (all.dated() != null) {
            all.dated().close(node);
        }
        all.keys().close(node);
        all.rules().close(node);
        if (all.sending() != null) {
            all.sending().check(node);
        }
        try {
            if (all.store() != null) {
                all.store().add(node);
                if (node.parent() == null) {
                    all.store().replay(all.rules()::checkWaiting);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        tell(() -> handler.close(node));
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
        Stages all = requireNonNull(stages);
        if (all.day() != null) {
            all.day().finish();
        }
        if (all.sending() != null) {
            all.sending().checkHeader(actualEncoding);
            all.sending().checkZoneData();
        }
        if (!findings.hasErrors()) {
            handler.end();
        }
        return new Validation(Optional.of(all.format()), findings.toList());
    }

    public Validation abort(Refusal refusal) {
        // Remarks on the inside of an unknown document would only bury the one that matters.
        List<Finding> all = stages == null ? new ArrayList<>() : findings.toList();
        all.add(refusal.toFinding(settings.language()));
        return new Validation(Optional.ofNullable(stages).map(Stages::format), all);
    }

    @Override
    public void close() throws IOException {
        if (stages != null && stages.store() != null) {
            stages.store().close();
        }
    }

    private void tell(Call call) {
        try {
            if (!findings.hasErrors()) {
                call.run();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

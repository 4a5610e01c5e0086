package kz.esep.core.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import kz.esep.core.internal.BlockPlan;
import kz.esep.core.internal.CompiledFormat;
import kz.esep.core.internal.Findings;
import kz.esep.core.internal.Notice;
import kz.esep.core.internal.Purpose;
import kz.esep.core.internal.ReadNode;
import kz.esep.core.internal.Say;
import kz.esep.core.internal.value.Expectations;
import kz.esep.core.internal.value.Temporals;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Severity;
import org.jspecify.annotations.Nullable;

/** Has Xerces validate the nodes, and turns each of its complaints into one finding in plain words. */
final class SchemaStage implements Xerces.Listener {
    private final CompiledSchema schema;
    private final Xerces xerces;
    private final @Nullable String envelope;
    private final boolean tolerant;
    private final Findings findings;
    private final List<Content> contents = new ArrayList<>();
    private int depth;
    private @Nullable ReadNode current;
    private int currentLeaf;

    SchemaStage(CompiledFormat format, Purpose purpose, Findings findings) {
        this.schema = format.schema();
        this.xerces = schema.borrow();
        this.envelope = format.descriptor().envelope();
        this.tolerant = format.descriptor().direction() == Direction.INBOUND && purpose != Purpose.WRITING;
        this.findings = findings;
    }

    void open(ReadNode node) {
        if (depth == 0) {
            xerces.startDocument(this);
            if (envelope != null) {
                xerces.start(envelope);
            }
        } else {
            contents.get(depth - 1).add(node);
        }
        current = node;
        BlockPlan plan = node.plan();
        for (int i = 0; i < plan.fieldCount(); i++) {
            if (node.text(i) != null && plan.field(i).attribute()) {
                xerces.attribute(plan.field(i).name(), written(node, i));
            }
        }
        xerces.start(plan.block().name());
        if (depth == contents.size()) {
            contents.add(new Content());
        }
        contents.get(depth++).reset(plan);
        for (int i = 0; i < node.leaves().size(); i++) {
            validateLeaf(node, node.leaves().get(i).field());
        }
    }

    void close(ReadNode node) {
        xerces.end(node.block().name());
        contents.get(--depth).explain(node, findings);
        if (depth == 0) {
            if (envelope != null) {
                xerces.end(envelope);
            }
            xerces.endDocument();
            schema.giveBack(xerces);
        }
    }

    @Override
    public void attributeRefused(String name) {
        ReadNode node = requireNonNull(current);
        refuse(node, node.plan().indexOf(name));
    }

    @Override
    public void textRefused() {
        refuse(requireNonNull(current), currentLeaf);
    }

    @Override
    public void contentRefused() {
        contents.get(Math.max(0, depth - 1)).refuse();
    }

    private void validateLeaf(ReadNode node, int field) {
        if (node.text(field) != null) {
            currentLeaf = field;
            xerces.start(node.plan().field(field).name());
            xerces.text(written(node, field));
            xerces.end(node.plan().field(field).name());
        }
    }

    private static String written(ReadNode node, int field) {
        String text = requireNonNull(node.text(field));
        return node.isFlagged(field)
                ? text
                : Temporals.written(node.plan().field(field).type(), text);
    }

    private void refuse(ReadNode node, int field) {
        if (node.isFlagged(field)) {
            return;
        }
        String text = node.text(field);
        if (text == null) {
            findings.add(node.notice(Severity.ERROR, Say.that("missing-value"), field, null));
        } else {
            Expectations.Fault fault = Expectations.explain(node.plan().field(field), text);
            Severity severity = tolerant && fault.readable() ? Severity.WARNING : Severity.ERROR;
            Notice notice = node.notice(severity, fault.message(), field, written(node, field));
            findings.add(severity == Severity.WARNING ? notice.countedByValue() : notice);
        }
        node.flag(field);
    }
}

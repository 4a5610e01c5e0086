package kz.esep.core.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Findings;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.parse.XmlReader;
import kz.esep.core.internal.plan.Members;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.tree.Leaf;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Block;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Severity;
import kz.esep.core.support.Temporals;
import kz.esep.core.support.ValueErrorWording;
import org.jspecify.annotations.Nullable;

/** Has Xerces validate the nodes, and turns each of its complaints into one finding in plain words. */
final class SchemaStage implements Xerces.Listener {
    private final CompiledSchema schema;
    private final Xerces xerces;
    private final boolean tolerant;
    private final Findings findings;
    private final List<ContentFaults> contents = new ArrayList<>();
    private int depth;

    /** What Xerces is being shown: a node, one of its elements or its free XML, or else the node's end. */
    private @Nullable ReadNode current;

    private @Nullable Leaf currentLeaf;
    private @Nullable FreeXml freeXml;
    private boolean ending;

    SchemaStage(CompiledSchema schema, Descriptor format, Purpose purpose, Findings findings) {
        this.schema = schema;
        this.xerces = schema.borrow();
        this.tolerant = purpose.tolerates(format.direction());
        this.findings = findings;
    }

    void open(ReadNode node) {
        if (depth == 0) {
            xerces.startDocument(this);
        } else {
            contents.get(depth - 1).add(node);
        }
        show(node, null, false);
        if (isFreeXml(node)) {
            validateFreeXml(node);
            return;
        }
        Members members = node.place().members();
        for (int i = 0; i < members.fieldCount(); i++) {
            Field field = members.field(i);
            if (field.attribute() && node.text(i) != null) {
                xerces.attribute(
                        field.namespace(),
                        field.name().charAt(0) == '@' ? field.xmlName().intern() : field.name(),
                        written(node, i));
            }
        }
        xerces.start(node.block().namespace(), node.block().name());
        if (depth == contents.size()) {
            contents.add(new ContentFaults());
        }
        contents.get(depth++).reset(node.block());
        for (int i = 0; i < node.leaves().size(); i++) {
            validateLeaf(node, node.leaves().get(i));
        }
        // An element with text has no inner blocks, so it ends now, and its rules know whether the text is valid.
        if (members.text() != Members.NONE) {
            xerces.text(node.text(members.text()) == null ? "" : written(node, members.text()));
            end(node);
        }
    }

    void validateLeaf(ReadNode node, Leaf leaf) {
        Field field = node.place().field(leaf.field());
        show(node, leaf, false);
        xerces.start(field.namespace(), field.name());
        xerces.text(written(node, leaf.field()));
        xerces.end(field.namespace(), field.name());
    }

    void close(ReadNode node) {
        if (node.place().members().text() == Members.NONE) {
            end(node);
        }
    }

    @Override
    public void valueRefused(@Nullable String attribute) {
        ReadNode node = requireNonNull(current);
        Members members = node.place().members();
        if (freeXml != null) {
            refuseFreeXml(node);
        } else if (attribute != null) {
            refuse(node, members.attributeIndex(attribute));
        } else {
            refuse(node, currentLeaf != null ? currentLeaf.field() : members.text());
        }
    }

    @Override
    public void contentRefused(List<String> expected) {
        ReadNode node = requireNonNull(current);
        ContentFaults content = contents.get(Math.max(0, depth - 1));
        if (freeXml != null && freeXml.isInside()) {
            refuseFreeXml(node);
        } else if (currentLeaf != null) {
            content.refuse(
                    node.place().field(currentLeaf.field()).name(), currentLeaf.line(), currentLeaf.column(), expected);
        } else {
            content.refuse(ending ? null : node.block().name(), node.line(), node.column(), expected);
        }
    }

    private void show(ReadNode node, @Nullable Leaf leaf, boolean atItsEnd) {
        current = node;
        currentLeaf = leaf;
        ending = atItsEnd;
    }

    private void end(ReadNode node) {
        show(node, null, true);
        xerces.end(node.block().namespace(), node.block().name());
        contents.get(--depth).explain(node, findings);
        if (depth == 0) {
            xerces.endDocument();
            schema.giveBack(xerces);
        }
    }

    private static boolean isFreeXml(ReadNode node) {
        return node.block().name().charAt(0) == '#';
    }

    private void validateFreeXml(ReadNode node) {
        String xml = node.value(0);
        if (xml == null) {
            refuse(node, 0);
        } else if (!node.isFlagged(0)) {
            freeXml = new FreeXml(xerces);
            XmlReader.read(xml, freeXml);
            freeXml = null;
        }
    }

    private void refuseFreeXml(ReadNode node) {
        if (!node.isFlagged(0)) {
            node.flag(0);
            findings.add(node.notice(Severity.ERROR, CoreMessages.get("bad-content.free"), Block.ANY));
        }
    }

    private static String written(ReadNode node, int field) {
        String text = requireNonNull(node.text(field));
        return node.isFlagged(field)
                ? text
                : Temporals.written(node.place().field(field).type(), text);
    }

    private void refuse(ReadNode node, int field) {
        if (node.isFlagged(field)) {
            return;
        }
        String text = node.text(field);
        if (text == null) {
            findings.add(node.notice(Severity.ERROR, CoreMessages.get("missing-value"), field, null));
        } else {
            ValueErrorWording.Fault fault =
                    ValueErrorWording.explain(node.place().field(field), text);
            Severity severity = tolerant && fault.readable() ? Severity.WARNING : Severity.ERROR;
            Notice notice = node.notice(severity, fault.message(), field, written(node, field));
            findings.add(severity == Severity.WARNING ? notice.countedByValue() : notice);
        }
        node.flag(field);
    }
}

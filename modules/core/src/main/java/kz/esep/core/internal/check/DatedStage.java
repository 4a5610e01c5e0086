package kz.esep.core.internal.check;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Block;
import kz.esep.core.model.Code;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Field;
import kz.esep.core.model.Severity;
import kz.esep.core.model.Validity;

/** Holds a document to the fields, blocks and codes of its own day. The XSD admits those of all days. */
final class DatedStage {
    private final DocumentDay day;
    private final Severity ofAnotherDay;

    /** The kinds of inner block that each open block has held, by position. */
    private final Deque<BitSet> held = new ArrayDeque<>();

    DatedStage(DocumentDay day, Descriptor format, Purpose purpose) {
        this.day = day;
        this.ofAnotherDay = format.direction() == Direction.INBOUND && purpose != Purpose.WRITING
                ? Severity.WARNING
                : Severity.ERROR;
    }

    void open(ReadNode node) {
        day.seek(node);
        if (!held.isEmpty()) {
            held.element().set(node.place().position());
        }
        held.push(new BitSet());
        Block block = node.block();
        if (block.validity().isLimited()) {
            day.reportOutside(
                    block.validity(),
                    date -> node.notice(
                                    ofAnotherDay,
                                    CoreMessages.get("other-day.block", block.name(), block.validity(), date),
                                    block.name())
                            .countedByField());
        }
    }

    void close(ReadNode node) {
        day.seek(node);
        for (int i = 0; i < node.block().fields().size(); i++) {
            checkField(node, i);
        }
        BitSet inside = held.pop();
        for (int i = 0; i < node.block().children().size(); i++) {
            Block child = node.block().children().get(i);
            if (child.validity().required() && !inside.get(i)) {
                day.reportWithin(
                        child.validity(),
                        date -> node.notice(
                                Severity.ERROR,
                                CoreMessages.get("block-count.dated", child.name(), child.validity(), date),
                                child.name()));
            }
        }
    }

    private void checkField(ReadNode node, int index) {
        Field field = node.place().field(index);
        String text = node.text(index);
        Validity days = field.validity();
        if (text == null) {
            if (days.required()) {
                day.reportWithin(
                        days,
                        date -> node.notice(
                                Severity.ERROR, CoreMessages.get("missing-value.dated", days, date), index, null));
            }
        } else if (!node.isFlagged(index)) {
            if (days.isLimited()) {
                day.reportOutside(
                        days,
                        date -> node.notice(ofAnotherDay, CoreMessages.get("other-day.field", days, date), index, text)
                                .countedByField());
            }
            field.type()
                    .code(text)
                    .map(Code::validity)
                    .filter(Validity::isLimited)
                    .ifPresent(ofCode -> day.reportOutside(
                            ofCode,
                            date -> node.notice(
                                            ofAnotherDay, CoreMessages.get("other-day.code", ofCode, date), index, text)
                                    .countedByValue()));
        }
    }
}

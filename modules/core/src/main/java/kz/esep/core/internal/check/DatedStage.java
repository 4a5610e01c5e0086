package kz.esep.core.internal.check;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.internal.tree.ReadNode;
import kz.esep.core.model.Block;
import kz.esep.core.model.Code;
import kz.esep.core.model.Descriptor;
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
        this.ofAnotherDay = purpose.tolerates(format.direction()) ? Severity.WARNING : Severity.ERROR;
    }

    void open(ReadNode node) {
        day.seek(node);
        if (!held.isEmpty()) {
            held.element().set(node.place().position());
        }
        held.push(new BitSet());
        Block block = node.block();
        Validity days = block.validity();
        if (days.isLimited()) {
            day.reportOutside(
                    days,
                    date -> ofBlock(node, ofAnotherDay, "other-day.block", block, date)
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
                        child.validity(), date -> ofBlock(node, Severity.ERROR, "block-count.dated", child, date));
            }
        }
    }

    private void checkField(ReadNode node, int index) {
        Field field = node.place().field(index);
        String text = node.text(index);
        Validity days = field.validity();
        if (text == null && days.required()) {
            day.reportWithin(
                    days,
                    date -> node.notice(
                            Severity.ERROR, CoreMessages.get("missing-value.dated", days, date), index, null));
        }
        if (text == null || node.isFlagged(index)) {
            return;
        }
        if (days.isLimited()) {
            day.reportOutside(
                    days,
                    date -> node.notice(ofAnotherDay, CoreMessages.get("other-day.field", days, date), index, text)
                            .countedByField());
        }
        Validity ofCode = field.type().code(text).map(Code::validity).orElse(Validity.ALWAYS);
        if (ofCode.isLimited()) {
            day.reportOutside(
                    ofCode,
                    date -> node.notice(ofAnotherDay, CoreMessages.get("other-day.code", ofCode, date), index, text)
                            .countedByValue());
        }
    }

    private static Notice ofBlock(ReadNode node, Severity severity, String key, Block block, LocalDate date) {
        return node.notice(severity, CoreMessages.get(key, block.name(), block.validity(), date), block.name());
    }
}

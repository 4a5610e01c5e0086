package kz.esep.core.internal.value;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import kz.esep.core.internal.Events;
import kz.esep.core.internal.Notice;
import kz.esep.core.internal.Purpose;
import kz.esep.core.internal.ReadNode;
import kz.esep.core.internal.Say;
import kz.esep.core.model.Code;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Severity;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.Message;

/** Stores each value in its canonical text, so that the XSDs can stay strict, and reports how the file departed. */
public final class Normaliser {
    private final boolean report;
    private final boolean fromXml;
    private final boolean sentAsItStands;
    private final Events events;

    public Normaliser(Direction direction, Purpose purpose, boolean fromXml, Events events) {
        this.report = direction == Direction.INBOUND;
        this.fromXml = fromXml;
        this.sentAsItStands = !report && fromXml && purpose.checksSending();
        this.events = events;
    }

    public void set(ReadNode node, int index, String raw) {
        Field field = node.plan().field(index);
        String text = Texts.trim(raw);
        if (!report && !text.isEmpty() && text.length() != raw.length() && (sentAsItStands || !fromXml)) {
            events.notice(node.notice(Severity.WARNING, Say.that("spelling.spaces"), index, raw));
        }
        if (text.isEmpty()) {
            // An empty tag in an order file is sent as it stands, so there the schema must judge it.
            if (field.required() || field.type().allowsEmpty() || (fromXml && !report)) {
                node.set(index, text);
            }
        } else if (isCanonical(field, text)) {
            node.set(index, text);
        } else {
            store(node, index, text, read(field, text));
        }
    }

    private boolean isCanonical(Field field, String text) {
        ValueType type = field.type();
        if (type.kind().isNumber()) {
            return Numbers.isCanonical(field, text);
        }
        if (type.kind().isTemporal()) {
            return type.written() == null && Temporals.isCanonical(type.kind(), text);
        }
        return false;
    }

    private Reading read(Field field, String text) {
        if (field.type().kind().isTemporal()) {
            return Temporals.read(field.type(), text, fromXml);
        }
        if (field.type().kind() == Kind.TEXT) {
            return readText(field, text);
        }
        return readNumber(field, text);
    }

    private Reading readNumber(Field field, String text) {
        Reading number = Numbers.read(field, text, report);
        String canonical = number.text();
        if (!sentAsItStands || canonical == null) {
            return number;
        }
        if (field.is(Trait.IDENTIFIER)) {
            // Its digits may stand in the file's name, so its leading zeros count.
            return Reading.of(text);
        }
        boolean fits = new BigDecimal(canonical).scale() <= field.type().scale();
        return fits && !canonical.equals(text) ? Reading.departing(canonical, "spelling.value", canonical) : number;
    }

    private Reading readText(Field field, String text) {
        List<Code> codes = field.type().codes();
        for (int i = 0; i < codes.size(); i++) {
            if (codes.get(i).value().equals(text) || codes.get(i).aliases().contains(text)) {
                return Reading.of(codes.get(i).value());
            }
        }
        OptionalInt forbidden = fromXml ? OptionalInt.empty() : Texts.forbiddenCharacter(text);
        if (forbidden.isPresent()) {
            return Reading.unreadable("bad-value.character", Texts.codePoint(forbidden.getAsInt()));
        }
        Message damage = Texts.damage(text);
        if (damage != null) {
            return new Reading(report ? text : null, damage);
        }
        if (Texts.mayHaveLostALetter(text)) {
            return Reading.departing(text, "garbled-text.lost");
        }
        String recased = report ? inItsOwnCase(field, text) : text;
        return recased.equals(text) ? Reading.of(text) : Reading.departing(recased, "spelling.value", recased);
    }

    private static String inItsOwnCase(Field field, String text) {
        for (Code code : field.type().codes()) {
            if (code.value().equalsIgnoreCase(text) || code.aliases().stream().anyMatch(text::equalsIgnoreCase)) {
                return code.value();
            }
        }
        return field.is(Trait.UPPER_CASE) ? text.toUpperCase(Locale.ROOT) : text;
    }

    private void store(ReadNode node, int index, String found, Reading reading) {
        node.set(index, requireNonNullElse(reading.text(), found));
        Message remark = reading.remark();
        if (remark != null && reading.text() == null) {
            node.flag(index);
            events.notice(node.notice(Severity.ERROR, remark, index, found));
        } else if (remark != null) {
            Notice notice = node.notice(Severity.WARNING, remark, index, found);
            events.notice(report ? notice.countedByField() : notice);
        }
    }
}

package kz.esep.core.internal.assemble;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.internal.finding.Notice;
import kz.esep.core.internal.parse.XmlFragment;
import kz.esep.core.internal.plan.Purpose;
import kz.esep.core.model.Block;
import kz.esep.core.model.Code;
import kz.esep.core.model.Direction;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Severity;
import kz.esep.core.model.Trait;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.Message;
import kz.esep.core.spi.Refusal;
import kz.esep.core.support.NormalisedValue;
import kz.esep.core.support.Numbers;
import kz.esep.core.support.PublishedValues;
import kz.esep.core.support.Temporals;
import kz.esep.core.support.Texts;
import org.jspecify.annotations.Nullable;

/** Finds each value's canonical text, so that the XSDs can stay strict, and says how the file departed. */
final class Normaliser {

    /**
     * What became of a value.
     *
     * @param text what to store, or null if the field counts as absent
     * @param unreadable whether it has an error already, and is stored as found
     */
    record Outcome(@Nullable String text, boolean unreadable, List<Notice> notices) {}

    private final boolean report;
    private final boolean fromXml;
    private final boolean writing;
    private final boolean sentAsItStands;

    Normaliser(Direction direction, Purpose purpose, boolean fromXml) {
        this.report = direction == Direction.INBOUND;
        this.fromXml = fromXml;
        this.writing = purpose == Purpose.WRITING;
        this.sentAsItStands = !report && fromXml && purpose.checksSending();
    }

    /** Tells quickly, for the common spellings, that a text needs no reading. */
    boolean isCanonical(Field field, String text) {
        ValueType type = field.type();
        if (text.isEmpty()) {
            return false;
        } else if (type.verbatim()) {
            return fromXml && PublishedValues.needsNoReading(field, text);
        } else if (type.kind().isNumber()) {
            return Numbers.isCanonical(field, text);
        } else if (type.kind().isTemporal()) {
            return type.written() == null && Temporals.isCanonical(type.kind(), text);
        }
        return type.kind() == Kind.TEXT
                && Texts.isPlainWord(text)
                && (type.codes().isEmpty() || Texts.isCode(type, text));
    }

    Outcome read(Field field, String raw, String path) {
        List<Notice> notices = new ArrayList<>();
        String text = field.type().verbatim() ? PublishedValues.trim(field.type(), raw) : Texts.trim(raw);
        if (!report && !text.isEmpty() && text.length() != raw.length() && (sentAsItStands || !fromXml)) {
            notices.add(notice(Severity.WARNING, CoreMessages.get("spelling.spaces"), path, field, raw));
        }
        if (text.isEmpty()) {
            boolean allowed = field.type().allowsEmpty() || (field.implied() != null && !field.attribute());
            // An empty tag in an order file is sent as it stands, so there the schema must judge it.
            boolean kept = allowed || field.required() || (fromXml && !report);
            if (!kept && fromXml && field.type().verbatim()) {
                notices.add(notice(Severity.WARNING, CoreMessages.get("spelling.empty"), path, field, null)
                        .countedByField());
            }
            return new Outcome(kept ? text : null, false, notices);
        }
        NormalisedValue reading = isCanonical(field, text) ? NormalisedValue.of(text) : read(field, text);
        Message remark = reading.remark();
        if (remark != null) {
            Notice notice =
                    notice(reading.text() == null ? Severity.ERROR : Severity.WARNING, remark, path, field, text);
            notices.add(report && reading.text() != null ? notice.countedByField() : notice);
        }
        return new Outcome(requireNonNullElse(reading.text(), text), reading.text() == null, notices);
    }

    private NormalisedValue read(Field field, String text) {
        ValueType type = field.type();
        OptionalInt forbidden = fromXml ? OptionalInt.empty() : Texts.forbiddenCharacter(text);
        if (forbidden.isPresent()) {
            return NormalisedValue.unreadable("bad-value.character", Texts.codePoint(forbidden.getAsInt()));
        } else if (type.builtIn().equals(Block.ANY)) {
            return fromXml ? NormalisedValue.of(text) : readXml(text);

        } else if (type.kind() == Kind.TEXT) {
            return readText(field, text);
        } else if (type.verbatim()) {
            return PublishedValues.read(field, text, report && !writing);
        }
        return type.kind().isTemporal() ? Temporals.read(type, text, fromXml) : readNumber(field, text);
    }

    private static NormalisedValue readXml(String text) {
        try {
            return NormalisedValue.of(XmlFragment.canonical(text));
        } catch (Refusal broken) {
            return NormalisedValue.unreadable("bad-value.xml");
        }
    }

    private NormalisedValue readNumber(Field field, String text) {
        NormalisedValue number = Numbers.read(field, text, report);
        String canonical = number.text();
        if (!sentAsItStands || canonical == null) {
            return number;
        }
        if (field.is(Trait.IDENTIFIER)) {
            // Its digits may stand in the file's name, so its leading zeros count.
            return NormalisedValue.of(text);
        }
        boolean fits = new BigDecimal(canonical).scale() <= field.type().scale();
        return fits && !canonical.equals(text)
                ? NormalisedValue.departing(canonical, "spelling.value", canonical)
                : number;
    }

    private NormalisedValue readText(Field field, String text) {
        for (Code code : field.type().codes()) {
            if (code.value().equals(text) || code.aliases().contains(text)) {
                return NormalisedValue.of(code.value());
            }
        }
        // The signs of damage are those of Russian and Kazakh, which a published schema need not hold.
        if (!field.type().verbatim()) {
            Message damage = Texts.damage(text);
            if (damage != null) {
                return new NormalisedValue(report ? text : null, damage);
            }
            if (Texts.mayHaveLostALetter(text)) {
                return NormalisedValue.departing(text, "garbled-text.lost");
            }
        }
        String recased = report ? inItsOwnCase(field, text) : text;
        return recased.equals(text)
                ? NormalisedValue.of(text)
                : NormalisedValue.departing(recased, "spelling.value", recased);
    }

    private static String inItsOwnCase(Field field, String text) {
        for (Code code : field.type().codes()) {
            if (code.value().equalsIgnoreCase(text.strip())
                    || code.aliases().stream().anyMatch(text::equalsIgnoreCase)) {
                return code.value();
            }
        }
        return field.is(Trait.UPPER_CASE) ? text.toUpperCase(Locale.ROOT) : text;
    }

    private static Notice notice(Severity severity, Message message, String path, Field field, @Nullable String value) {
        return Notice.ofField(message.rule(), severity, message, path, field, value);
    }
}

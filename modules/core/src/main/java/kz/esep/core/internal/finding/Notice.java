package kz.esep.core.internal.finding;

import kz.esep.core.model.Field;
import kz.esep.core.model.Phrase;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/**
 * A finding whose words are not yet composed, since most of a million would be dropped.
 *
 * @param counted whether repeats are counted on the first one instead of being listed
 */
public record Notice(
        String rule,
        Severity severity,
        int line,
        int column,
        String path,
        @Nullable String field,
        @Nullable String value,
        Phrase message,
        boolean counted) {

    /** Returns a notice about the file as a whole. */
    public static Notice ofFile(Severity severity, Message message) {
        return new Notice(message.rule(), severity, 1, 1, "", null, null, message, false);
    }

    /** Returns a notice about a field, whose message is led by the field's title. It has no position yet. */
    public static Notice ofField(
            String rule, Severity severity, Phrase message, String path, Field field, @Nullable String value) {
        Phrase whole = value == null || value.isEmpty()
                ? CoreMessages.get("subject", field.label(), message)
                : CoreMessages.get("subject.value", field.label(), value, message);
        return new Notice(rule, severity, 0, 0, path, field.name(), value, whole, false);
    }

    public Notice at(int line, int column) {
        return new Notice(rule, severity, line, column, path, field, value, message, counted);
    }

    /** Returns this notice as one for all its repeats with the same value. */
    public Notice countedByValue() {
        return new Notice(rule, severity, line, column, path, field, value, message, true);
    }

    /** Returns this notice as one for all its repeats, whatever their values. */
    public Notice countedByField() {
        return new Notice(rule, severity, line, column, path, field, null, message, true);
    }
}

package kz.esep.core.internal.value;

import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/**
 * What became of a value whose spelling was not canonical.
 *
 * @param text the canonical text, or null if the value cannot be read
 * @param remark why it cannot be read, or how it departs from the specification
 */
public record Reading(@Nullable String text, @Nullable Message remark) {
    public static Reading of(String text) {
        return new Reading(text, null);
    }

    public static Reading departing(String text, String key, Object... arguments) {
        return new Reading(text, CoreMessages.get(key, arguments));
    }

    public static Reading unreadable(String key, Object... arguments) {
        return new Reading(null, CoreMessages.get(key, arguments));
    }
}

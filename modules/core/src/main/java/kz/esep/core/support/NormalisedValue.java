package kz.esep.core.support;

import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/**
 * What became of a value whose spelling was not canonical.
 *
 * @param text the canonical text, or null if the value cannot be read
 * @param remark why it cannot be read, or how it departs from the specification
 */
public record NormalisedValue(
        @Nullable String text, @Nullable Message remark) {
    public static NormalisedValue of(String text) {
        return new NormalisedValue(text, null);
    }

    public static NormalisedValue departing(String text, String key, Object... arguments) {
        return new NormalisedValue(text, CoreMessages.get(key, arguments));
    }

    public static NormalisedValue unreadable(String key, Object... arguments) {
        return new NormalisedValue(null, CoreMessages.get(key, arguments));
    }
}

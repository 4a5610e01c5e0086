package kz.esep.core;

import java.util.Optional;

/**
 * A document that was read without its format being named.
 *
 * @param format the format that it proved to have
 * @param document its objects
 * @param <T> the class of its body
 */
public record Recognised<T>(Format<T> format, T document) {
    /** Returns the document if it has this format. Several formats may share one class. */
    public <U> Optional<U> as(Format<U> wanted) {
        return format.equals(wanted) ? Optional.of(wanted.type().cast(document)) : Optional.empty();
    }
}

package kz.esep.core;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Findings, and a value if none of them is an error.
 *
 * @param <T> the value's type
 */
public final class Result<T> {
    private final @Nullable T value;
    private final List<Finding> findings;

    private Result(@Nullable T value, List<Finding> findings) {
        this.value = value;
        this.findings = List.copyOf(findings);
    }

    /** Returns a result with these findings. The value is asked for only if none of them is an error. */
    public static <T> Result<T> of(List<Finding> findings, Supplier<? extends T> value) {
        return new Result<>(findings.stream().anyMatch(Finding::isError) ? null : value.get(), findings);
    }

    /** Returns a result without a value. At least one of the findings must be an error. */
    public static <T> Result<T> failure(List<Finding> findings) {
        return of(findings, () -> {
            throw new IllegalArgumentException("A failure needs an error: " + findings);
        });
    }

    /** Returns the errors and warnings in the order of the file. */
    @JsonProperty
    public List<Finding> findings() {
        return findings;
    }

    /** Tells whether there is no error, and so a value. */
    public boolean isValid() {
        return value != null;
    }

    /** Returns the value, or nothing if there is an error. */
    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** Returns the value, or throws {@link InvalidDocumentException} if there is an error. */
    public T orElseThrow() {
        if (value == null) {
            throw new InvalidDocumentException(findings);
        }
        return value;
    }

    @Override
    public String toString() {
        return (isValid() ? "valid " : "invalid ") + findings;
    }
}

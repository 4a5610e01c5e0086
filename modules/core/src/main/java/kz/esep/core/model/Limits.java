package kz.esep.core.model;

import org.jspecify.annotations.Nullable;

/** The facets that bound a value. A null component means no such bound. */
public record Limits(
        int minLength,
        @Nullable Integer maxLength,
        @Nullable Integer totalDigits,
        @Nullable Integer fractionDigits,
        @Nullable Bound minimum,
        @Nullable Bound maximum) {}

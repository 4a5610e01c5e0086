package kz.esep.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a field adds up. {@link FieldNames} says what the names mean.
 *
 * @param per the fields whose values must be equal for two values to be added
 * @param needs a field without which a value is left out, because its unit is unknown
 */
public record Total(List<String> per, @Nullable String needs) {}

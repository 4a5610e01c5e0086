package kz.esep.core.spi.binding;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import kz.esep.core.support.Temporals;
import org.jspecify.annotations.Nullable;

/**
 * Binds a date or time that a file spells in a pattern of its own. It also reads ISO 8601, which the pipeline passes.
 *
 * @param <T> the Java type
 */
public abstract class WrittenTime<T extends TemporalAccessor> extends XmlAdapter<String, T> {
    private final String pattern;
    private final Class<T> type;

    /** Creates the adapter of one field. */
    protected WrittenTime(String pattern, Class<T> type) {
        this.pattern = pattern;
        this.type = type;
    }

    @Override
    public @Nullable T unmarshal(String text) {
        try {
            TemporalAccessor spelt = Temporals.formatter(pattern).parse(text.strip());
            return type.cast(
                    type == LocalDate.class
                            ? LocalDate.from(spelt)
                            : type == LocalTime.class ? LocalTime.from(spelt) : LocalDateTime.from(spelt));
        } catch (DateTimeException inAnotherSpelling) {
            return Values.parse(text, type);
        }
    }

    @Override
    public @Nullable String marshal(@Nullable T value) {
        return value == null ? null : Temporals.written(pattern, (Temporal) value);
    }
}

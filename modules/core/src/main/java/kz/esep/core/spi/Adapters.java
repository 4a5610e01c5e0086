package kz.esep.core.spi;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.function.Function;
import kz.esep.core.model.Kind;
import kz.esep.core.support.Numbers;
import org.jspecify.annotations.Nullable;

/** JAXB adapters between canonical texts and Java values. An empty text is null. */
public final class Adapters {
    private Adapters() {}

    /** Returns null for an empty text, since an optional field that is empty counts as absent. */
    public static @Nullable String absentIfEmpty(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }

    /** Returns the value of a date with an optional time. A bare date is the start of its day. */
    public static @Nullable LocalDateTime dateTime(@Nullable String text) {
        return text == null || text.isEmpty() ? null : (LocalDateTime) Kind.DATE_TIME.parse(text);
    }

    /** Returns the canonical text of a date and time. */
    public static @Nullable String text(@Nullable LocalDateTime value) {
        return value == null ? null : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(value);
    }

    /**
     * An adapter made of two functions.
     *
     * @param <T> the Java type
     */
    public abstract static class Canonical<T> extends XmlAdapter<String, T> {
        private final Function<String, T> parse;
        private final Function<T, String> print;

        private Canonical(Function<String, T> parse, Function<T, String> print) {
            this.parse = parse;
            this.print = print;
        }

        @Override
        public @Nullable T unmarshal(String text) {
            return text.isBlank() ? null : parse.apply(text.strip());
        }

        @Override
        public @Nullable String marshal(@Nullable T value) {
            return value == null ? null : print.apply(value);
        }
    }

    /** Exact numbers, never with an exponent. */
    public static final class OfDecimal extends Canonical<BigDecimal> {
        /** Called by JAXB. */
        public OfDecimal() {
            super(BigDecimal::new, Numbers::plain);
        }
    }

    /** Whole numbers of up to 9 digits. */
    public static final class OfInteger extends Canonical<Integer> {
        /** Called by JAXB. */
        public OfInteger() {
            super(Integer::valueOf, String::valueOf);
        }
    }

    /** Whole numbers of up to 18 digits. */
    public static final class OfLong extends Canonical<Long> {
        /** Called by JAXB. */
        public OfLong() {
            super(Long::valueOf, String::valueOf);
        }
    }

    /** Calendar days. */
    public static final class OfDate extends Canonical<LocalDate> {
        /** Called by JAXB. */
        public OfDate() {
            super(text -> (LocalDate) Kind.DATE.parse(text), LocalDate::toString);
        }
    }

    /** Times of day. */
    public static final class OfTime extends Canonical<LocalTime> {
        /** Called by JAXB. */
        public OfTime() {
            super(text -> (LocalTime) Kind.TIME.parse(text), DateTimeFormatter.ISO_LOCAL_TIME::format);
        }
    }

    /** Days with a time. */
    public static final class OfDateTime extends Canonical<LocalDateTime> {
        /** Called by JAXB. */
        public OfDateTime() {
            super(text -> (LocalDateTime) Kind.DATE_TIME.parse(text), DateTimeFormatter.ISO_LOCAL_DATE_TIME::format);
        }
    }
}

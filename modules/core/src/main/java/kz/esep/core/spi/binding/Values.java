package kz.esep.core.spi.binding;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import kz.esep.core.model.Kind;
import kz.esep.core.support.Numbers;
import kz.esep.core.support.Texts;
import org.jspecify.annotations.Nullable;

/** Converts for the fields that keep a value's text, because its Java type could not hold all that the file may say. */
public final class Values {
    private Values() {}

    /** Returns the value of a text, or null if that is absent or empty. */
    public static <T> @Nullable T parse(@Nullable String text, Class<T> type) {
        if (text == null || (type == String.class ? text.isEmpty() : text.isBlank())) {
            return null;
        }
        if (type == String.class) {
            return type.cast(text);
        } else if (type == Integer.class) {
            return type.cast(Integer.valueOf(text.strip()));
        } else if (type == Boolean.class) {
            return type.cast(Texts.isTrue(text.strip()));
        } else if (type == Long.class) {
            return type.cast(Long.valueOf(text.strip()));
        }
        return type.cast(kind(type).parse(text.strip()));
    }

    /** Returns the text of a value, or the given one for null. */
    public static @Nullable String text(@Nullable Object value, @Nullable String ifNull) {
        if (value instanceof BigDecimal number) {
            return Numbers.plain(number);
        } else if (value instanceof LocalTime time) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        } else if (value instanceof LocalDateTime moment) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
        } else if (value instanceof OffsetDateTime moment) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(moment);
        } else if (value instanceof OffsetTime time) {
            return DateTimeFormatter.ISO_OFFSET_TIME.format(time);
        }
        return value == null ? ifNull : value.toString();
    }

    /** Returns the text that stands for an attribute, which is XSD's default if it is absent. */
    public static String ifAbsent(@Nullable String text, String implied) {
        return text == null ? implied : text;
    }

    /** Returns the text that stands for an element, which is XSD's default if it is empty. */
    public static @Nullable String ifEmpty(@Nullable String text, String implied) {
        return text != null && text.isEmpty() ? implied : text;
    }

    /** Returns the offset from UTC that a date or time ends in, or null. */
    public static @Nullable ZoneOffset offset(@Nullable String text) {
        return text == null ? null : Kind.DATE_TIME.offset(text.strip()).orElse(null);
    }

    /** Returns a list of texts as a live list of their values. */
    public static <T> List<T> view(List<String> texts, Function<String, T> parse, Function<T, String> print) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return parse.apply(texts.get(index));
            }

            @Override
            public int size() {
                return texts.size();
            }

            @Override
            public void add(int index, T value) {
                texts.add(index, print.apply(requireNonNull(value)));
            }

            @Override
            public T set(int index, T value) {
                return parse.apply(texts.set(index, print.apply(requireNonNull(value))));
            }

            @Override
            public T remove(int index) {
                return parse.apply(texts.remove(index));
            }
        };
    }

    private static Kind kind(Class<?> type) {
        if (type == BigDecimal.class) {
            return Kind.DECIMAL;
        } else if (type == LocalDate.class) {
            return Kind.DATE;
        } else if (type == LocalTime.class) {
            return Kind.TIME;
        }
        return Kind.DATE_TIME;
    }
}

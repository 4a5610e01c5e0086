package kz.esep.core.support;

import static java.util.Objects.requireNonNull;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Spelling;
import kz.esep.core.model.ValueType;
import org.jspecify.annotations.Nullable;

/** Reads dates and times. A value keeps the day and time that it spells: an offset is dropped, never applied. */
public final class Temporals {
    private static final LocalDateTime SAMPLE = LocalDateTime.of(2024, 6, 14, 15, 30);
    private static final Map<String, DateTimeFormatter> FORMATTERS = new ConcurrentHashMap<>();
    private static final String OFFSET = "[XXX]";
    private static final String DATE = "yyyy-MM-dd";
    private static final String TIME = "HH:mm:ss";

    private Temporals() {}

    /** Returns the strict formatter of a schema's pattern, in which seconds may be followed by a fraction. */
    public static DateTimeFormatter formatter(String pattern) {
        return FORMATTERS.computeIfAbsent(pattern, key -> {
            var builder = new DateTimeFormatterBuilder();
            // A strict formatter demands an era beside "y", which no one means.
            String[] parts = key.replace('y', 'u').split("(?<=ss)", -1);
            builder.appendPattern(parts[0]);
            for (int i = 1; i < parts.length; i++) {
                builder.appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true).appendPattern(parts[i]);
            }
            return builder.toFormatter(Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
        });
    }

    /** Returns a canonical text as a file spells it. A pattern has no place for the fraction of a second that a clock gives. */
    public static String written(ValueType type, String canonical) {
        String pattern = type.written();
        if (pattern == null || canonical.isEmpty()) {
            return canonical;
        }
        return written(pattern, (Temporal) type.kind().parse(canonical));
    }

    public static String written(String pattern, Temporal value) {
        return formatter(pattern)
                .format(
                        value.isSupported(ChronoField.NANO_OF_SECOND)
                                ? value.with(ChronoField.NANO_OF_SECOND, 0)
                                : value);
    }

    /** Tells the common forms without {@link DateTimeFormatter}, which would dominate a large file. */
    public static boolean isCanonical(Kind kind, String text) {
        return kind == Kind.TIME ? isTime(text) : kind == Kind.DATE && isDate(text);
    }

    /** Reads a value from XML, in the format's own spelling, or from elsewhere, in ISO 8601. */
    public static NormalisedValue read(ValueType type, String text, boolean fromXml) {
        String own = fromXml ? type.written() : null;
        NormalisedValue reading = parse(type, text, own != null ? own : isoPattern(type.kind()));
        if (reading != null
                && (own == null || written(type, requireNonNull(reading.text())).equals(text))) {
            return reading;
        }
        for (Spelling spelling : type.spellings()) {
            reading = parse(type, text, spelling.pattern());
            if (reading != null && reading.text() != null && spelling.warns()) {
                return NormalisedValue.departing(reading.text(), "spelling.value", written(type, reading.text()));
            } else if (reading != null) {
                return reading;
            }
        }
        return unreadable(type, own);
    }

    private static String isoPattern(Kind kind) {
        return switch (kind) {
            case DATE -> DATE + OFFSET;
            case TIME -> TIME + OFFSET;
            default -> DATE + "['T'" + TIME + "]" + OFFSET;
        };
    }

    static NormalisedValue unreadable(ValueType type, @Nullable String pattern) {
        String sample =
                formatter(pattern != null ? pattern : isoPattern(type.kind())).format(SAMPLE);
        return NormalisedValue.unreadable("bad-value." + type.kind().name().toLowerCase(Locale.ROOT), sample);
    }

    private static @Nullable NormalisedValue parse(ValueType type, String text, String pattern) {
        DateTimeFormatter formatter = formatter(pattern);
        var position = new ParsePosition(0);
        try {
            // Trying the shape first spares an exception for each spelling that does not apply.
            if (formatter.parseUnresolved(text, position) == null || position.getIndex() < text.length()) {
                return null;
            }
            TemporalAccessor parsed = formatter.parse(text);
            return canonical(
                    type, parsed.query(TemporalQueries.localDate()), parsed.query(TemporalQueries.localTime()));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static @Nullable NormalisedValue canonical(
            ValueType type, @Nullable LocalDate date, @Nullable LocalTime time) {
        if (type.kind() == Kind.TIME) {
            return time == null ? null : NormalisedValue.of(DateTimeFormatter.ISO_LOCAL_TIME.format(time));
        }
        if (date == null || !isDate(date.toString())) {
            return null;
        }
        String day = date.toString();
        if (type.kind() == Kind.DATE) {
            boolean dropsTime = time != null && !time.equals(LocalTime.MIDNIGHT);
            return dropsTime ? NormalisedValue.departing(day, "spelling.value", day) : NormalisedValue.of(day);
        }
        if (time == null) {
            return type.allowsBareDate() ? NormalisedValue.of(day) : null;
        }
        return NormalisedValue.of(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date.atTime(time)));
    }

    private static boolean isDate(String text) {
        if (text.length() != DATE.length() || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return false;
        }
        int year = digits(text, 0, 4);
        int month = digits(text, 5, 7);
        int day = digits(text, 8, 10);
        return year > 0
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
    }

    private static boolean isTime(String text) {
        return text.length() == TIME.length()
                && text.charAt(2) == ':'
                && text.charAt(5) == ':'
                && isBelow(digits(text, 0, 2), 24)
                && isBelow(digits(text, 3, 5), 60)
                && isBelow(digits(text, 6, 8), 60);
    }

    private static boolean isBelow(int value, int limit) {
        return value >= 0 && value < limit;
    }

    /** Returns the number that a range spells, or -1 if it holds anything but digits. */
    private static int digits(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }
}

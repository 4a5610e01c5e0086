package kz.esep.core.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;

/** What a field's values are. */
public enum Kind {
    /** Text, a code, a boolean, or a value of a type that no other kind covers, read as {@link String}. */
    TEXT,
    /** An exact number, read as {@link BigDecimal}. */
    DECIMAL,
    /** A whole number, read as {@link BigDecimal}. */
    INTEGER,
    /** A calendar day, read as {@link LocalDate}. */
    DATE,
    /** A time of day, read as {@link LocalTime}. */
    TIME,
    /** A day and time, read as {@link LocalDateTime}. */
    DATE_TIME;

    /** Tells whether values are numbers. */
    public boolean isNumber() {
        return this == DECIMAL || this == INTEGER;
    }

    /** Tells whether values are dates or times. */
    public boolean isTemporal() {
        return this == DATE || this == TIME || this == DATE_TIME;
    }

    /** Returns the value of a valid text. A date or time is the one that is spelt: an offset is not applied. */
    public Object parse(String text) {
        return switch (this) {
            case TEXT -> text;
            case DECIMAL, INTEGER -> new BigDecimal(text);
            case DATE -> IsoText.date(text);
            case TIME -> IsoText.time(text, 0);
            case DATE_TIME -> IsoText.dateTime(text);
        };
    }

    /** Returns the offset from UTC that a valid date or time ends in. */
    public Optional<ZoneOffset> offset(String text) {
        return isTemporal() ? IsoText.offset(text) : Optional.empty();
    }

    String builtIn() {
        return this == TEXT ? "string" : this == DATE_TIME ? "dateTime" : name().toLowerCase(Locale.ROOT);
    }
}

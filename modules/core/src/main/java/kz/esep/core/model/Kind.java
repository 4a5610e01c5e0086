package kz.esep.core.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import kz.esep.core.internal.value.IsoTime;

/** What a field's values are. */
public enum Kind {
    /** Text or a code, read as {@link String}. */
    TEXT,
    /** An exact number, read as {@link BigDecimal}. */
    DECIMAL,
    /** A whole number, read as {@link BigDecimal}. */
    INTEGER,
    /** A calendar day, read as {@link LocalDate}. */
    DATE,
    /** A time of day, read as {@link LocalTime}. */
    TIME,
    /** A day and time with no zone, read as {@link LocalDateTime}. */
    DATE_TIME;

    /** Tells whether values are numbers. */
    public boolean isNumber() {
        return this == DECIMAL || this == INTEGER;
    }

    /** Tells whether values are dates or times. */
    public boolean isTemporal() {
        return this == DATE || this == TIME || this == DATE_TIME;
    }

    /** Returns the value of a canonical text: a plain decimal, or an ISO date or time. */
    public Object parse(String text) {
        return switch (this) {
            case TEXT -> text;
            case DECIMAL, INTEGER -> new BigDecimal(text);
            case DATE -> IsoTime.date(text);
            case TIME -> LocalTime.parse(text);
            case DATE_TIME -> IsoTime.dateTime(text);
        };
    }
}

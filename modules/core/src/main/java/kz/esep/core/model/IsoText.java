package kz.esep.core.model;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;

/** Reads valid XSD dates and times by position, since a formatter would dominate a large file. */
final class IsoText {
    private static final int TIME_IN_DATE_TIME = "2024-06-14T".length();
    private static final int OFFSET_LENGTH = "+05:00".length();
    private static final int END_OF_DAY = 24;

    private IsoText() {}

    static LocalDate date(String text) {
        return LocalDate.of(number(text, 0, 4), number(text, 5, 2), number(text, 8, 2));
    }

    static LocalTime time(String text, int start) {
        int nanos = 0;
        if (text.startsWith(".", start + 8)) {
            for (int i = start + 9, unit = 100_000_000;
                    i < text.length() && Character.isDigit(text.charAt(i));
                    i++, unit /= 10) {
                nanos += (text.charAt(i) - '0') * unit;
            }
        }
        int seconds = text.startsWith(":", start + 5) ? number(text, start + 6, 2) : 0;
        return LocalTime.of(number(text, start, 2) % END_OF_DAY, number(text, start + 3, 2), seconds, nanos);
    }

    static LocalDateTime dateTime(String text) {
        if (!text.startsWith("T", TIME_IN_DATE_TIME - 1)) {
            return date(text).atStartOfDay();
        }
        return date(text)
                .plusDays(number(text, TIME_IN_DATE_TIME, 2) / END_OF_DAY)
                .atTime(time(text, TIME_IN_DATE_TIME));
    }

    static Optional<ZoneOffset> offset(String text) {
        int sign = text.length() - OFFSET_LENGTH;
        if (sign > 0 && text.charAt(sign + 3) == ':' && "+-".indexOf(text.charAt(sign)) >= 0) {
            return Optional.of(ZoneOffset.of(text.substring(sign)));
        }
        return text.endsWith("Z") ? Optional.of(ZoneOffset.UTC) : Optional.empty();
    }

    private static int number(String text, int start, int digits) {
        int number = 0;
        for (int i = start; i < start + digits; i++) {
            number = number * 10 + text.charAt(i) - '0';
        }
        return number;
    }
}

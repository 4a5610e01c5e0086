package kz.esep.core.support;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeFormatter;

/** Canonical dates and times. The common forms bypass {@link DateTimeFormatter}, which would dominate a large file. */
public final class IsoTime {
    private static final int DATE_LENGTH = 10;
    private static final int TIME_LENGTH = 8;

    private IsoTime() {}

    public static String text(LocalDate date) {
        return date.toString();
    }

    public static String text(LocalTime time) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }

    public static String text(LocalDateTime dateTime) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(dateTime);
    }

    static boolean isDate(String text) {
        if (text.length() != DATE_LENGTH || text.charAt(4) != '-' || text.charAt(7) != '-') {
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

    static boolean isTime(String text) {
        return text.length() == TIME_LENGTH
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

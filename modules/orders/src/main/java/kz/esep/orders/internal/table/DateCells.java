package kz.esep.orders.internal.table;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kz.esep.core.model.Kind;

/** Reads dates whose day and month cannot be mistaken for each other. */
final class DateCells {
    private static final String CLOCK = "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]0+)?)?";
    private static final String TIME = "(?:(?:T|,?\\h+)" + CLOCK + ")?";
    private static final Pattern TIME_ALONE = Pattern.compile("(?:.*T)?" + CLOCK);
    private static final Pattern SLASHED =
            Pattern.compile("(?<day>\\d{1,2})[/-](?<month>\\d{1,2})[/-](?<year>\\d{4}|\\d\\d)" + TIME);
    private static final List<Pattern> CERTAIN = List.of(
            Pattern.compile("(?<year>\\d{4})[-./](?<month>\\d{1,2})[-./](?<day>\\d{1,2})" + TIME),
            Pattern.compile("(?<day>\\d{1,2})\\.(?<month>\\d{1,2})\\.(?<year>\\d{4}|\\d\\d)(?:\\h?[гж]\\.?)?" + TIME),
            Pattern.compile("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)" + TIME));
    private static final int MONTHS = 12;

    /** How far from today a date may be if its year has two digits. */
    private static final int NEAR_DAYS = 366;

    private DateCells() {}

    static CellValue read(Kind kind, TableCell cell, LocalDate today) {
        try {
            Matcher clock = TIME_ALONE.matcher(cell.text());
            if (kind == Kind.TIME && clock.matches()) {
                return CellValue.of(DateTimeFormatter.ISO_LOCAL_TIME.format(time(clock)));
            }
            Matcher slashed = SLASHED.matcher(cell.text());
            if (slashed.matches()) {
                int first = number(slashed, "day");
                int second = number(slashed, "month");
                return first <= MONTHS && second <= MONTHS && first != second
                        ? CellValue.refused("ambiguous.date")
                        : value(kind, slashed, Math.min(first, second), Math.max(first, second), today);
            }
            return CERTAIN.stream()
                    .map(pattern -> pattern.matcher(cell.text()))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(date -> value(kind, date, number(date, "month"), number(date, "day"), today))
                    .orElseGet(() -> CellValue.refused("bad-value.date"));
        } catch (DateTimeException noSuchDay) {
            return CellValue.refused("bad-value.date");
        }
    }

    private static CellValue value(Kind kind, Matcher parts, int month, int day, LocalDate today) {
        int year = number(parts, "year");
        boolean shortYear = parts.group("year").length() == 2;
        LocalDate date = LocalDate.of(shortYear ? nearestYear(year, today) : year, month, day);
        if (shortYear && (daysApart(date, today) > NEAR_DAYS || isNearerYearFirst(parts, date, today))) {
            return CellValue.refused("bad-value.date");
        }
        LocalDateTime moment = date.atTime(time(parts));
        return CellValue.of(
                (kind == Kind.DATE ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                        .format(moment));
    }

    private static int nearestYear(int lastDigits, LocalDate today) {
        return today.getYear() + Math.floorMod(lastDigits - today.getYear() + 50, 100) - 50;
    }

    /** In June 2024, 24.06.23 is more likely the 23rd of this month than a day of last year. */
    private static boolean isNearerYearFirst(Matcher parts, LocalDate dayFirst, LocalDate today) {
        try {
            LocalDate yearFirst = LocalDate.of(
                    nearestYear(number(parts, "day"), today), number(parts, "month"), number(parts, "year"));
            return !yearFirst.equals(dayFirst) && daysApart(yearFirst, today) <= daysApart(dayFirst, today);
        } catch (DateTimeException noSuchDay) {
            return false;
        }
    }

    private static long daysApart(LocalDate one, LocalDate other) {
        return Math.abs(one.toEpochDay() - other.toEpochDay());
    }

    private static LocalTime time(Matcher parts) {
        return LocalTime.of(number(parts, "hour"), number(parts, "minute"), number(parts, "second"));
    }

    private static int number(Matcher parts, String group) {
        return Integer.parseInt(requireNonNullElse(parts.group(group), "0"));
    }
}

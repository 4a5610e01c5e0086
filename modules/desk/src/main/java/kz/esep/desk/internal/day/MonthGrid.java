package kz.esep.desk.internal.day;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import kz.esep.archive.DaySummary;

/** A month's calendar, with the days of it that have files. */
public record MonthGrid(YearMonth month, List<DaySummary> withFiles) {
    /** Returns whole weeks from Monday, so the first and the last may have days of other months. */
    public List<List<LocalDate>> weeks() {
        return month.atDay(1)
                .with(DayOfWeek.MONDAY)
                .datesUntil(month.plusMonths(1).atDay(1), Period.ofWeeks(1))
                .map(monday -> monday.datesUntil(monday.plusWeeks(1)).toList())
                .toList();
    }

    public boolean has(LocalDate day) {
        return YearMonth.from(day).equals(month);
    }

    /** Returns the mark of a day, which is also its style and the end of its message's key. */
    public String mark(LocalDate day) {
        return withFiles.stream()
                .filter(summary -> summary.date().equals(day))
                .findFirst()
                .map(summary -> summary.undecided() ? "undecided" : "filled")
                .orElse("blank");
    }
}

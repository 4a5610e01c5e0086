package kz.esep.export.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import kz.esep.core.model.Field;
import kz.esep.core.model.Kind;
import kz.esep.core.support.SheetCells;

/** Finds the number that a cell stores for an amount, date or time. There is one only if Excel holds the value whole. */
final class CellValues {
    /** A column shows a longer number as ####. */
    private static final int WHOLE_DIGITS_SHOWN = 18;

    /** Excel counts a 29 February 1900 that never was, and so programs disagree on the days before. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);
    private static final int DECIMALS_OF_A_DAY = 12;
    private static final BigDecimal SECONDS_IN_A_DAY = BigDecimal.valueOf(86_400);

    private CellValues() {}

    /** An order's workbook is read again, and then a number that fills its cell counts as one that Excel has cut. */
    static Optional<BigDecimal> number(Field field, String text, boolean ofAnOrder) {
        if (SheetCells.holdsText(field)) {
            return Optional.empty();
        }
        Kind kind = field.type().kind();
        Object value = kind.parse(text);
        if (value instanceof BigDecimal number) {
            return amount(number.stripTrailingZeros(), field.type().scale(), ofAnOrder);
        } else if (text.indexOf('.') >= 0 || kind.offset(text).isPresent()) {
            return Optional.empty();
        } else if (value instanceof LocalTime time) {
            return Optional.of(fractionOfADay(time));
        }
        return days(value instanceof LocalDate day ? day.atStartOfDay() : (LocalDateTime) value);
    }

    private static Optional<BigDecimal> amount(BigDecimal bare, int decimals, boolean ofAnOrder) {
        int wholeDigits = bare.precision() - bare.scale();
        boolean fits = bare.precision() <= SheetCells.DIGITS
                && bare.scale() <= SheetCells.DIGITS
                && wholeDigits <= WHOLE_DIGITS_SHOWN;
        boolean looksCut =
                wholeDigits > SheetCells.DIGITS || (bare.precision() == SheetCells.DIGITS && bare.scale() < decimals);
        return fits && !(ofAnOrder && looksCut)
                ? Optional.of(bare.setScale(Math.max(0, bare.scale()), RoundingMode.UNNECESSARY))
                : Optional.empty();
    }

    private static Optional<BigDecimal> days(LocalDateTime moment) {
        LocalDate day = moment.toLocalDate();
        return day.isBefore(FIRST_DAY) || day.isAfter(LAST_DAY)
                ? Optional.empty()
                : Optional.of(BigDecimal.valueOf(ChronoUnit.DAYS.between(EPOCH, day))
                        .add(fractionOfADay(moment.toLocalTime())));
    }

    private static BigDecimal fractionOfADay(LocalTime time) {
        return BigDecimal.valueOf(time.toSecondOfDay())
                .divide(SECONDS_IN_A_DAY, DECIMALS_OF_A_DAY, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }
}

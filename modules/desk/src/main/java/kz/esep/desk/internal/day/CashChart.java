package kz.esep.desk.internal.day;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import kz.esep.archive.DaySummary;

/** The net cash of one currency, as a bar for each day. Only pixels are rounded. */
public record CashChart(String currency, LocalDate first, SortedMap<LocalDate, BigDecimal> nets) {
    /** One day's bar, in pixels from the top left. */
    public record Bar(LocalDate day, BigDecimal net, int x, int y, int height) {}

    public static final int DAYS = 28;
    public static final int STEP = 10;
    public static final int WIDTH = DAYS * STEP;
    public static final int HEIGHT = 80;

    static List<CashChart> of(LocalDate first, List<DaySummary> days) {
        SortedMap<String, CashChart> charts = new TreeMap<>();
        for (DaySummary day : days) {
            day.netCash()
                    .forEach((currency, net) -> charts.computeIfAbsent(
                                    currency, any -> new CashChart(currency, first, new TreeMap<>()))
                            .nets()
                            .put(day.date(), net));
        }
        return List.copyOf(charts.values());
    }

    /** Returns the amount at the upper edge, which is never below zero. */
    public BigDecimal top() {
        return nets.values().stream().reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    /** Returns the amount at the lower edge, which is never above zero. */
    public BigDecimal bottom() {
        return nets.values().stream().reduce(BigDecimal.ZERO, BigDecimal::min);
    }

    public int zeroLine() {
        return y(BigDecimal.ZERO);
    }

    /** A small amount beside a large one still gets a pixel. */
    public List<Bar> bars() {
        return nets.entrySet().stream()
                .map(day -> {
                    int height = Math.max(1, Math.abs(y(day.getValue()) - zeroLine()));
                    return new Bar(
                            day.getKey(),
                            day.getValue(),
                            STEP * (int) ChronoUnit.DAYS.between(first, day.getKey()),
                            day.getValue().signum() > 0 ? zeroLine() - height : zeroLine(),
                            height);
                })
                .toList();
    }

    private int y(BigDecimal amount) {
        BigDecimal span = top().subtract(bottom());
        return span.signum() == 0
                ? HEIGHT / 2
                : top().subtract(amount)
                        .multiply(BigDecimal.valueOf(HEIGHT))
                        .divide(span, 0, RoundingMode.HALF_UP)
                        .intValueExact();
    }
}

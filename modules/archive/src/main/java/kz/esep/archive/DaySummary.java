package kz.esep.archive;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.SortedMap;

/**
 * A day at a glance, for a calendar or a chart.
 *
 * @param date the day
 * @param reports how many files it has
 * @param undecided whether a correction, an overlap or a refused file waits for a person
 * @param netCash by currency, what all sessions of all firms bring in, less what they pay. It is empty if a net is in doubt
 */
public record DaySummary(LocalDate date, int reports, boolean undecided, SortedMap<String, BigDecimal> netCash) {}

package kz.esep.cli;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;

/** The real time of day on a given day, in whichever zone a format asks for. */
final class DayClock extends Clock {
    private final LocalDate day;
    private final ZoneId zone;

    DayClock(LocalDate day, ZoneId zone) {
        this.day = day;
        this.zone = zone;
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
        return new DayClock(day, other);
    }

    @Override
    public Instant instant() {
        return day.atTime(LocalTime.now(zone)).atZone(zone).toInstant();
    }
}

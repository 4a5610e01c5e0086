package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import kz.esep.core.model.Descriptor;
import kz.esep.orders.internal.ledger.StoredOrder;

/**
 * The one instant of a whole batch, so that midnight cannot fall inside it.
 *
 * @param acting the day and time that orders are dated with, which {@code --today} may have moved
 * @param actual the true time
 */
public record BatchTime(LocalDateTime acting, Instant actual, ZoneId zone) {

    static BatchTime of(Descriptor format, IssueOptions options) {
        LocalDateTime now = format.now(requireNonNull(options.clock()));
        ZoneId zone = ZoneId.of(format.zone());
        LocalDate day = requireNonNullElse(options.day(), now.toLocalDate());
        return new BatchTime(
                day.atTime(now.toLocalTime().truncatedTo(ChronoUnit.SECONDS)),
                now.atZone(zone).toInstant(),
                zone);
    }

    LocalDate today() {
        return acting.toLocalDate();
    }

    LocalDate trueDay() {
        return LocalDate.ofInstant(actual, zone);
    }

    Clock clock() {
        return Clock.fixed(acting.atZone(zone).toInstant(), zone);
    }

    /**
     * Returns how many days lie between an earlier order and this batch. The true days count too, unless both runs were
     * told to act on another day, as in a rehearsal.
     */
    long daysSince(StoredOrder order) {
        long acted = Math.abs(ChronoUnit.DAYS.between(order.entry().day(), today()));
        boolean rehearsal = !today().equals(trueDay()) && !order.entry().day().equals(order.trueDay());
        return rehearsal ? acted : Math.min(acted, Math.abs(ChronoUnit.DAYS.between(order.trueDay(), trueDay())));
    }
}

package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Language;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.LedgerPlace;
import org.jspecify.annotations.Nullable;

/**
 * The options of an issuer.
 *
 * @param clock the true time, or null for the ledger's
 * @param day the day to act on, or null for the clock's
 */
public record IssueOptions(@Nullable Clock clock, @Nullable LocalDate day, Locale locale, Set<Flag> flags) {
    public static final IssueOptions DEFAULT = new IssueOptions(null, null, Locale.ENGLISH, Set.of());

    public enum Flag {
        ALLOW_DUPLICATES,
        STRICT,
        DRY_RUN,
        ONLY_NEW
    }

    public Language language() {
        return Language.of(locale);
    }

    /** Returns options that know the day, from the ledger's clock if need be. */
    public IssueOptions orClockOf(LedgerPlace ledger) throws IOException {
        return clock != null || day != null ? this : with(ledger.clock());
    }

    /** Returns these options for the time that a ledger is open. */
    IssueOptions in(Database ledger) {
        return clock != null ? this : with(ledger.clock());
    }

    public LocalDate today(Descriptor format) {
        return day != null ? day : format.today(requireNonNull(clock));
    }

    boolean has(Flag flag) {
        return flags.contains(flag);
    }

    public IssueOptions with(Clock other) {
        return new IssueOptions(other, day, locale, flags);
    }

    public IssueOptions with(LocalDate other) {
        return new IssueOptions(clock, other, locale, flags);
    }

    public IssueOptions with(Locale other) {
        return new IssueOptions(clock, day, other, flags);
    }

    public IssueOptions with(Flag flag) {
        return new IssueOptions(clock, day, locale, Set.copyOf(EnumSet.of(flag, flags.toArray(Flag[]::new))));
    }
}

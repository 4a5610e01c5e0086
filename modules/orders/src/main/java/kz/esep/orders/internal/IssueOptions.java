package kz.esep.orders.internal;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Locale;
import kz.esep.core.model.Language;
import org.jspecify.annotations.Nullable;

/**
 * The options of an issuer.
 *
 * @param day the day to act on, or null for the clock's
 * @param duplicates whether an order that repeats another only gets a warning
 * @param strict whether a warning refuses the batch
 * @param onlyNew whether rows that the ledger holds are left out
 */
public record IssueOptions(
        Clock clock,
        @Nullable LocalDate day,
        Locale locale,
        boolean duplicates,
        boolean strict,
        boolean dryRun,
        boolean onlyNew) {
    public static final IssueOptions DEFAULT =
            new IssueOptions(Clock.systemUTC(), null, Locale.ENGLISH, false, false, false, false);

    public Language language() {
        return Language.of(locale);
    }

    public IssueOptions with(Clock other) {
        return new IssueOptions(other, day, locale, duplicates, strict, dryRun, onlyNew);
    }

    public IssueOptions with(LocalDate other) {
        return new IssueOptions(clock, other, locale, duplicates, strict, dryRun, onlyNew);
    }

    public IssueOptions with(Locale other) {
        return new IssueOptions(clock, day, other, duplicates, strict, dryRun, onlyNew);
    }

    public IssueOptions allowingDuplicates() {
        return new IssueOptions(clock, day, locale, true, strict, dryRun, onlyNew);
    }

    public IssueOptions refusingWarnings() {
        return new IssueOptions(clock, day, locale, duplicates, true, dryRun, onlyNew);
    }

    public IssueOptions changingNothing() {
        return new IssueOptions(clock, day, locale, duplicates, strict, true, onlyNew);
    }

    public IssueOptions leavingOutIssuedRows() {
        return new IssueOptions(clock, day, locale, duplicates, strict, dryRun, true);
    }
}

package kz.esep.orders.internal;

import java.time.Clock;
import java.util.Locale;
import kz.esep.core.model.Language;

/** The options of an issuer. */
public record IssueOptions(Clock clock, Locale locale, boolean duplicates, boolean dryRun) {
    public Language language() {
        return Language.of(locale);
    }
}

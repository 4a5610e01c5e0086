package kz.esep.core.internal.plan;

import java.time.Clock;
import kz.esep.core.model.Language;

/** The options of a format. */
public record Settings(Clock clock, Language language) {
    public static final Settings DEFAULT = new Settings(Clock.systemUTC(), Language.EN);
}

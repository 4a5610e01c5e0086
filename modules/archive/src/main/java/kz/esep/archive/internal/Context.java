package kz.esep.archive.internal;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import kz.esep.core.Formats;
import kz.esep.core.model.Identity;
import kz.esep.core.model.Language;

/** What a call is done with. */
public record Context(Formats formats, Locale locale, Clock clock) {
    private static final ZoneId ALMATY = ZoneId.of("Asia/Almaty");

    public Language language() {
        return Language.of(locale);
    }

    public LocalDate today() {
        return LocalDate.now(clock.withZone(ALMATY));
    }

    public String say(String key, Object... arguments) {
        return ArchiveMessages.get(key, arguments).in(language());
    }

    public Optional<Identity> identity(String format) {
        return formats.find(format).map(found -> found.descriptor().identity());
    }
}

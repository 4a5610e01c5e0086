package kz.esep.desk.internal.orders;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;
import kz.esep.desk.internal.web.Problem;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import org.jspecify.annotations.Nullable;

/** Where orders go, and by which rules. The day is null for the true one. */
public record Office(
        Formats formats,
        Ledger ledger,
        Path outbox,
        @Nullable LocalDate day) {
    /** Returns the formats whose documents can be issued. */
    List<Descriptor> kinds() {
        return formats.all().stream()
                .map(Format::descriptor)
                .filter(format -> format.numbering() != null)
                .toList();
    }

    Format<?> kind(String id) {
        return formats.find(id)
                .filter(format -> format.descriptor().numbering() != null)
                .orElseThrow(Problem::notFound);
    }

    LocalDate today(Descriptor format) {
        return day != null ? day : format.today(Clock.systemUTC());
    }

    Issuer issuer(Locale locale) {
        Issuer issuer = Issuer.of(ledger, outbox).withLocale(locale);
        return day == null ? issuer : issuer.actingOn(day);
    }
}

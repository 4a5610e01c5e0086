package kz.esep.desk.internal.orders;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.web.DeskMessages;
import kz.esep.desk.internal.web.Problem;
import kz.esep.export.support.Display;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerEntry;
import org.jspecify.annotations.Nullable;

/** Where orders go, and by which rules. The day is null for the true one. */
public record OrderSettings(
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

    /** Announces the orders that a crash has left. A ledger that cannot be read must not keep anyone from the reports. */
    public Optional<Phrase> unfinishedNotice() {
        try {
            int count = ledger.unfinished().size();
            return count == 0 ? Optional.empty() : Optional.of(DeskMessages.of("unfinished.notice", count));
        } catch (IOException unreadable) {
            return Optional.of(DeskMessages.of(unreadable));
        }
    }

    public LedgerLine line(LedgerEntry entry, Display display) {
        return LedgerLine.of(
                entry, formats.find(entry.format()).map(Format::descriptor).orElse(null), display);
    }

    LocalDate today(Descriptor format) {
        return day != null ? day : format.today(Clock.systemUTC());
    }

    Issuer issuer(Locale locale) {
        Issuer issuer = Issuer.of(ledger, outbox).withLocale(locale);
        return day == null ? issuer : issuer.actingOn(day);
    }
}

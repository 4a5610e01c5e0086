package kz.esep.desk.internal.orders;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Phrase;
import kz.esep.desk.internal.web.DeskMessages;
import kz.esep.desk.internal.web.LedgerBadge;
import kz.esep.desk.internal.web.Problem;
import kz.esep.export.support.Display;
import kz.esep.orders.Issuer;
import kz.esep.orders.Ledger;
import kz.esep.orders.LedgerAccess;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.LedgerException;
import org.jspecify.annotations.Nullable;

/** Where orders go, by which rules, and under which login. */
public final class OrderSettings {
    /** A server that does not answer must not hold up every page, the reports among them. */
    private static final Duration QUIET_AFTER_A_FAILURE = Duration.ofSeconds(30);

    private record Failure(IOException cause, Instant at) {}

    private interface Look<T> {
        T at(Ledger ledger) throws IOException;
    }

    private final Formats formats;
    private final Path outbox;
    private final @Nullable LocalDate day;
    private volatile Ledger ledger;
    private volatile @Nullable Failure lastFailure;

    /** The day is null for the true one. */
    public OrderSettings(Formats formats, Ledger ledger, Path outbox, @Nullable LocalDate day) {
        this.formats = formats;
        this.ledger = ledger;
        this.outbox = outbox;
        this.day = day;
    }

    public Ledger ledger() {
        return ledger;
    }

    public Path outbox() {
        return outbox;
    }

    /** Announces the orders that a crash has left. A ledger that cannot be read must not keep anyone from the reports. */
    public Optional<Phrase> unfinishedNotice() {
        try {
            int count = glance(Ledger::unfinished).size();
            return count == 0 ? Optional.empty() : Optional.of(DeskMessages.of("unfinished.notice", count));
        } catch (IOException unreadable) {
            return Optional.of(needsLogin(unreadable) ? DeskMessages.of("login.notice") : DeskMessages.of(unreadable));
        }
    }

    public LedgerBadge badge() {
        try {
            if (!ledger.isShared()) {
                return LedgerBadge.NONE;
            }
            LedgerAccess access = glance(Ledger::access);
            return new LedgerBadge(
                    access.login(),
                    false,
                    access.approval() ? issuer(Locale.ROOT).approvals().count() : null);
        } catch (IOException unreadable) {
            return new LedgerBadge("", needsLogin(unreadable), null);
        }
    }

    public LedgerLine line(LedgerEntry entry, Display display) {
        return LedgerLine.of(
                entry, formats.find(entry.format()).map(Format::descriptor).orElse(null), display);
    }

    Formats formats() {
        return formats;
    }

    /** Goes on under a login once the server has let it in. The password is kept in memory alone. */
    void logIn(String user, String password) throws IOException {
        Ledger opened = ledger.withLogin(user, password);
        opened.access();
        ledger = opened;
        lastFailure = null;
    }

    static boolean needsLogin(IOException failure) {
        return failure instanceof LedgerException refused && refused.needsLogin();
    }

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

    LocalDate today(Descriptor format) throws IOException {
        return day != null ? day : format.today(ledger.clock());
    }

    Issuer issuer(Locale locale) {
        Issuer issuer = Issuer.of(ledger, outbox).withLocale(locale);
        return day == null ? issuer : issuer.actingOn(day);
    }

    private <T> T glance(Look<T> look) throws IOException {
        Failure last = lastFailure;
        if (last != null && last.at().plus(QUIET_AFTER_A_FAILURE).isAfter(Instant.now())) {
            throw last.cause();
        }
        try {
            return look.at(ledger);
        } catch (IOException e) {
            lastFailure = ledger.isShared() ? new Failure(e, Instant.now()) : null;
            throw e;
        }
    }
}

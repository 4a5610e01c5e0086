package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Language;
import kz.esep.core.model.Severity;
import kz.esep.core.support.FileStart;
import kz.esep.core.support.SingleValues;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.internal.ledger.NewOrder;
import kz.esep.orders.internal.ledger.OrderStore;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredValues;

/** An order as a file that was sent, or lies ready to be. */
record OrderFile(Descriptor format, NewOrder order, LocalDateTime time) {
    /** No order comes near this, and a report among the files is not read whole. */
    private static final int MOST_BYTES = 1 << 20;

    static Result<OrderFile> read(Path file, Formats formats, Language language) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES);
        }
        Result<Descriptor> recognised = formats.recognise(Input.of(bytes));
        Descriptor format = recognised.value().orElse(null);
        if (format == null) {
            return Result.failure(recognised.findings());
        } else if (format.numbering() == null || !FileStart.of(bytes).startsLikeXml() || bytes.length == MOST_BYTES) {
            return Result.failure(
                    List.of(OrderMessages.get("not-an-order", format.id()).toFinding(Severity.ERROR, language)));
        }
        var values = new SingleValues();
        String issued = format.numbering().issued();
        return Result.of(
                formats.stream(Input.of(bytes), values).findings(),
                () -> new OrderFile(
                        format,
                        new NewOrder(
                                values.byPath(),
                                file,
                                bytes,
                                Series.cancelledBy(format, values.byPath()).isEmpty()),
                        (LocalDateTime) Kind.DATE_TIME.parse(
                                requireNonNull(values.byPath().get(issued)))));
    }

    String number() {
        return requireNonNull(
                order.fields().get(requireNonNull(format.numbering()).number()));
    }

    /** Returns the ledger's order of this number, which may be another one. */
    Optional<LedgerEntry> namesakeIn(OrderStore ledger) throws IOException {
        return ledger.at(Series.placeOf(format, order.fields()));
    }

    boolean isIn(OrderStore ledger) throws IOException {
        LedgerEntry namesake = namesakeIn(ledger).orElse(null);
        var reader = new StoredValues.Reader(format);
        return namesake != null && reader.read(ledger.content(namesake.id())).equals(reader.read(order.content()));
    }
}

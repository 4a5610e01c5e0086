package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import kz.esep.core.Format;
import kz.esep.core.Formats;
import kz.esep.core.Input;
import kz.esep.core.Result;
import kz.esep.core.internal.bind.SingleValues;
import kz.esep.core.internal.decode.Prolog;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Kind;
import kz.esep.core.model.Severity;
import kz.esep.core.spi.Message;
import kz.esep.orders.Imported;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.internal.ledger.Database;
import kz.esep.orders.internal.ledger.NewOrder;
import kz.esep.orders.internal.ledger.Orders;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredValues;

/** Takes orders that were sent earlier or elsewhere into the ledger. */
public record Importing(Path ledger, Formats formats, IssueOptions options) {
    /** No order comes near this, and a report among the files is not read whole. */
    private static final int MOST_BYTES = 1 << 20;

    private record Sent(int index, Descriptor format, NewOrder order, LocalDateTime time) {
        String number() {
            return requireNonNull(
                    order.fields().get(requireNonNull(format.numbering()).number()));
        }
    }

    /** Oldest first, so that a series goes on from its last number. */
    private static final Comparator<Sent> IN_ORDER_OF_SENDING = Comparator.comparing(Sent::time)
            .thenComparingInt(sent -> sent.number().length())
            .thenComparing(Sent::number);

    public List<Imported> run(List<Path> files) throws IOException {
        SortedMap<Integer, Imported> outcomes = new TreeMap<>();
        List<Sent> orders = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            int index = i;
            Result<Sent> read = read(index, files.get(index));
            read.value()
                    .ifPresentOrElse(
                            orders::add,
                            () -> outcomes.put(
                                    index, new Imported(files.get(index), Imported.Outcome.REFUSED, read.findings())));
        }
        if (!orders.isEmpty()) {
            orders.sort(IN_ORDER_OF_SENDING);
            List<Descriptor> used = formats.all().stream()
                    .filter(format ->
                            orders.stream().anyMatch(sent -> sent.format().id().equals(format.id())))
                    .map(Format::descriptor)
                    .toList();
            try (Database database = Database.forWriting(ledger, used)) {
                for (Sent sent : orders) {
                    outcomes.put(sent.index(), record(sent, database.orders()));
                }
                database.commit();
            }
        }
        return List.copyOf(outcomes.values());
    }

    private Result<Sent> read(int index, Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES);
        }
        Result<Descriptor> recognised = formats.recognise(Input.of(bytes));
        Descriptor format = recognised.value().orElse(null);
        if (format == null) {
            return Result.failure(recognised.findings());
        } else if (format.numbering() == null || !Prolog.of(bytes).startsLikeXml() || bytes.length == MOST_BYTES) {
            return Result.failure(
                    List.of(Say.that("not-an-order", format.id()).toFinding(Severity.ERROR, options.language())));
        }
        var values = new SingleValues();
        String issued = format.numbering().issued();
        return Result.of(
                formats.stream(Input.of(bytes), values).findings(),
                () -> new Sent(
                        index,
                        format,
                        new NewOrder(
                                values.byPath(),
                                file,
                                bytes,
                                Series.cancelledBy(format, values.byPath()).isEmpty()),
                        (LocalDateTime) Kind.DATE_TIME.parse(
                                requireNonNull(values.byPath().get(issued)))));
    }

    private Imported record(Sent sent, Orders ledger) throws IOException {
        NewOrder order = sent.order();
        Descriptor format = sent.format();
        LedgerEntry known = ledger.at(new Series.Place(Series.of(format, order.fields()), sent.number()))
                .orElse(null);
        if (known == null) {
            ledger.insert(
                    format,
                    List.of(order),
                    sent.time().toLocalDate(),
                    sent.time().atZone(ZoneId.of(format.zone())).toInstant(),
                    options.clock().instant());
            return new Imported(order.file(), Imported.Outcome.ADDED, List.of());
        }
        var reader = new StoredValues.Reader(format);
        if (reader.read(ledger.content(known.id())).equals(reader.read(order.content()))) {
            return new Imported(order.file(), Imported.Outcome.KNOWN, List.of());
        }
        Message conflict =
                Say.that("number-conflict", sent.number(), known.fileName(), known.day(), known.summary(), known.id());
        return new Imported(
                order.file(),
                Imported.Outcome.REFUSED,
                List.of(conflict.toFinding(Severity.ERROR, options.language())));
    }
}

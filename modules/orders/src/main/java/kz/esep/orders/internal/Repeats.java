package kz.esep.orders.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Field;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.orders.internal.ledger.Earlier;
import kz.esep.orders.internal.ledger.Likeness;
import kz.esep.orders.internal.ledger.Orders;
import kz.esep.orders.internal.ledger.Series;
import kz.esep.orders.internal.ledger.StoredValues;
import org.jspecify.annotations.Nullable;

/** Finds what each order of a batch repeats: an earlier row, or an order in the ledger. */
final class Repeats {

    /** Why an order is refused unless duplicates are allowed, or else deserves a look. */
    record Repeat(Message message, boolean refused) {}

    private final Descriptor format;
    private final Orders ledger;
    private final Moment now;
    private final Likeness likeness;
    private final StoredValues.Reader reader;
    private final List<Earlier> unsure;
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<Series.Place, Integer> cancellingRows = new HashMap<>();

    Repeats(Descriptor format, Orders ledger, Moment now) throws IOException {
        this.format = format;
        this.ledger = ledger;
        this.now = now;
        this.likeness = new Likeness(format);
        this.reader = new StoredValues.Reader(format);
        this.unsure = ledger.unsure(format, reader);
    }

    Optional<Repeat> of(Map<String, String> order, int row) throws IOException {
        Integer twin = rows.putIfAbsent(likeness.ofWhole(order), row);
        if (twin != null) {
            return refusal(Say.that("duplicate.row", twin));
        }
        Optional<Series.Place> cancelled = Series.cancelledBy(format, order);
        return cancelled.isPresent() ? ofCancellation(cancelled.get(), row) : ofNewOrder(order);
    }

    private Optional<Repeat> ofCancellation(Series.Place cancelled, int row) throws IOException {
        Integer twin = cancellingRows.putIfAbsent(cancelled, row);
        if (twin != null) {
            return refusal(Say.that("duplicate.cancelling-row", cancelled.number(), twin));
        }
        return ledger.cancellationOf(cancelled)
                .flatMap(earlier -> refusal(
                        Say.that("duplicate.cancelled", cancelled.number(), earlier.fileName(), earlier.day())));
    }

    private Optional<Repeat> ofNewOrder(Map<String, String> order) throws IOException {
        List<Earlier> candidates = new ArrayList<>(unsure);
        candidates.addAll(
                ledger.marked(format, likeness.marksAround(order, List.of(now.today(), now.trueDay())), reader));
        Repeat closest = null;
        candidates.sort(Comparator.comparingLong(earlier -> -earlier.entry().id()));
        for (Earlier earlier : candidates) {
            Repeat repeat = compare(order, earlier);
            if (repeat != null
                    && !cancellingRows.containsKey(earlier.place())
                    && ledger.cancellationOf(earlier.place()).isEmpty()) {
                if (repeat.refused()) {
                    return Optional.of(repeat);
                }
                closest = requireNonNullElse(closest, repeat);
            }
        }
        return Optional.ofNullable(closest);
    }

    private @Nullable Repeat compare(Map<String, String> order, Earlier earlier) {
        String file = earlier.entry().fileName();
        LocalDate day = earlier.entry().day();
        long age = now.daysSince(earlier);
        OptionalInt recurs = likeness.recurs();
        if (!likeness.areSame(order, earlier.values())) {
            if (!likeness.areSimilar(order, earlier.values()) || (age > 0 && recurs.isPresent())) {
                return null;
            }
            Phrase shared = language ->
                    likeness.similarFields().stream().map(Field::name).collect(joining(", "));
            return new Repeat(Say.that("similar-order", file, day, shared), false);
        } else if (age == 0) {
            return new Repeat(Say.that("duplicate.issued", file), true);
        } else if (recurs.isEmpty()) {
            return new Repeat(Say.that("duplicate.standing", file, day), true);
        } else if (likeness.haveSameTime(order, earlier.values())) {
            return new Repeat(Say.that("duplicate.same-time", file, day), true);
        }
        return age <= recurs.getAsInt() ? new Repeat(Say.that("repeated-order", file, day), false) : null;
    }

    private static Optional<Repeat> refusal(Message message) {
        return Optional.of(new Repeat(message, true));
    }
}

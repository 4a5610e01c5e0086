package kz.esep.orders.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kz.esep.core.model.Descriptor;
import kz.esep.core.model.Numbering;
import kz.esep.core.model.Phrase;
import kz.esep.core.spi.Message;
import kz.esep.orders.LedgerEntry;
import kz.esep.orders.internal.ledger.OrderStore;
import kz.esep.orders.internal.ledger.Series;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds a number or a firm's code that is likely mistyped. Either would quietly move or start a series. */
final class TypingSlips {
    /** A firm may skip numbers that it has used elsewhere, but hardly this many. */
    private static final BigInteger FAR = BigInteger.valueOf(1000);

    private static final Pattern STEM_AND_DIGITS = Pattern.compile("(.*?)(\\d+)");
    private static final List<String> DAYS_IN_NUMBERS = List.of("yyMMdd", "ddMMyy", "ddMMyyyy");
    private static final DamerauLevenshteinDistance ONE_SLIP = new DamerauLevenshteinDistance(1);

    record Slip(Proposal order, String field, Message message) {}

    /** A number whose digits count up. Only those of one stem can be compared. */
    private record Counted(String text, String stem, BigInteger count) {
        static Optional<Counted> of(String number) {
            Matcher parts = STEM_AND_DIGITS.matcher(number.strip().toUpperCase(Locale.ROOT));
            return parts.matches()
                    ? Optional.of(new Counted(number, parts.group(1), new BigInteger(parts.group(2))))
                    : Optional.empty();
        }
    }

    private record Given(Proposal order, Counted number) {}

    private final Descriptor format;
    private final Numbering numbering;
    private final OrderStore ledger;
    private final LocalDate today;

    TypingSlips(Descriptor format, OrderStore ledger, LocalDate today) {
        this.format = format;
        this.numbering = requireNonNull(format.numbering());
        this.ledger = ledger;
        this.today = today;
    }

    /** Takes the orders before they get automatic numbers. */
    List<Slip> among(List<Proposal> orders) throws IOException {
        List<Slip> slips = new ArrayList<>();
        findNewFirms(orders, slips);
        Map<Series, List<Given>> given = new LinkedHashMap<>();
        for (Proposal order : orders) {
            Optional.ofNullable(order.fields().get(numbering.number()))
                    .filter(number -> order.cancelled() == null)
                    .flatMap(Counted::of)
                    .ifPresent(number -> given.computeIfAbsent(
                                    Series.of(format, order.fields()), series -> new ArrayList<>())
                            .add(new Given(order, number)));
        }
        for (Map.Entry<Series, List<Given>> series : given.entrySet()) {
            findJumps(series.getKey(), series.getValue(), slips);
        }
        return slips;
    }

    private void findNewFirms(List<Proposal> orders, List<Slip> slips) throws IOException {
        Set<String> known = new LinkedHashSet<>(ledger.issuers(format.id()));
        for (Proposal order : orders) {
            String firm = Series.of(format, order.fields()).issuer();
            if (!firm.isEmpty() && known.add(firm)) {
                known.stream()
                        .filter(other -> ONE_SLIP.apply(firm, other) == 1)
                        .findFirst()
                        .ifPresent(other -> slips.add(
                                new Slip(order, numbering.issuer(), OrderMessages.get("similar-firm", other))));
            }
        }
    }

    private void findJumps(Series series, List<Given> given, List<Slip> slips) throws IOException {
        boolean whole = OrderFields.kindOf(format, numbering.number()).isNumber();
        Map<String, Counted> highest = new HashMap<>();
        Map<Counted, Phrase> holders = new HashMap<>();
        Counted last = ledger.leading(series, whole).flatMap(Counted::of).orElse(null);
        if (last != null) {
            LedgerEntry order = ledger.at(new Series.Place(series, last.text())).orElseThrow();
            highest.put(last.stem(), last);
            holders.put(last, OrderMessages.get("other.issued", order.fileName(), order.day()));
        }
        given.sort(Comparator.comparing(row -> row.number().count()));
        for (Given row : given) {
            Counted number = row.number();
            Counted before = highest.get(number.stem());
            if (before != null && number.count().subtract(before.count()).compareTo(FAR) > 0 && !spellsToday(number)) {
                slips.add(new Slip(
                        row.order(),
                        numbering.number(),
                        OrderMessages.get("number-jump", before.text(), requireNonNull(holders.get(before)))));
            }
            if (before == null || number.count().compareTo(before.count()) > 0) {
                highest.put(number.stem(), number);
                holders.put(number, OrderMessages.get("other.row", row.order().row()));
            }
        }
    }

    /** Numbers that are made of their day jump every morning. */
    private boolean spellsToday(Counted number) {
        return DAYS_IN_NUMBERS.stream()
                .anyMatch(pattern -> number.text()
                        .contains(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                                .format(today)));
    }
}

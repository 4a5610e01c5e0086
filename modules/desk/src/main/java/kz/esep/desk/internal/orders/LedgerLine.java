package kz.esep.desk.internal.orders;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.model.Descriptor;
import kz.esep.export.support.Display;
import kz.esep.orders.LedgerEntry;
import org.jspecify.annotations.Nullable;

/**
 * An order of the ledger, spelt for a list.
 *
 * @param what what the amount is of, with titles for codes
 * @param kind the title of its format
 */
public record LedgerLine(LedgerEntry entry, String amount, String what, String kind) {
    private static final Pattern AMOUNT = Pattern.compile("-?\\d+(\\.\\d+)?(?= |$)");

    /** The format is null if it is no longer installed. */
    static LedgerLine of(LedgerEntry entry, @Nullable Descriptor format, Display display) {
        Matcher start = AMOUNT.matcher(entry.summary());
        String amount = start.lookingAt() ? start.group() : "";
        String what = entry.summary().substring(amount.length()).strip();
        return format == null
                ? new LedgerLine(entry, display.amount(amount), what, entry.format())
                : new LedgerLine(
                        entry, display.amount(amount), spelt(what, format, display), display.of(format.title()));
    }

    /** A summary joins its values with spaces, which a code may hold too, so the longer code is tried first. */
    private static String spelt(String summary, Descriptor format, Display display) {
        Map<String, String> titles = new HashMap<>();
        OrderSheets.units(format).stream()
                .flatMap(unit -> unit.type().codes().stream())
                .forEach(code -> titles.putIfAbsent(code.value(), display.of(code.title())));
        Pattern value = Pattern.compile(Stream.concat(
                        titles.keySet().stream()
                                .sorted(Comparator.reverseOrder())
                                .map(Pattern::quote),
                        Stream.of("\\S+"))
                .collect(joining("|", "(", ")(?= |$)")));
        return value.matcher(summary)
                .results()
                .map(found -> titles.getOrDefault(found.group(), found.group()))
                .collect(joining(", "));
    }
}

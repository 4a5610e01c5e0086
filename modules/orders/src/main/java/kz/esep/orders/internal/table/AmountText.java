package kz.esep.orders.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An amount as it is typed, such as {@code 1 500,00 ₸}.
 *
 * @param number the text without its currencies
 * @param currencies those that stand before and after the number
 */
record AmountText(String number, List<String> currencies) {
    private static final String NAME = "(?:[\\p{L}\\p{Sc}\\h]|(?<=\\p{L})\\.(?!\\d)){0,30}+";
    private static final Pattern NAMED = Pattern.compile("(?<sign>[-−+]?)(?<before>" + NAME
            + ")(?<number>[-−+]?\\d(?:[\\d\\h.,'’]{0,100}\\d)?)(?<after>" + NAME + ")");

    /** Old number formats have it for the tenge, but people type it for thousands too. */
    private static final Pattern TENGE_OR_THOUSANDS = Pattern.compile("[тТ]\\.?");

    static AmountText of(String text) {
        Matcher parts = NAMED.matcher(text);
        if (parts.matches()) {
            List<String> names = Stream.of(parts.group("before"), parts.group("after"))
                    .map(UnseenCharacters::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            if (names.stream()
                    .allMatch(name -> CurrencyNames.isName(name)
                            && !TENGE_OR_THOUSANDS.matcher(name).matches())) {
                return new AmountText(parts.group("sign") + parts.group("number"), names);
            }
        }
        return new AmountText(text, List.of());
    }
}

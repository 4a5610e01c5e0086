package kz.esep.owner.suggest;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kz.esep.core.support.Temporals;

/**
 * What the values of an unknown field have in common. No value is kept. The field is always text: any other type would
 * respell or refuse a value that the next report may hold, such as 0042 after 4444 or a time after a date.
 */
final class NewValues {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:0|[1-9]\\d{0,17})(?:[.,](\\d{1,18}))?");
    private static final int LEAST_LENGTH = 16;
    private static final int LEAST_NEW_LENGTH = 256;
    private static final int WHOLE_DIGITS = 18;
    private static final int LEAST_DECIMALS = 6;

    private record Temporal(String type, String pattern, boolean iso) {}

    private final List<Temporal> temporals = new ArrayList<>(List.of(
            new Temporal("date", "yyyy-MM-dd", true),
            new Temporal("time", "HH:mm:ss", true),
            new Temporal("dateTime", "yyyy-MM-dd'T'HH:mm:ss", true),
            new Temporal("date", "dd.MM.yyyy", false),
            new Temporal("date", "yyyyMMdd", false),
            new Temporal("dateTime", "dd.MM.yyyy HH:mm:ss", false)));
    private boolean numbers = true;
    private int decimals;
    private int longest;

    static boolean parses(String pattern, String text) {
        try {
            Temporals.formatter(pattern).parse(text);
            return true;
        } catch (DateTimeException other) {
            return false;
        }
    }

    /** Returns a round length of at least twice this one, which also tells little about the texts. */
    static int roomFor(int length) {
        return Math.max(LEAST_LENGTH, Integer.highestOneBit(Math.max(0, length - 1)) * 4);
    }

    void add(String written) {
        String value = written.strip();
        if (!value.isEmpty()) {
            longest = Math.max(longest, written.length());
            temporals.removeIf(temporal -> !parses(temporal.pattern(), value));
            Matcher number = NUMBER.matcher(value);
            numbers = numbers && number.matches();
            if (numbers && number.group(1) != null) {
                decimals = Math.max(decimals, number.group(1).length());
            }
        }
    }

    boolean isEmpty() {
        return longest == 0;
    }

    /** Returns the lines of an anonymous simple type, led by a comment if a narrower one may be meant. */
    List<String> type() {
        return Declarations.join(
                hint(), XsdEdits.wrap("<xs:simpleType>", List.of(restriction(length())), "</xs:simpleType>"));
    }

    /** Returns a comment if a narrower type may be meant. */
    List<String> hint() {
        return narrower().map(hint -> "<!-- " + hint + " -->").stream().toList();
    }

    int length() {
        return Math.max(LEAST_NEW_LENGTH, roomFor(longest));
    }

    static String restriction(int length) {
        return "<xs:restriction base=\"xs:string\"><xs:maxLength value=\"" + length + "\"/></xs:restriction>";
    }

    private Optional<String> narrower() {
        if (isEmpty()) {
            return Optional.of("Always empty in the reports, so a narrower type may be meant.");
        }
        List<String> types = new ArrayList<>();
        for (Temporal temporal : temporals) {
            types.add("xs:" + temporal.type() + (temporal.iso() ? "" : " with the e:spelling " + temporal.pattern()));
        }
        if (numbers) {
            int scale = Math.max(LEAST_DECIMALS, decimals + 2);
            if (decimals == 0) {
                types.add("xs:integer if it is a count");
            }
            types.add("xs:decimal with totalDigits " + (WHOLE_DIGITS + scale) + " and fractionDigits " + scale
                    + " if it is an amount");
        }
        return types.isEmpty()
                ? Optional.empty()
                : Optional.of("A narrower type may be meant: " + String.join(", or ", types) + ".");
    }
}

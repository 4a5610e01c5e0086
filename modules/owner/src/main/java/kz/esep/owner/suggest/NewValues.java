package kz.esep.owner.suggest;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kz.esep.core.internal.value.Temporals;

/** What the values of an unknown field have in common. No value is kept. */
final class NewValues {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,17})(?:\\.(\\d{1,18}))?");
    private static final int LEAST_LENGTH = 16;
    private static final int WHOLE_DIGITS = 18;

    private record Temporal(String type, String pattern, boolean iso) {}

    private final List<Temporal> temporals = new ArrayList<>(List.of(
            new Temporal("date", "yyyy-MM-dd", true),
            new Temporal("time", "HH:mm:ss", true),
            new Temporal("dateTime", "yyyy-MM-dd'T'HH:mm:ss", true),
            new Temporal("date", "dd.MM.yyyy", false),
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

    /** Returns a length with room to spare, which also tells little about the texts. */
    static int roomFor(int length) {
        return Math.max(LEAST_LENGTH, Integer.highestOneBit(length - 1) * 2);
    }

    void add(String written) {
        String value = written.strip();
        if (!value.isEmpty()) {
            longest = Math.max(longest, written.length());
            temporals.removeIf(temporal -> !parses(temporal.pattern(), value));
            Matcher number = NUMBER.matcher(value);
            numbers = numbers && number.matches();
            decimals = numbers
                    ? Math.max(decimals, requireNonNullElse(number.group(2), "").length())
                    : 0;
        }
    }

    boolean isEmpty() {
        return longest == 0;
    }

    /** Returns the lines of an anonymous simple type. */
    List<String> type() {
        List<String> lines = new ArrayList<>();
        if (!isEmpty() && !temporals.isEmpty()) {
            Temporal temporal = temporals.get(0);
            if (!temporal.iso()) {
                lines.add("<xs:annotation><xs:appinfo><e:spelling pattern=\"" + temporal.pattern()
                        + "\"/></xs:appinfo></xs:annotation>");
            }
            lines.add("<xs:restriction base=\"xs:" + temporal.type() + "\"/>");
        } else if (isEmpty() || !numbers) {
            lines.addAll(restriction("string", "maxLength", roomFor(Math.max(1, longest))));
        } else if (decimals == 0) {
            lines.addAll(restriction("integer", "totalDigits", WHOLE_DIGITS));
        } else {
            int scale = Math.max(2, decimals);
            lines.addAll(XsdText.wrap(
                    "<xs:restriction base=\"xs:decimal\">",
                    List.of(facet("totalDigits", WHOLE_DIGITS + scale), facet("fractionDigits", scale)),
                    "</xs:restriction>"));
        }
        return XsdText.wrap("<xs:simpleType>", lines, "</xs:simpleType>");
    }

    private static List<String> restriction(String base, String facet, int limit) {
        return List.of("<xs:restriction base=\"xs:" + base + "\">" + facet(facet, limit) + "</xs:restriction>");
    }

    private static String facet(String name, int value) {
        return "<xs:" + name + " value=\"" + value + "\"/>";
    }
}

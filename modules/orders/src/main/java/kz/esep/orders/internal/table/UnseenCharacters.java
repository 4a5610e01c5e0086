package kz.esep.orders.internal.table;

import java.text.Bidi;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kz.esep.orders.internal.workbook.CellAppearance.Mark;

/** The characters that pasting brings along and that show nothing themselves. */
final class UnseenCharacters {
    private static final String ZERO_WIDTH = "\\u200B-\\u200D\\u2060-\\u2064\\u180E\\u034F\\uFEFF";
    private static final String DIRECTION = "\\u200E\\u200F\\u061C\\u202A-\\u202E\\u2066-\\u2069";
    private static final String VARIATION_SELECTORS = "\\uFE00-\\uFE0F";
    private static final Pattern UNSEEN = Pattern.compile("[" + ZERO_WIDTH + DIRECTION + VARIATION_SELECTORS + "]");
    private static final Pattern FORMATTING = Pattern.compile("\\p{Cf}");
    private static final Pattern SURROUNDING_SPACE = Pattern.compile("\\A[\\h\\s]+|(?<![\\h\\s])[\\h\\s]+\\z");
    private static final Pattern RIGHT_TO_LEFT = Pattern.compile("[\\u200F\\u061C\\u202B\\u202E\\u2067]");
    private static final Pattern STROKE = Pattern.compile("[\\u0335-\\u0338]");
    private static final int OVERRIDE = 0x202E;

    private UnseenCharacters() {}

    /** Returns a text without them, and without space around it. */
    static String strip(String text) {
        return SURROUNDING_SPACE.matcher(UNSEEN.matcher(text).replaceAll("")).replaceAll("");
    }

    /** Tells whether a stripped text has a character that only some programs draw, such as a soft hyphen. */
    static boolean hasDoubtful(String stripped) {
        return FORMATTING.matcher(stripped).find();
    }

    /** Returns what they do to the other characters. */
    static Set<Mark> marks(String text) {
        if (STROKE.matcher(text).find()) {
            return Set.of(Mark.STRUCK);
        } else if (!RIGHT_TO_LEFT.matcher(text).find() || strip(asShown(text)).equals(strip(text))) {
            return Set.of();
        }
        return Set.of(text.indexOf(OVERRIDE) >= 0 ? Mark.REVERSED : Mark.REORDERED);
    }

    private static String asShown(String text) {
        var directions = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[text.length()];
        IntStream.range(0, levels.length).forEach(i -> levels[i] = (byte) directions.getLevelAt(i));
        String[] characters = text.chars().mapToObj(Character::toString).toArray(String[]::new);
        Bidi.reorderVisually(levels, 0, characters, 0, characters.length);
        return String.join("", characters);
    }
}

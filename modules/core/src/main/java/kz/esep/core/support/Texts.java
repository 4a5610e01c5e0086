package kz.esep.core.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.model.Code;
import kz.esep.core.model.ValueType;
import kz.esep.core.spi.Message;
import org.jspecify.annotations.Nullable;

/** Finds what a text has suffered on its way. */
public final class Texts {
    private static final Pattern LOST_LETTER = Pattern.compile("\\?\\p{IsCyrillic}|\\?{3}|\uFFFD");
    private static final Pattern OTHER_CODE_PAGE = Pattern.compile(String.join(
            "|",
            "[À-ÿ]{4}", // windows-1251 read as Western
            "[А-я][±µ†‡‰‹›¤¦¬][а-я]", // PT154 read as windows-1251
            "(?<!\\p{L})[а-я][А-Я]{4}")); // KOI8-R read as windows-1251
    private static final Pattern QUESTION = Pattern.compile("\\p{IsCyrillic}\\?");
    private static final Pattern CYRILLIC_WORD = Pattern.compile("\\p{IsCyrillic}{2}");

    private Texts() {}

    /** Removes any kind of space from both ends. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Tells whether a text has only ASCII capitals and digits, which no reading changes. */
    public static boolean isPlainWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < 'A' || c > 'Z') && (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }

    /** Returns the value of a valid boolean. */
    public static boolean isTrue(String text) {
        return text.equals("true") || text.equals("1");
    }

    /** Tells whether a text is one of a type's codes, in its main spelling. */
    public static boolean isCode(ValueType type, String text) {
        List<Code> codes = type.codes();
        for (int i = 0; i < codes.size(); i++) {
            if (codes.get(i).value().equals(text)) {
                return true;
            }
        }
        return false;
    }

    /** Returns how a text was damaged by a wrong encoding, or null if it shows no sign of that. */
    public static @Nullable Message damage(String text) {
        if (isPlainAscii(text)) {
            return null;
        }
        if (LOST_LETTER.matcher(text).find()) {
            return CoreMessages.get("garbled-text.lost");
        }
        boolean misread = OTHER_CODE_PAGE.matcher(text).find()
                || isUtf8ReadAs(CodePages.WINDOWS_1251, text)
                || isUtf8ReadAs(Charset.forName("windows-1252"), text)
                || isUtf8ReadAs(ISO_8859_1, text);
        return misread ? CoreMessages.get("garbled-text.misread") : null;
    }

    /** Tells whether a word ends in a question mark, which may be meant or may stand for a lost letter. */
    public static boolean mayHaveLostALetter(String text) {
        return text.indexOf('?') >= 0 && QUESTION.matcher(text).find();
    }

    /** Returns the first character that XML 1.0 cannot hold. */
    public static OptionalInt forbiddenCharacter(String text) {
        return text.codePoints()
                .filter(c -> c < ' '
                        ? c != '\t' && c != '\n' && c != '\r'
                        : (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF)
                .findFirst();
    }

    public static String codePoint(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' ? c == ' ' || c == '\t' || c == '\n' || c == '\r' : c > 0x7F && Character.isSpaceChar(c);
    }

    private static boolean isPlainAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F || text.charAt(i) == '?') {
                return false;
            }
        }
        return true;
    }

    private static boolean isUtf8ReadAs(Charset wrong, String text) {
        String again = new String(text.getBytes(wrong), UTF_8);
        return again.indexOf('\uFFFD') < 0 && CYRILLIC_WORD.matcher(again).find();
    }

    /** Reads a resource in UTF-8, and closes it. The caller opens it, since only its own module may. */
    public static String ofResource(@Nullable InputStream resource) {
        try (InputStream in = requireNonNull(resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Joins the texts that are not empty. */
    public static String joinPresent(String between, String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).collect(joining(between));
    }
}

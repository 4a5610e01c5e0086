package kz.esep.core.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a file's first bytes say about it.
 *
 * @param evident the encoding that a byte-order mark or the zeros of UTF-16 prove, or null
 * @param markLength the bytes of the byte-order mark
 * @param start the first characters after the mark; only its ASCII is to be trusted
 * @param declaration the XML declaration with any blanks before it, or empty
 */
public record FileStart(@Nullable Charset evident, int markLength, String start, String declaration) {
    private static final int LOOKED_AT = 8192;
    private static final Pattern DECLARATION = Pattern.compile("[\\s\uFEFF]*+<\\?(?i:xml)\\s[ -;=?-~\\s]*\\?>");
    private static final Pattern ENCODING = Pattern.compile("(?i)encoding\\s*=\\s*[\"']([^\"']*)[\"']");

    public static FileStart of(byte[] head) {
        String first = new String(head, 0, Math.min(head.length, 4), ISO_8859_1);
        if (first.startsWith("\u00EF\u00BB\u00BF")) {
            return of(head, UTF_8, 3);
        } else if (first.equals("\u00FF\u00FE\0\0")) {
            return of(head, Charset.forName("UTF-32LE"), 4);
        } else if (first.equals("\0\0\u00FE\u00FF")) {
            return of(head, Charset.forName("UTF-32BE"), 4);
        } else if (first.startsWith("\u00FF\u00FE")) {
            return of(head, StandardCharsets.UTF_16LE, 2);
        } else if (first.startsWith("\u00FE\u00FF")) {
            return of(head, StandardCharsets.UTF_16BE, 2);
        } else if (head.length >= 4 && isUtf16(head[0], head[1]) && isUtf16(head[2], head[3])) {
            return of(head, StandardCharsets.UTF_16LE, 0);
        } else if (head.length >= 4 && isUtf16(head[1], head[0]) && isUtf16(head[3], head[2])) {
            return of(head, StandardCharsets.UTF_16BE, 0);
        }
        return of(head, null, 0);
    }

    private static FileStart of(byte[] head, @Nullable Charset evident, int markLength) {
        Charset charset = requireNonNullElse(evident, ISO_8859_1);
        String start = new String(head, markLength, Math.min(head.length - markLength, LOOKED_AT), charset);
        if (start.stripLeading().length() < LOOKED_AT / 16) {
            start = new String(head, markLength, head.length - markLength, charset);
        }
        Matcher declaration = DECLARATION.matcher(start);
        return new FileStart(evident, markLength, start, declaration.lookingAt() ? declaration.group() : "");
    }

    /** Tells whether two bytes are an ASCII or Cyrillic character of UTF-16. */
    private static boolean isUtf16(byte low, byte high) {
        return (high == 0 && low > 0) || high == 4;
    }

    /** Tells whether the text starts like this, after any mark and blanks. */
    public boolean startsWith(String ascii) {
        return start.stripLeading().startsWith(ascii);
    }

    public boolean startsLikeXml() {
        return !declaration.isEmpty() || startsWith("<");
    }

    /** Returns the encoding that the bytes prove, or else the declared one, or else UTF-8. */
    public Charset encoding() {
        return Optional.ofNullable(evident)
                .or(() -> label().flatMap(CodePages::forLabel))
                .orElse(UTF_8);
    }

    /** Returns the encoding's label as the declaration spells it. */
    public Optional<String> label() {
        Matcher encoding = ENCODING.matcher(declaration);
        return encoding.find() ? Optional.of(encoding.group(1)) : Optional.empty();
    }
}

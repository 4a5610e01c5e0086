package kz.esep.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Locale;
import java.util.Optional;

/** Finds encodings by their usual labels, including the two Kazakh code pages that the JDK lacks. */
public final class CodePages {
    /** The code page of Russian-language Windows. */
    public static final Charset WINDOWS_1251 = Charset.forName("windows-1251");

    /** The state standard of Kazakhstan, STRK1048-2002. */
    public static final Charset KZ_1048 = new CyrillicCodePage(
            "KZ-1048", "ЂЃ‚ѓ„…†‡€‰Љ‹ЊҚҺЏђ‘’“”•–—\uFFFD™љ›њқһџ\u00A0ҰұӘ¤Ө¦§Ё©Ғ«¬\u00AD®Ү°±Ііөµ¶·ё№ғ»әҢңү");

    /** ParaType's Cyrillic-Asian code page. */
    public static final Charset PT154 =
            new CyrillicCodePage("PTCP154", "ҖҒӮғ„…ҶҮҲүҠӢҢҚҺҸҗ‘’“”•–—ҳҷҡӣңқһҹ\u00A0ЎўЈӨҘҰ§Ё©Ә«¬ӯ®Ҝ°ұІіҙө¶·ё№ә»јҪҫҝ");

    private static final String OTHER_LETTERS = "ЁёӘәҒғҚқҢңӨөҰұҮүҺһІі";

    private CodePages() {}

    /** Returns the encoding with this label, in any case and with any punctuation. */
    public static Optional<Charset> forLabel(String label) {
        return switch (label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "")) {
            case "utf8" -> Optional.of(UTF_8);
            case "windows1251", "win1251", "cp1251", "xcp1251", "1251" -> Optional.of(WINDOWS_1251);
            case "kz1048", "rk1048", "strk10482002", "cskz1048" -> Optional.of(KZ_1048);
            case "pt154", "ptcp154", "cp154", "csptcp154", "cyrillicasian" -> Optional.of(PT154);
            default -> fromJdk(label.strip());
        };
    }

    /**
     * Tells whether a character is a Cyrillic letter of neither Russian nor Kazakh. The three code pages differ just
     * there, so such a letter shows that text was decoded with the wrong one.
     */
    public static boolean isForeignCyrillic(int c) {
        return c >= 0x400 && c <= 0x4FF && (c < 'А' || c > 'я') && OTHER_LETTERS.indexOf(c) < 0;
    }

    /** Returns the characters of a text that an encoding lacks, each once and with spaces between, for a message. */
    public static String lacking(CharsetEncoder encoder, String text) {
        return text.codePoints()
                .distinct()
                .mapToObj(Character::toString)
                .filter(c -> !encoder.canEncode(c))
                .collect(joining(" "));
    }

    private static Optional<Charset> fromJdk(String label) {
        try {
            return Optional.of(Charset.forName(label));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}

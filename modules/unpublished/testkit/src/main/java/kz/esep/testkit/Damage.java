package kz.esep.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;

/** Breaks a file's bytes the ways that transfers and editors do. */
public final class Damage {
    private static final List<String> INSERTS = List.of(
            "<",
            ">",
            "\"",
            "&",
            "&#0;",
            "<a>",
            "</a>",
            "<![CDATA[",
            "<!--",
            "<?",
            "-",
            ".",
            ",",
            "E9",
            "{",
            "]",
            "\0",
            "\n",
            "9999999999",
            "Ж",
            " x=\"1\"");

    private Damage() {}

    public static byte[] of(byte[] original, Random random) {
        var bytes = new StringBuilder(new String(original, ISO_8859_1));
        for (int edits = random.nextInt(1, 4); edits > 0 && !bytes.isEmpty(); edits--) {
            int at = random.nextInt(bytes.length());
            int end = Math.min(bytes.length(), at + random.nextInt(1, 80));
            switch (random.nextInt(7)) {
                case 0 -> bytes.setCharAt(at, (char) random.nextInt(256));
                case 1 -> bytes.setCharAt(at, (char) random.nextInt('0', '9' + 1));
                case 2 -> bytes.deleteCharAt(at);
                case 3 -> bytes.delete(at, end);
                case 4 -> bytes.insert(at, bytes.substring(at, end));
                case 5 ->
                    bytes.insert(
                            at,
                            new String(
                                    INSERTS.get(random.nextInt(INSERTS.size())).getBytes(UTF_8), ISO_8859_1));
                default -> bytes.setLength(random.nextInt(4) == 0 ? at : bytes.length());
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }
}

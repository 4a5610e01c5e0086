package kz.esep.core.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import kz.esep.core.internal.finding.CoreMessages;
import kz.esep.core.spi.Message;

/** Says what a file seems to be when it is not what was expected. */
public final class WrongFiles {
    /** The DER form of 1.2.840.113549.1.7, under which all CMS content types lie. */
    private static final String CMS_OID = "*\u0086H\u0086\u00F7\r\u0001\u0007";

    private WrongFiles() {}

    public static Message describe(byte[] head) {
        return CoreMessages.get("wrong-file." + kind(head));
    }

    /** Like {@link #describe}, and names the jar that would have read the file. */
    public static Message describeWithoutReaders(byte[] head) {
        String kind = kind(head);
        return Set.of("pdf", "json").contains(kind)
                ? CoreMessages.get("wrong-file.no-jar", kind.toUpperCase(Locale.ROOT))
                : describe(head);
    }

    /** Returns the description of a file that is recognisably something other than text. */
    public static Optional<Message> describeUnlessText(byte[] head) {
        return Set.of("text", "json").contains(kind(head)) ? Optional.empty() : Optional.of(describe(head));
    }

    private static String kind(byte[] head) {
        String bytes = new String(head, 0, Math.min(head.length, 4096), ISO_8859_1);
        String text = FileStart.of(head).start().strip();
        if (text.isEmpty()) {
            return "empty";
        } else if (bytes.startsWith("PK\3\4") || bytes.startsWith("PK\5\6")) {
            return bytes.contains("[Content_Types].xml") || bytes.contains("xl/") ? "office" : "zip";
        } else if (bytes.startsWith("\u001F\u008B") || bytes.startsWith("Rar!") || bytes.startsWith("7z\u00BC\u00AF")) {
            return "archive";
        } else if (bytes.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            return "old-office";
        } else if (bytes.startsWith("%PDF")) {
            return "pdf";
        } else if (isSigned(bytes, text)) {
            return "signed";
        } else if (text.startsWith("{") || text.startsWith("[")) {
            return "json";
        }
        return text.chars().anyMatch(c -> c < '\t') ? "binary" : "text";
    }

    private static boolean isSigned(String bytes, String text) {
        return (bytes.startsWith("0") && bytes.contains(CMS_OID))
                || text.startsWith("-----BEGIN")
                || text.matches("(?s)MI[A-Za-z0-9+/]{40}.*");
    }
}

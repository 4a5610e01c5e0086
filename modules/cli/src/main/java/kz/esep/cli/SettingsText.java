package kz.esep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.support.CodePages;
import kz.esep.core.support.DatabaseUrl;
import kz.esep.core.support.FileStart;
import kz.esep.core.support.Texts;

/**
 * Reads the lines {@code key = value} as Notepad saves them. Java's Properties would eat backslashes, and pass over a
 * repeated key. No message quotes a value, since it may hold a password.
 */
final class SettingsText {
    private static final Pattern SETTING = Pattern.compile("(?s)([\\p{L}\\d_.-]+)\\h*=(.*)");
    private static final Pattern QUOTED = Pattern.compile("[\"'“«]([^\"]*)[\"'”»]");
    private static final Pattern STRAY_QUOTE_OR_COMMENT = Pattern.compile("^['“«#]|\"|\\h[#;]");

    private SettingsText() {}

    static Map<Settings.Key, Settings.Line> read(Path file) throws IOException {
        Map<Settings.Key, Settings.Line> settings = new EnumMap<>(Settings.Key.class);
        List<String> lines =
                decode(Files.readAllBytes(file)).lines().map(Texts::trim).toList();
        for (int number = 1; number <= lines.size(); number++) {
            String text = lines.get(number - 1);
            if (!text.isEmpty() && !text.startsWith("#")) {
                Settings.Line line = parse(file, number, text);
                Settings.Line earlier = settings.put(line.key(), line);
                if (earlier != null) {
                    throw new WrongCall("settings.repeated", line, line.key(), earlier.number());
                }
            }
        }
        return settings;
    }

    private static String decode(byte[] bytes) {
        FileStart start = FileStart.of(bytes);
        try {
            return requireNonNullElse(start.evident(), UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start.markLength(), bytes.length - start.markLength()))
                    .toString();
        } catch (CharacterCodingException savedAsAnsi) {
            return new String(bytes, CodePages.WINDOWS_1251);
        }
    }

    private static Settings.Line parse(Path file, int number, String text) {
        String where = file + ":" + number;
        Matcher setting = SETTING.matcher(text);
        if (!setting.matches()) {
            throw new WrongCall("settings.syntax", where);
        }
        Settings.Key key = Stream.of(Settings.Key.values())
                .filter(known -> known.name().equalsIgnoreCase(setting.group(1)))
                .findFirst()
                .orElseThrow(() -> new WrongCall("settings.unknown", where, setting.group(1)));
        String value = unquoted(Texts.trim(setting.group(2)), where);
        boolean url = DatabaseUrl.isMeant(value);
        if (url
                ? key != Settings.Key.ARCHIVE && key != Settings.Key.LEDGER
                : !new Passwords().hide(value).equals(value)) {
            throw new WrongCall("settings.not-a-path", where, key);
        } else if (url || key == Settings.Key.EXPECTED) {
            return new Settings.Line(file, number, key, value);
        } else if (value.isBlank()) {
            throw new WrongCall("settings.empty", where, key);
        }
        try {
            return new Settings.Line(
                    file, number, key, file.resolveSibling(value).normalize().toString());
        } catch (InvalidPathException e) {
            throw new WrongCall("settings.not-a-path", where, key);
        }
    }

    private static String unquoted(String value, String where) {
        Matcher quoted = QUOTED.matcher(value);
        if (quoted.matches()) {
            return quoted.group(1);
        } else if (STRAY_QUOTE_OR_COMMENT.matcher(value).find()) {
            throw new WrongCall("settings.quotes", where);
        }
        return value;
    }
}

package kz.esep.generator.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.generator.diff.Change;

/**
 * The changes that a person has judged fit for a minor or patch release.
 *
 * @param reasons why, by the id of each change
 */
public record Acceptances(Map<String, String> reasons) {
    /** The file in {@code schemas/} that holds them. */
    public static final String FILE = "accepted-changes.txt";

    /** Accepts nothing. */
    public static final Acceptances NONE = new Acceptances(Map.of());

    private static final Pattern LINE = Pattern.compile("([0-9a-f]{8}(?:[\\s,]+[0-9a-f]{8}\\b)*+)[\\s:,]+(.*\\p{L}.*)");

    /** Reads lines of ids and their reason. Throws {@link ReleaseRefused} for any other line but a comment. */
    public static Acceptances in(Path schemas) throws IOException {
        Path file = schemas.resolve(FILE);
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        Map<String, String> reasons = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace("\uFEFF", "").strip();
            Matcher parts = LINE.matcher(line);
            if (parts.matches()) {
                Stream.of(parts.group(1).split("[\\s,]+")).forEach(id -> reasons.put(id, parts.group(2)));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new ReleaseRefused(
                        file + ":" + (i + 1) + ": expected the id of a change, and then the reason for accepting it.");
            }
        }
        return new Acceptances(Map.copyOf(reasons));
    }

    Optional<String> reasonFor(Change change) {
        return Optional.ofNullable(reasons.get(change.id())).filter(reason -> change.needsAcceptance());
    }
}

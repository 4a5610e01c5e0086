package kz.esep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings file in use, and what it says.
 *
 * @param file null if there is none
 */
record Settings(@Nullable Path file, Map<Settings.Key, Settings.Line> lines) {
    static final String FILE_NAME = "esep-settings.txt";
    static final String VARIABLE = "ESEP_SETTINGS";

    enum Key {
        ARCHIVE,
        LEDGER,
        INBOX,
        OUTBOX,
        EXPECTED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A value, in which a path is already absolute. */
    record Line(Path file, int number, Key key, String value) {
        Path path() {
            return Path.of(value);
        }

        /** Returns where it stands. The value may hold a password. */
        @Override
        public String toString() {
            return file + ":" + number;
        }
    }

    /** Reads the file that an option or the variable names, or else the first that is in a usual place. */
    static Settings find(@Nullable Path option, Machine machine) throws IOException {
        String variable = machine.environment().getOrDefault(VARIABLE, "");
        if (option != null || !variable.isEmpty()) {
            Path file = (option != null ? option : Path.of(variable)).toAbsolutePath();
            refuseMisnamed(Path.of(file + ".txt"), file);
            if (!Files.isRegularFile(file)) {
                throw new WrongCall("settings.missing", file);
            }
            return new Settings(file, SettingsText.read(file));
        }
        for (Path file : usualPlaces(machine)) {
            // Windows hides the ending of a name, so it is easily doubled or lost.
            refuseMisnamed(Path.of(file + ".txt"), file);
            refuseMisnamed(file.resolveSibling(FILE_NAME.replace(".txt", "")), file);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                return new Settings(file, SettingsText.read(file));
            }
        }
        return new Settings(null, Map.of());
    }

    static List<Path> usualPlaces(Machine machine) {
        return Stream.concat(machine.jar().stream(), Stream.of(machine.userLedger()))
                .map(neighbour -> neighbour.resolveSibling(FILE_NAME))
                .toList();
    }

    Optional<Line> line(Key key) {
        return Optional.ofNullable(lines.get(key));
    }

    private static void refuseMisnamed(Path misnamed, Path file) {
        if (Files.isRegularFile(misnamed)) {
            throw new WrongCall("settings.misnamed", misnamed, file);
        }
    }
}

package kz.esep.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kz.esep.core.Input;

/**
 * A file to read, or standard input.
 *
 * @param path the path as the user would write it, or {@code -}
 * @param relative the path below the folder that it was found in, or just its name
 */
record Source(Path path, Path relative) {
    interface Work<T> {
        T on(Input input) throws IOException;
    }

    /** Hidden files, what Windows leaves in a folder, and the lock files of Office. */
    private static final Pattern NOT_THE_USERS =
            Pattern.compile("(?is)\\..*|(eh)?thumbs(_vista)?\\.db|desktop\\.ini|~\\$.*");

    static Source of(Path path) {
        return new Source(path, requireNonNullElse(path.getFileName(), path));
    }

    /** Replaces each folder with the files in and below it, sorted by name and without the hidden ones. */
    static List<Source> expand(List<Path> arguments) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path argument : arguments) {
            int before = sources.size();
            if (of(argument).isStandardInput() || !Files.isDirectory(argument)) {
                sources.add(of(argument));
            } else {
                addFolder(argument, argument, sources);
            }
            if (sources.size() == before) {
                throw new WrongCall("empty-folder", argument);
            }
        }
        return sources;
    }

    private static void addFolder(Path root, Path folder, List<Source> sources) throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(entry -> !NOT_THE_USERS
                            .matcher(String.valueOf(entry.getFileName()))
                            .matches())
                    .sorted()
                    .toList();
        }
        for (Path entry : entries) {
            // An unreadable folder or a broken link is listed like a file, to fail alone when its turn comes.
            if (Files.isRegularFile(entry) || !Files.isReadable(entry)) {
                sources.add(new Source(entry, root.relativize(entry)));
            } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                addFolder(root, entry, sources);
            }
        }
    }

    boolean isStandardInput() {
        return label().equals("-");
    }

    String label() {
        return path.toString();
    }

    <T> T read(Console console, Work<T> work) throws IOException {
        if (isStandardInput()) {
            return work.on(Input.of(console.in()));
        }
        Optional<String> name = Input.of(path).fileName();
        if (name.isEmpty() && Files.isDirectory(path) && Files.isReadable(path)) {
            throw new WrongCall("is-a-folder", path);
        }
        try (InputStream file = Files.newInputStream(path)) {
            Input input = Input.of(console.progress().counting(file));
            return work.on(name.map(input::named).orElse(input));
        }
    }
}
